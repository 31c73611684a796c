package opener

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/parser"
)

// headOf returns the first lines of a text, which are enough to tell its kind.
func headOf(text string) string {
	const enough = 16 << 10
	if len(text) <= enough {
		return text
	}
	return text[:strings.LastIndexByte(text[:enough], '\n')+1]
}

// isProblem reports whether a text is a problem file with no fault, whatever its
// comments hold. A log fails in its first lines, and is not read further.
func isProblem(ctx context.Context, in problem.Input, flags []problem.Setting) bool {
	head := in
	head.Text = headOf(in.Text)
	const ofTheCut = 1
	if !parser.IsTPTP(head.Text) && len(faultyLines(ctx, head, flags)) > ofTheCut {
		return false
	}
	return len(faultyLines(ctx, in, flags)) == 0
}

// faultyLines returns the numbers of the lines at which the problem reader finds a fault.
func faultyLines(ctx context.Context, in problem.Input, flags []problem.Setting) map[int]bool {
	lines := map[int]bool{}
	var note func(error)
	note = func(err error) {
		if list, ok := err.(interface{ Unwrap() []error }); ok {
			for _, part := range list.Unwrap() {
				note(part)
			}
		} else if placed, ok := errors.AsType[*source.Error](err); ok {
			lines[placed.Line] = true
		}
	}
	file, err := problem.LoadContext(ctx, in, flags)
	if err != nil {
		note(err)
		return lines
	}
	for _, goal := range file.Goals {
		note(goal.Err)
	}
	return lines
}

var (
	statement  = regexp.MustCompile(`(?m)^((goal|rule|tactic|use|set|priority) |axiom [^:\n]*$|\s*(fof|cnf|tff|thf|tcf|include)\s*\()`)
	connective = regexp.MustCompile(`[&|~¬∧∨→↔⊢]|->|=>|/\\|\\/`)
	prose      = regexp.MustCompile(`\pL{2}[\pL\d.:,/]* +\pL{2}[\pL\d.:,/]* +[\pL\d'"/]`)
	// telltale matches a line that only a compiler, a build or another language would have.
	telltale = regexp.MustCompile(strings.Join([]string{
		`^File ".*", line \d`, `^\S+:\d+:(\d+:)? `, `^(?i:error|warning|info): ?`, `^g?make(\[\d+\])?: `, `^\W*\[ *\d+(/\d+|%)\] `,
		`^(COQC|COQDEP|ROCQ|coqc|lake|dune|swipl) `, `^Build (completed|failed)`, `^\{"`,
		`^(Require|From|Set|Class|(Global |Local |#\[\w+\] )?Instance|Definition|Inductive|Fixpoint|Section|Module|Hint|Goal|Check|Axiom|Parameters?) `, `^(Proof|Qed)\.`,
		`^(import|set_option|namespace|class|instance|structure|inductive|def) `, `^@\[`, `^axiom \S+ :`, `^(theorem|lemma|example)\b.*:=`,
		`^[:?]- `, `^[a-z]\w*(\(.*\))? *(:-|-->)`, `^[a-z]\w*\(.*\)\.$`,
	}, "|"))
)

func hasStatement(text string) bool { return statement.MatchString(headOf(text)) }

// isForeign reports whether a text was never meant as a problem file, but is the
// output of a build or the source of another language. A few of its lines may well
// read as goals. Where there is doubt it is a problem, whose errors have their places.
func isForeign(ctx context.Context, in problem.Input) bool {
	in.Text = headOf(in.Text)
	if hasStatement(in.Text) {
		return false
	}
	lines := strings.Split(in.Text, "\n")
	if !slices.ContainsFunc(lines, telltale.MatchString) && !slices.ContainsFunc(lines, isSentence) {
		return false
	}
	faulty := faultyLines(ctx, in, nil)
	var formulas, telltales, sentences int
	for i, line := range lines {
		switch {
		case telltale.MatchString(line):
			telltales++
		case faulty[i+1] && isSentence(line):
			sentences++
		case !faulty[i+1] && isFormula(line):
			formulas++
		}
	}
	const fewestSentences = 2
	hasSigns := telltales > 0 || sentences >= fewestSentences
	return hasSigns && len(faulty) > 0 && telltales+sentences > formulas
}

func isComment(line string) bool { return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") }

func isSentence(line string) bool {
	return !isComment(line) && !connective.MatchString(line) && prose.MatchString(line)
}

// isFormula passes over an indented line, which may only continue a faulty one.
func isFormula(line string) bool {
	return !isComment(line) && !strings.HasPrefix(line, " ") && connective.MatchString(line)
}
