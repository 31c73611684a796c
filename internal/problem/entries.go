package problem

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// A scope holds the names that tactics and priorities may use.
type scope struct {
	*loader
	names []string
	// defined holds the rules that the logic leaves out too.
	defined map[string]parser.Statement
	index   map[string]int    // in file.Entries
	spelt   map[string]string // other spellings met so far, since each costs a pass over the names
}

// makeEntries settles the rule set, which must wait until the logic is known.
func (l *loader) makeEntries() {
	l.addCalculus()
	s := scope{loader: l, defined: map[string]parser.Statement{}, index: map[string]int{}, spelt: map[string]string{}}
	for _, d := range l.definitions {
		if l.ctx.Err() != nil {
			return
		}
		if d.Also {
			s.addFigure(d)
		} else {
			s.define(d)
		}
	}
	if _, taken := s.defined[decide]; !taken {
		s.names = append(s.names, decide)
	}
	for _, e := range l.file.Entries {
		if e.Tactic != nil {
			s.link(e.Tactic)
		}
	}
	for _, p := range l.priorities {
		s.prioritise(p)
	}
}

// addCalculus puts the logic's own calculus first if it is called for, and names the rule set.
func (l *loader) addCalculus() {
	calculus := "lk"
	if l.file.Options.Logic == logic.Intuitionistic {
		calculus = "g4ip"
	}
	ruleless := !slices.ContainsFunc(l.definitions, func(s parser.Statement) bool { return s.Keyword == parser.Rule })
	onlyAuto := l.auto && len(l.definitions) == 0
	l.file.DefaultRules = !l.auto && len(l.definitions)+len(l.priorities) == 0
	if ruleless || l.auto {
		written := l.definitions
		l.definitions = nil
		l.use(l.input(), calculus, false, func(cause string) *source.Error { return &source.Error{Cause: cause} })
		l.definitions = append(l.definitions, written...)
	}
	names := l.sets
	switch i := slices.Index(names, auto); {
	case onlyAuto:
		names = []string{auto}
	case l.file.DefaultRules:
		names = []string{calculus}
	case i >= 0:
		names[i] = calculus
	case ruleless && !l.auto:
		names = slices.Insert(names, 0, calculus)
	}
	switch {
	case l.own && len(names)+len(l.file.Goals) == 0 && l.file.Name != auto:
		names = []string{l.file.Name} // the input is itself a rule set
	case l.own:
		names = append(names, "own")
	}
	l.file.Options.Rules = strings.Join(names, "+")
}

func (s *scope) define(d parser.Statement) {
	name := d.Name.Text
	if first, taken := s.defined[name]; taken {
		if !s.hopeless() {
			s.fail(d.Name.ErrorAt(fmt.Sprintf("%s is already defined, at %s:%d; give this one another name",
				source.Quote(name), first.Name.ErrorAt("").File, first.Name.Line())))
		}
		return
	}
	s.defined[name], s.names = d, append(s.names, name)
	entry := Entry{Name: name, Priority: settings.Priority{Percent: settings.DefaultPercent}, Rule: d.Rule, Tactic: d.Tactic, At: d.Name.ErrorAt}
	if d.Value.Text != "" {
		entry.Priority, _ = s.priority(d.Value)
	}
	if s.absent(name) {
		s.file.ClassicalOnly = append(s.file.ClassicalOnly, name)
		return
	}
	s.add(entry)
}

// addFigure gives the rule defined last a further figure.
func (s *scope) addFigure(d parser.Statement) {
	first := s.defined[d.Name.Text]
	switch {
	case first.Rule == nil || s.names[len(s.names)-1] != d.Name.Text:
		s.fail(d.Name.ErrorAt(fmt.Sprintf(`"also" adds a figure to the rule just above, which is not %s`, source.Quote(d.Name.Text))))
	case d.Value.Text != "" || d.Classical || d.Rule.Strict || d.Rule.Axiom != first.Rule.Axiom:
		s.fail(d.Name.ErrorAt(`a further figure shares the heading of the first; write the same keyword and name, and then only "also"`))
	default:
		d.Rule.Strict = first.Rule.Strict
		first.Rule.Also = append(first.Rule.Also, d.Rule)
	}
}

func (s *scope) add(e Entry) {
	s.index[e.Name] = len(s.file.Entries)
	s.file.Entries = append(s.file.Entries, e)
}

func (s *scope) priority(w parser.Word) (settings.Priority, bool) {
	p, err := settings.ParsePriority(w.Text)
	if err != nil {
		s.fail(w.ErrorAt(err.Error()))
	}
	return p, err == nil
}

// resolve finds the name that w stands for. As at the debugger's prompt, "&I" will do for "∧I".
func (s *scope) resolve(w parser.Word) (string, bool) {
	if _, ok := s.defined[w.Text]; ok {
		return w.Text, true
	}
	if name, ok := s.spelt[w.Text]; ok {
		return name, true
	}
	if s.hopeless() || s.incomplete {
		return "", false
	}
	name, ok := suggest.Rule(w.Text, s.names)
	if !ok {
		s.fail(w.ErrorAt(fmt.Sprintf("there is no rule or tactic %s in %s%s",
			source.Quote(w.Text), s.file.Options.Rules, suggest.Hint(w.Text, s.names))))
		return "", false
	}
	s.spelt[w.Text] = name
	return name, true
}

// absent reports whether name is a rule that the logic leaves out.
func (s *scope) absent(name string) bool {
	return s.defined[name].Classical && s.file.Options.Logic != logic.Classical
}

// link gives each call the exact name of its entry.
func (s *scope) link(t *Tactic) {
	for _, arg := range t.Args {
		s.link(arg)
	}
	if t.Op != Call {
		return
	}
	if name, ok := s.resolve(t.At); ok && s.absent(name) {
		s.fail(t.At.ErrorAt(fmt.Sprintf("the rule %s is only present in classical logic", source.Quote(name))))
	} else if ok {
		t.Name = name
	}
}

func (s *scope) prioritise(statement parser.Statement) {
	name, known := s.resolve(statement.Name)
	p, valid := s.priority(statement.Value)
	if !known || !valid || s.absent(name) {
		return
	}
	if _, present := s.index[name]; !present {
		s.add(Entry{Name: decide, Priority: settings.Priority{Percent: 100}, Tactic: &Tactic{Op: Call, Name: decide}, At: statement.Name.ErrorAt, BuiltIn: true})
	}
	entry := &s.file.Entries[s.index[name]]
	switch {
	case p.Off:
		p.Percent = entry.Priority.Percent
	case p.Safe:
		entry.At = statement.Name.ErrorAt
	}
	entry.Priority = p
}
