package workbench

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

const goalClause = `(?:\s+(?:on\s+)?goal\s+(\d+))?`

var applySyntax = regexp.MustCompile(`^apply ([^\s#]+)(?:#(\d+))?` + goalClause + `(\s+with\b\s*(.*?)` + goalClause + `)?$`)

// A request is the argument of apply, read against one cluster.
type request struct {
	prover  *prover.Prover
	words   debugger.Words
	cluster prover.Zipper
	// line is the command, in which the formula begins at formulaAt.
	line      string
	formulaAt int

	rule string // as it was typed
	// entries has several rules if a family was named.
	entries, goals []int
	// only is the one result to consider, counted from 1, or 0 for any.
	only    int
	formula *logic.Formula
	// negation says that a rule for → was called by the name of one for ¬.
	negation bool
}

// parseMove reads "RULE#K goal N with FORMULA". What is left out is the first
// that fits and has not been tried.
func parseMove(ctx context.Context, s *debugger.Session, cluster tree.Node, arg string) (prover.Move, error) {
	r := request{prover: proverOf(s.Work), words: s.Words(), cluster: Typed(cluster), line: "apply " + arg}
	if err := r.read(s.Focus.At()); err != nil {
		return prover.Move{}, err
	}
	switch {
	case r.formula != nil:
		return r.withFormula(ctx)
	case len(r.entries) > 1:
		return prover.Move{}, r.askWhich(ctx)
	}
	return r.firstUntried(ctx)
}

func (r *request) read(focus tree.Node) (err error) {
	parts := applySyntax.FindStringSubmatch(r.line)
	if parts == nil {
		return table.Usage("apply")
	}
	rule, result, goalNumber, withClause, formula := parts[1], parts[2], parts[3]+parts[6], parts[4], parts[5]
	if parts[3] != "" && parts[6] != "" {
		return table.Usage("apply")
	}
	if err := r.readRule(rule); err != nil {
		return err
	}
	if result != "" {
		r.only, err = debugger.Count(result)
	}
	if err != nil {
		return err
	}
	r.goals, err = debugger.GoalsToTry(focus, sequents.Node(r.cluster), goalNumber)
	if err != nil || withClause == "" {
		return err
	}
	r.formulaAt = applySyntax.FindStringSubmatchIndex(r.line)[2*5]
	return r.readFormula(formula)
}

func (r *request) readRule(typed string) error {
	r.rule = typed
	entry, err := r.prover.Resolve(typed)
	if err == nil {
		r.entries = []int{entry}
		return nil
	}
	r.entries = r.prover.Family(typed)
	if r.entries != nil {
		return nil
	}
	entry, r.negation = r.prover.ForNegation(typed)
	if r.negation {
		r.entries = []int{entry}
		return nil
	}
	return err
}

func (r *request) readFormula(text string) (err error) {
	if r.prover.Entries[r.entries[0]].Rule == nil {
		return fmt.Errorf(`%s is a tactic, and only a rule takes "with"`, r.name(r.entries[0]))
	}
	if text == "" {
		return r.errorAt(0, `type a formula after "with", or leave out "with"`)
	}
	if inner, isQuoted := strings.CutPrefix(text, `"`); isQuoted && strings.Contains(text, ";") {
		text = strings.TrimSuffix(inner, `"`)
		r.formulaAt++
	}
	r.formula, err = parser.Formula(text)
	if placed, ok := errors.AsType[*source.Error](err); ok {
		characters := []rune(text)
		before := characters[:min(max(placed.Column-1, 0), len(characters))]
		return r.errorAt(len(string(before)), placed.Cause)
	}
	return err
}

// errorAt places an error at a byte offset of the formula.
func (r *request) errorAt(offset int, cause string) error {
	return source.ErrorAt("", r.line, r.formulaAt+offset, cause)
}

func (r *request) name(entry int) string { return source.Visible(r.prover.Entries[entry].Name) }

func (r *request) withFormula(ctx context.Context) (prover.Move, error) {
	moves := r.prover.ByHand().MovesWith(ctx, r.cluster, r.goals, r.entries, r.formula)
	if ctx.Err() != nil {
		return prover.Move{}, context.Cause(ctx)
	}
	if moves != nil {
		moves = slices.DeleteFunc(moves, func(m prover.Move) bool { return r.only > 0 && m.Result != r.only-1 })
		refusal := r.errorAt(0, fmt.Sprintf("%s#%d does not use this formula; leave out #%[2]d", r.name(r.entries[0]), r.only))
		for _, m := range moves {
			refusal = r.madeAlready(m)
			if refusal == nil {
				return m, nil
			}
		}
		return prover.Move{}, refusal
	}
	for _, g := range r.goals {
		sequent := r.cluster.Goals()[g]
		for range r.prover.Set.Results(ctx, r.entries[0], sequent, 0) {
			return prover.Move{}, r.errorAt(0, r.prover.ByHand().WhyNotWith(ctx, r.entries[0], sequent, r.formula).Error())
		}
	}
	return prover.Move{}, r.misfit()
}

// firstUntried returns the first result of the rule that has not been made.
func (r *request) firstUntried(ctx context.Context) (prover.Move, error) {
	var refusal error
	for _, g := range r.goals {
		move, err := r.untriedOn(ctx, g)
		if err == nil {
			return move, nil
		}
		if refusal == nil && !errors.Is(err, errMisfit) {
			refusal = err
		}
	}
	if refusal == nil {
		refusal = r.misfit()
	}
	return prover.Move{}, refusal
}

var errMisfit = errors.New("the rule does not fit")

func (r *request) untriedOn(ctx context.Context, g int) (prover.Move, error) {
	m := prover.Move{Goal: g, Entry: r.entries[0]}
	var refusal error
	for inferences := range r.prover.Set.Results(ctx, m.Entry, r.cluster.Goals()[g], 0) {
		wanted := r.only == 0 || m.Result == r.only-1
		if wanted && (!r.negation || prover.OnNegation(inferences[0])) {
			refusal = r.madeAlready(m)
			if refusal == nil {
				return m, nil
			}
		}
		m.Result++
		if m.Result == r.only {
			break
		}
	}
	switch {
	case refusal != nil:
		return m, refusal
	case m.Result > 0 && !r.negation:
		return m, fmt.Errorf("%s fits in only %s here", r.name(m.Entry), english.Count(m.Result, "way"))
	}
	return m, errMisfit
}

func (r *request) madeAlready(m prover.Move) error {
	if made, ok := r.prover.ByHand().Made(r.cluster, m); ok {
		return fmt.Errorf("%s has been applied here already, at step %d; its result is node %d", r.name(m.Entry), made.Step(), made.ID())
	}
	return nil
}

func (r *request) misfit() error {
	entry, sequent := r.entries[0], r.cluster.Goals()[r.goals[0]]
	name, why := r.name(entry), r.prover.Mismatch(entry, sequent)
	if r.negation {
		name = strings.Replace(name, "→", "¬", 1)
		why = "it needs a negation to work on"
	}
	return fmt.Errorf("%s does not fit %s: %s", name, r.words.Goal(goal{sequent}), why)
}

// whichOfFamily is the error for a name that stands for several rules. It has a row for each that fits.
type whichOfFamily struct {
	typed string
	rows  []debugger.Row
}

func (w whichOfFamily) Error() string {
	var texts []string
	for _, row := range w.rows {
		texts = append(texts, row.Text)
	}
	return fmt.Sprintf("say which %s: %s", source.Visible(w.typed), strings.Join(texts, "; or "))
}

func (r *request) askWhich(ctx context.Context) error {
	const shown = 60
	which := whichOfFamily{typed: r.rule}
	choices, _ := r.prover.ByHand().Choices(ctx, r.cluster)
	for _, c := range choices {
		if !slices.Contains(r.entries, c.Entry) || !slices.Contains(r.goals, c.Goal) {
			continue
		}
		row := debugger.Row{Command: ApplyLine(r.cluster, c.Name, c.Move)}
		row.Text = source.Visible(strings.TrimPrefix(row.Command, "apply "))
		if len(c.Subgoals) == 1 {
			row.Text += ", which leaves " + c.Subgoals[0].Clip(shown)
		}
		which.rows = append(which.rows, row)
	}
	if which.rows == nil {
		return r.misfit()
	}
	return which
}
