package problem

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// readFile gathers the statements of the input, or of a file that is used, whose goals are left out.
func (l *loader) readFile(r ref, name, text string, isInput bool) {
	var settings []Setting
	var priorities []parser.Statement
	keepRules := !isInput || !l.replaced
	for s := range l.statements(name, text, isInput) {
		if l.hopeless() {
			break
		}
		if s.Keyword == parser.Goal {
			if isInput {
				l.addGoal(s)
			}
			continue
		}
		l.fail(s.Err)
		if keepRules {
			l.file.Notes = append(l.file.Notes, s.Notes...)
		}
		opt, _ := findOption(s.Name.Text)
		switch {
		case s.Keyword == parser.Rule || s.Keyword == parser.TacticDef:
			// A faulty definition still has its name, so that using it is no second error.
			if keepRules && s.Name.Text != "" {
				l.definitions, l.own = append(l.definitions, s), l.own || isInput
			}
		case s.Err != nil:
			l.incomplete = l.incomplete || s.Keyword == parser.Use
		case s.Keyword == parser.Use, s.Keyword == parser.Set && opt.Name == rulesOption && s.Value.Text != "":
			if keepRules && l.use(r, s.Value.Text, s.Quoted, s.Value.ErrorAt) && isInput {
				l.sets = append(l.sets, setName(s.Value.Text))
			}
		case s.Keyword == parser.Set && strings.EqualFold(s.Name.Text, Assistance):
			l.setAssistance(s)
		case s.Keyword == parser.Priority:
			if keepRules {
				priorities = append(priorities, s)
			}
		default:
			if setting, ok := l.setting(s); ok {
				settings = append(settings, setting)
				l.file.LogicStated = l.file.LogicStated || isInput && setting.isLogic()
			}
		}
	}
	l.settings, l.priorities = append(l.settings, settings...), append(l.priorities, priorities...)
}

// Assistance is what a sheet sets off to have its goals done by hand alone.
const Assistance = "assistance"

func (l *loader) setAssistance(s parser.Statement) {
	const wanted = `assistance is "on" or "off"`
	switch strings.ToLower(s.Value.Text) {
	case "on":
	case "off":
		l.file.Unassisted = true
	case "":
		l.fail(s.Name.ErrorAt(wanted))
	default:
		l.fail(s.Value.ErrorAt(wanted))
	}
}

// setting checks a "logic" or "set" statement.
func (l *loader) setting(s parser.Statement) (Setting, bool) {
	setting, at := Setting{Name: s.Name.Text, Value: s.Value.Text}, s.Value
	if s.Keyword == parser.Logic {
		setting.Name = "logic"
	}
	if _, known := findOption(setting.Name); !known || at == (parser.Word{}) {
		at = s.Name
	}
	scratch := Defaults()
	if err := scratch.Set(setting.Name, setting.Value); err != nil {
		l.fail(at.ErrorAt(err.Error()))
		return Setting{}, false
	}
	return setting, true
}

// setName is what a rule set is called on screen. A file must not pass for auto.
func setName(written string) string {
	if name := stem(strings.ReplaceAll(written, `\`, "/")); name != auto {
		return name
	}
	return written
}

// mostNested bounds files that use or include files, which links can make endless.
const mostNested = 200

// use reads a rule set, and reports whether it is new. A name in quotes is a file.
func (l *loader) use(from ref, name string, quoted bool, at func(string) *source.Error) bool {
	if name == auto {
		first := !l.auto
		l.auto = true
		return first
	}
	candidates := []ref{{builtIn, name}, from.beside(name)}
	if quoted {
		candidates = candidates[1:]
	}
	r, text, err := l.read(candidates...)
	if notFound(err) {
		r = from.beside(name)
	}
	switch cycle, cyclic := l.cycle(r); {
	case cyclic:
		l.fail(at("these files use each other in a cycle: " + cycle))
		return false
	case len(l.reading) > mostNested:
		l.fail(at(fmt.Sprintf("files use each other more than %d deep", mostNested)))
	case notFound(err) && !quoted && !strings.ContainsAny(name, `./\`):
		known := OptionValues(rulesOption)
		l.fail(at(fmt.Sprintf("there is no rule set or file %s%s; the rule sets are %s",
			source.Quote(name), suggest.Hint(name, known), strings.Join(known, ", "))))
	case notFound(err) && slices.Contains(OptionValues(rulesOption), name):
		l.fail(at(fmt.Sprintf("there is no file %q; for the built-in rule set, leave out the quotes", name)))
	case err != nil:
		l.failToRead(err, l.name(r), at)
	case l.used[l.identity(r)]:
		return false
	case l.isTPTP(text):
		l.fail(at(source.Quote(l.name(r)) + " is a TPTP file, and holds no rules"))
	case r.root != builtIn && l.refuseForeign(l.name(r), text):
	default:
		l.used[l.identity(r)] = true
		l.reading = append(l.reading, r)
		l.readFile(r, l.name(r), text, false)
		l.reading = l.reading[:len(l.reading)-1]
		return true
	}
	l.incomplete = true
	return false
}

// failToRead places a file's error where the file is named, unless it has a line of its own.
func (l *loader) failToRead(err error, name string, at func(string) *source.Error) {
	var cause *source.Error
	if errors.As(err, &cause) && cause.Line == 0 {
		placed := at(fmt.Sprintf("cannot read %q: %s", name, cause.Cause))
		placed.Err, err = err, placed
	}
	l.fail(err)
}

func (l *loader) addGoal(s parser.Statement) {
	goal := Goal{Name: s.Name.Text, Line: s.Start.Line(), Sequents: s.Goals, Err: s.Err, Notes: l.goalNotes(s)}
	if line, taken := l.goalLines[goal.Name]; taken && goal.Err == nil {
		goal.Sequents = nil
		goal.Err = s.Name.ErrorAt(fmt.Sprintf("there is already a goal %s, on line %d; give this one another name", source.Quote(goal.Name), line))
	} else if goal.Name != "" && !taken {
		if l.goalLines == nil {
			l.goalLines = map[string]int{}
		}
		l.goalLines[goal.Name] = goal.Line
	}
	l.file.Goals = append(l.file.Goals, goal)
}

// shapeGoals gives every goal a right side, which must wait until the logic is known.
// Strict rules are a textbook's, where a proof has one conclusion.
func (l *loader) shapeGoals() {
	strict := slices.ContainsFunc(l.file.Entries, func(e Entry) bool { return e.Rule != nil && e.Rule.Strict })
	keepSeveral := l.file.Options.Logic == logic.Classical && !strict
	for i := range l.file.Goals {
		goal := &l.file.Goals[i]
		for j, s := range goal.Sequents {
			if len(s.Right) == 1 || len(s.Right) > 1 && keepSeveral {
				continue
			}
			if len(s.Right) > parser.MaxDepth {
				goal.Sequents, goal.Err = nil, &source.Error{
					File: l.in.Name, Line: goal.Line, Column: 1,
					Cause: `joined by "∨", the right side is nested more deeply than the limit of 100,000 levels`,
				}
				break
			}
			goal.Sequents[j].Right = []*logic.Formula{logic.Disjunction(s.Right...)}
		}
	}
}
