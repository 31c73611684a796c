package debugger

import (
	"strings"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
)

// A Completer returns the words that may follow those before, in a command's arguments.
type Completer func(s Snapshot, before []string) []string

var inWords = strings.NewReplacer("∧", "and", "∨", "or", "→", "imp", "↔", "iff", "¬", "not")

// Complete returns the lines that a half-typed one could become.
func (s Snapshot) Complete(line string) []string {
	start := strings.LastIndexAny(line, " ;") + 1
	done, partial := line[:start], strings.ToLower(line[start:])
	words := s.wordsAfter(strings.Fields(done[strings.LastIndex(done, ";")+1:]))
	for _, spell := range []func(string) string{strings.Clone, fit.ASCII, inWords.Replace} {
		var lines []string
		for _, word := range words {
			if strings.HasPrefix(strings.ToLower(spell(word)), partial) {
				lines = append(lines, done+word)
			}
		}
		if lines != nil {
			return lines
		}
	}
	return nil
}

func (s Snapshot) wordsAfter(before []string) []string {
	if len(before) == 0 {
		return s.Table.Names()
	}
	c, err := s.Table.lookUp(before[0])
	if err != nil || c.Words == nil {
		return nil
	}
	return c.Words(s, before[1:])
}

// OneOfWords offers fixed words for a command's first argument.
func OneOfWords(words ...string) Completer {
	return func(_ Snapshot, before []string) []string { return onlyFirst(before, words) }
}

func onlyFirst(before, words []string) []string {
	if len(before) > 0 {
		return nil
	}
	return words
}

// RuleNames offers the rules for a command's first argument.
func RuleNames(s Snapshot, before []string) []string {
	return onlyFirst(before, subject.Names(s.Setup))
}

func markNames(s Snapshot, before []string) []string    { return onlyFirst(before, s.marks.Names()) }
func commandNames(s Snapshot, before []string) []string { return onlyFirst(before, s.Table.Names()) }

func breakWords(s Snapshot, before []string) []string {
	if len(before) > 0 && before[0] == "rule" {
		return RuleNames(s, before[1:])
	}
	return onlyFirst(before, breakKinds)
}

func priorityWords(s Snapshot, before []string) []string {
	if len(before) == 1 {
		return []string{"safe", "off"}
	}
	return RuleNames(s, before)
}

func optionWords(s Snapshot, before []string) []string {
	form := formOf(s.Setup)
	if len(before) == 1 {
		field, _ := form.Find(before[0])
		return field.Values
	}
	return onlyFirst(before, form.Names())
}
