package problem

import (
	"regexp"
	"strings"
	"sync"
)

// A language is one that is not read.
type language struct {
	// cause names it, and says what to write.
	cause string
	// telltale matches a line that no problem file would have.
	telltale *regexp.Regexp
	// readable says that its lines may all pass for goals.
	readable bool
}

func anyOf(patterns ...string) *regexp.Regexp { return regexp.MustCompile(strings.Join(patterns, "|")) }

const asGoal = `write a goal such as "p & q -> p"`

// languages is in the order of preference, for a text that shows two equally.
var languages = sync.OnceValue(func() []language {
	return []language{
		{
			cause:    "this is the output of a build, not a problem; " + asGoal,
			telltale: anyOf(`^File ".*", line \d`, `^\S+:\d+:(\d+:)? `, `^(?i:error|warning|info): ?`, `^g?make(\[\d+\])?: `, `^\W*\[ *\d+(/\d+|%)\] `, `^(COQC|COQDEP|ROCQ|coqc|lake|dune|swipl) `, `^Build (completed|failed)`, `^\{"`),
		},
		{
			cause:    `this is Isabelle source, which is not read; write the statement alone, as in "⟦P ⟶ Q; P⟧ ⟹ Q"`,
			telltale: anyOf(`^theory \S+`, `^\s*imports \w`, `^(lemma|theorem)\b[^"]*["‹]`, `^\s*(apply|by) ?\((rule|erule|auto|simp)`, `^\s*by (auto|blast)`, `^\s*(assumes|shows) .*"`),
		},
		{
			cause: `this is Lean source, which is not read; paste a goal as Lean shows it, or open what Lean prints under "set_option trace.Meta.synthInstance true" or "set_option trace.aesop true"`,
			telltale: anyOf(`^(set_option|namespace|class|instance|structure|inductive|variables?|open|universe|#check|#eval|#synth) [\pL({\[:]`, `^import [A-Z]`,
				`^def .*:=`, `^@\[`, `^axiom \S+ :`, `^(theorem|lemma|example)\b.*:`, `:= by\b`),
		},
		{
			cause: `this is Coq source, which is not read; paste a goal as Coq shows it, or open what Coq prints under "Set Typeclasses Debug" or "debug eauto"`,
			telltale: anyOf(`^(Require|From|Set|Class|(Global |Local |#\[\w+\] )?Instance|Definition|Inductive|Fixpoint|Section|Module|Hint|Check|Axiom|Parameters?|Variables?|Hypothesis) .*(\.|:=|\{)\s*$`,
				`^Goal .*\.\s*$`, `^(Theorem|Lemma|Example|Fact) [\pL_][\w']*( [({].*)? ?:`, `^\s*(Proof|Qed|Admitted)\.`),
		},
		{
			cause:    `this is Prolog, which is not read; write each clause as an axiom, with its body above "---" and its head below, or open the trace from swipl -g 'leash(-all), trace, GOAL' -t halt FILE`,
			telltale: anyOf(`^[:?]- ?[a-z]`, `^[a-z]\w*(\(.*\))? *:-`, `^[a-z]\w*(\(.*\))? *-->.*[.,]\s*$`, `^[a-z]\w*\([^&∧∨→]*\)\.\s*(%.*)?$`),
			readable: true,
		},
		{
			cause:    `this is SMT-LIB, which is not read; write the assertions as in "p | q, ~p, ~q |- false", or as DIMACS or TPTP`,
			telltale: anyOf(`^\s*\((set-(logic|info|option)|(declare|define)-(fun|const|sort)|assert|check-sat|get-model)\b`, `^\((=>|and|or|implies|iff) `),
		},
		{
			cause: `this is Python, as for SymPy or Z3, which is not read; write Implies(p, q) and p >> q as "p -> q", And as "&", Or as "|", Not as "~" and Equivalent as "<->"`,
			telltale: anyOf(`^from [\w.]+ import `, `^import [a-z]`, `^def \w+\(.*:\s*$`, `^print\(`, `= *(symbols|Symbol|Bools?|Solver)\(`,
				`\b(Implies|And|Or)\([^()]*(\(.*\))?[^()]*,`, `\bEquivalent\(.*\b(Not|And|Or)\(`, `[\w)] *>> *[\w(~]`),
		},
		{
			cause:    `this is first-order logic, and a quantifier cannot be read: the logic is propositional; write out the instances, as in p(a) ∧ p(b)`,
			telltale: anyOf(`[∀∃]`, `\\<?(forall|exists)`, `\b(forall|exists|all) +[a-zA-Z]\d?( +\w)* *[.,:(]`, `^\W*\([AE]?[xyz]\) ?[(\[A-Z]`),
		},
		{
			cause:    `this is modal logic, which is not read: the logic is propositional; write a formula under □ or ◇ as an atom, such as box(p), and its laws as axioms`,
			telltale: anyOf(`[□◻☐◇◊⋄♢]`, `\\(Box|Diamond|square|lozenge)\b`, `(^|[(~&|>-] ?)(\[\]|<>) ?[\w(~\[<]`),
		},
	}
})
