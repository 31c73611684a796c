package goal

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
)

// ruleEntries name the rule, and give the values of its variables.
func (p *page) ruleEntries(focus tree.Node, account *debugger.Account) []entry {
	heading := view.Name(focus)
	match := account.Match
	if applied := account.Application; applied != nil && applied.Siblings() > 1 {
		heading += fmt.Sprintf(" (%d of %d)", applied.Index()+1, applied.Siblings())
	}
	hasValues := len(match.Variables.Names) > 0
	switch {
	case len(match.Rules) > 0:
		heading += " by " + source.Visible(strings.Join(match.Rules, ", "))
	case hasValues && account.Application == nil:
		heading += " would match"
	case hasValues:
		heading += " with"
	}
	lead := p.room.Spell(heading) + " "
	if roomBeside := fit.Fits(lead, p.room.Width/3); roomBeside && hasValues {
		return valueEntries(lead, match.Variables)
	}
	return append([]entry{sentence(heading, themes.Action)}, valueEntries("  ", match.Variables)...)
}

// valueEntries puts a lead before the first value, and lines the rest up with it.
func valueEntries(lead string, values subject.Values) []entry {
	var entries []entry
	for i, name := range values.Names {
		text := func(limit int) string { return name + " = " + values.Terms.Clip(i, limit) }
		entries = append(entries, entry{lead: lead, text: text, leadRole: themes.Action, role: themes.Goal})
		lead = fit.Spaces(fit.Width(lead))
	}
	return entries
}

// changeSection has what each subgoal lost and gained, under its number if there are several.
func changeSection(account *debugger.Account) section {
	if account.Application != nil && account.Subgoals == 0 {
		return listed(changes, sentence("✓ closes the goal", themes.Proved))
	}
	var parts []section
	for i, change := range account.Changes {
		number := ""
		if account.Subgoals > 1 {
			number = fmt.Sprint(i+1, " ")
		}
		parts = append(parts, numbered(number, subgoalChanges(account.Goal, change)))
	}
	if rest := account.Subgoals - len(account.Changes); rest > 0 {
		parts = append(parts, listed(changes, sentence("and "+english.Count(rest, "goal"), themes.Dim)))
	}
	return joined(parts...)
}

func subgoalChanges(goal tree.Goal, change debugger.Change) section {
	before, after := goal.Sides(), change.Subgoal.Sides()
	turnstile := ""
	if after.Turnstile {
		turnstile = "⊢ "
	}
	lostConclusions := change.Conclusions.Removed
	if replaced := before.Conclusions.Len() == 1 && after.Conclusions.Len() == 1; replaced {
		lostConclusions = nil // the new one says as much
	}
	all := joined(
		signed("- ", themes.Failed, goal, before.Hypotheses, change.Hypotheses.Removed),
		signed("- "+turnstile, themes.Failed, goal, before.Conclusions, lostConclusions),
		signed("+ ", themes.Proved, change.Subgoal, after.Hypotheses, change.Hypotheses.Added),
		signed("+ "+turnstile, themes.Proved, change.Subgoal, after.Conclusions, change.Conclusions.Added),
	)
	if all.count == 0 {
		return listed(changes, sentence("= the same goal", themes.Warning))
	}
	return all
}

// signed lists some of a goal's terms, each after a sign.
func signed(sign string, role themes.Role, goal tree.Goal, terms tree.Terms, indexes []int) section {
	at := func(i int) entry {
		return entry{lead: sign, text: termText(goal, terms, indexes[i]), leadRole: role, role: themes.Goal}
	}
	return section{kind: changes, count: len(indexes), at: at}
}

// numbered puts a number before the first entry, and indents the rest.
func numbered(number string, s section) section {
	plain := s.at
	s.at = func(i int) entry {
		e := plain(i)
		if i == 0 {
			e.lead = number + e.lead
		} else {
			e.lead = fit.Spaces(len(number)) + e.lead
		}
		return e
	}
	return s
}

// joined makes one section of changes out of several.
func joined(parts ...section) section {
	all := section{kind: changes}
	for _, part := range parts {
		all.count += part.count
	}
	all.at = func(i int) entry {
		rest := parts
		for i >= rest[0].count {
			i -= rest[0].count
			rest = rest[1:]
		}
		return rest[0].at(i)
	}
	return all
}
