package workbench

import (
	"context"
	"slices"
	"time"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// A setup is a prover as a [subject.Setup].
type setup struct{ prover *prover.Prover }

// The logic has every optional part.
var _ interface {
	subject.Setup
	subject.Tunable
	subject.Offerer
	subject.Judge
	subject.Refuter
	subject.Matcher
	subject.Fitter
	subject.Gauge
	subject.Illustrator
	subject.Detailer
	subject.Composer
	subject.Unifier
} = setup{}

// SetupOf returns a prover as a diagnosis sees it, which is with its verdicts whatever the sheet says.
func SetupOf(p *prover.Prover) subject.Setup {
	assisted := *p
	assisted.Unassisted = false
	return setup{&assisted}
}

func (s setup) Start() (tree.Search, error) { return sequents.Search(s.prover.Start()), nil }
func (s setup) Options() settings.Options   { return s.prover.Options.Options }

func (s setup) Rules() []subject.Rule {
	withheld := ""
	if s.prover.Steered() {
		withheld = "under auto, the decision procedure chooses one rule for each goal"
	}
	rules := make([]subject.Rule, len(s.prover.Entries))
	for i, e := range s.prover.Entries {
		rules[i] = subject.Rule{Name: e.Name, Priority: e.Priority, Tactic: e.Rule == nil, Withheld: withheld}
	}
	return rules
}

func (s setup) Resolve(typed string) (string, error) {
	entry, err := s.prover.Resolve(typed)
	if err != nil {
		return "", err
	}
	return s.prover.Entries[entry].Name, nil
}

// entry returns the rule or tactic with a name that is known to be right.
func (s setup) entry(name string) (int, problem.Entry) {
	i, _ := s.prover.Entry(name)
	return i, s.prover.Entries[i]
}

func (s setup) Form() settings.Form {
	options := s.prover.Options
	form := options.Form()
	for i, field := range form {
		if field.Name == "rules" {
			form[i].Values = problem.OptionValues(field.Name)
		}
	}
	return form
}

func (s setup) With(c settings.Change) (subject.Setup, error) {
	if c.Rule != "" {
		p, err := s.prover.WithPriority(c.Rule, c.Value)
		return setup{p}, err
	}
	with := s.prover.WithOption
	if c.Unasked {
		with = s.prover.WithDefault
	}
	p, err := with(c.Option, c.Value)
	return setup{p}, err
}

func (s setup) Adopt(ctx context.Context, old tree.Search) (tree.Search, error) {
	adopted, err := s.prover.Adopt(ctx, tree.Typed[logic.Sequent](old))
	return sequents.Search(adopted), err
}

func (s setup) Offer(cluster tree.Node, goal int, rule string) (tree.Node, error) {
	offered, err := s.prover.RuleNamed(rule)
	if err != nil {
		return nil, err
	}
	return sequents.Node(Typed(cluster).Offer(goal, offered)), nil
}

func (s setup) Pattern(text string) (func(tree.Goal) bool, error) {
	matches, err := GoalMatcher(text)
	return func(g tree.Goal) bool { return matches(g.(goal).Sequent) }, err
}

// Mismatch gives a rule a moment to match. A tactic might always fit.
func (s setup) Mismatch(rule string, cluster tree.Node, goal int) string {
	i, entry := s.entry(rule)
	if entry.Rule == nil {
		return ""
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	sequent := Typed(cluster).Goals()[goal]
	for range s.prover.Set.Results(ctx, i, sequent, 0) {
		return ""
	}
	if ctx.Err() != nil {
		return ""
	}
	return tactic.Mismatch(entry.Rule, sequent)
}

func (s setup) Clash(rule string, cluster tree.Node, goal int) subject.Clash {
	_, entry := s.entry(rule)
	miss := tactic.NearestMiss(entry.Rule, Typed(cluster).Goals()[goal])
	return subject.Clash{Agreed: miss.Agreed, Size: miss.Size, Brief: miss.Brief}
}

func (s setup) Uses(application tree.Node, rule string) bool {
	if _, entry := s.entry(application.Rule().Base); entry.Rule != nil {
		return false
	}
	return slices.ContainsFunc(tactic.Inferences(Typed(application)), func(in tactic.Inference) bool { return in.Name() == rule })
}
