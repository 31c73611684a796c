package aesop

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

func (s *search) finish() *transcript.Search {
	found := &transcript.Search{Source: "aesop", Name: s.context.Position, Line: s.line}
	if s.root == nil {
		return found
	}
	for _, a := range s.inOrder {
		a.openSubgoals()
		s.incomplete = s.incomplete || !a.dissolved && len(a.subgoals) < a.expected
	}
	for _, g := range s.goals {
		g.sortTries()
	}
	found.Root.Open(0, s.root)
	found.Outcome = s.outcome()
	if s.headless {
		found.Remarks = append(found.Remarks, leantrace.StartMissing)
	}
	if found.Outcome == transcript.CutShort {
		found.Remarks = append(found.Remarks, leantrace.EndMissing)
	}
	if found.Outcome == transcript.Limit && s.context.Limit != "" {
		found.Remarks = append(found.Remarks, "Aesop says: "+s.context.Limit)
	}
	return found
}

func (s *search) outcome() transcript.Outcome {
	reported := s.gaveUp || s.verdict != leantrace.Unmarked
	failedWithError := strings.Contains(s.context.Error, "aesop") && refuted(s.root)
	switch {
	case s.isTree && s.incomplete && !s.headless:
		return transcript.CutShort
	case proved(s.root) || s.verdict == leantrace.Proved:
		return transcript.Proved
	case !reported && s.headless:
		return transcript.Unknown
	case !reported && !failedWithError && s.context.Limit == "":
		return transcript.CutShort
	case s.limited || s.context.Limit != "" || s.verdict == leantrace.Undecided:
		return transcript.Limit
	}
	return transcript.Failed
}

func proved(g *transcript.Goal) bool {
	return slices.ContainsFunc(g.Tries, func(t *transcript.Try) bool {
		applies := t.Kind == transcript.Applied || t.Kind == transcript.Opening
		open := slices.ContainsFunc(t.Subgoals, func(below *transcript.Goal) bool { return !proved(below) })
		return applies && !open && len(t.Subgoals) >= t.Premises
	})
}

// refuted reports whether the log leaves no way to prove a goal.
func refuted(g *transcript.Goal) bool {
	alive := func(t *transcript.Try) bool {
		return t.Kind != transcript.Refused && !slices.ContainsFunc(t.Subgoals, refuted)
	}
	return g.End != transcript.Unfinished && !slices.ContainsFunc(g.Tries, alive)
}

// openSubgoals makes one premise of the goals that share unknowns. Proving any of
// them proves all, since an assignment copies the others below it.
func (a *application) openSubgoals() {
	clusters := a.clusters()
	for premise, cluster := range clusters {
		var targets []string
		for _, g := range cluster {
			a.try.Open(premise, g.first)
			targets = append(targets, target(g.first.Text))
		}
		if len(cluster) > 1 {
			choice := a.try.Subgoals[premise]
			choice.Text, choice.Remark = strings.Join(targets, ", "), "these share an unknown, so a proof of one carries the rest"
			for _, opening := range choice.Tries {
				opening.Rule = "starting with"
			}
		}
	}
	a.try.Premises = len(clusters) + max(0, a.expected-len(a.subgoals))
}

func target(goal string) string {
	return strings.TrimPrefix(goal[strings.LastIndex(goal, "\n")+1:], "⊢ ")
}

// clusters groups the subgoals that are linked by unknowns, with a union-find.
func (a *application) clusters() (clusters [][]*goal) {
	leader := make([]int, len(a.subgoals))
	find := func(i int) int {
		for leader[i] != i {
			leader[i] = leader[leader[i]]
			i = leader[i]
		}
		return i
	}
	holder := map[string]int{}
	for i, g := range a.subgoals {
		leader[i] = i
		for _, unknown := range g.unknowns {
			if other, held := holder[unknown]; held {
				leader[find(i)] = find(other)
			}
			holder[unknown] = i
		}
	}
	place := map[int]int{}
	for i, g := range a.subgoals {
		at, placed := place[find(i)]
		if !placed {
			at = len(clusters)
			place[find(i)] = at
			clusters = append(clusters, nil)
		}
		clusters[at] = append(clusters[at], g)
	}
	return clusters
}
