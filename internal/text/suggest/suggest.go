// Package suggest finds the name that someone meant to type.
package suggest

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/source"
)

// longest is the length in bytes beyond which a word is no slip of the hand.
const longest = 256

// Nearest returns the known word that is fewest edits from word, if word was
// plausibly meant as it. Letter case is free, and a swap of neighbours is one
// edit. Failing that, it returns the only known word that word begins.
func Nearest(word string, known []string) (string, bool) {
	if word == "" || len(word) > longest {
		return "", false
	}
	lower := strings.ToLower(word)
	typed := []rune(lower)
	best := ""
	least := len(typed)
	for _, candidate := range known {
		length := utf8.RuneCountInString(candidate)
		allowed := min(max(max(len(typed), length)/3, 1), 3, length-1, least-1)
		if max(length-len(typed), len(typed)-length) > allowed {
			continue
		}
		if d := distance(typed, []rune(strings.ToLower(candidate))); d <= allowed {
			best = candidate
			least = d
		}
	}
	if best != "" || len(typed) < 3 {
		return best, best != ""
	}
	return only(known, func(name string) bool { return strings.HasPrefix(strings.ToLower(name), lower) })
}

// Hint returns ` (did you mean "x"?)` for the end of a message, or "".
func Hint(word string, known []string) string {
	meant, ok := Rule(word, known)
	if !ok {
		meant, ok = Nearest(word, known)
	}
	if !ok {
		return ""
	}
	return " (did you mean " + source.Quote(meant) + "?)"
}

// distance counts insertions, deletions, substitutions and swaps of neighbours.
func distance(a, b []rune) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range b {
			d := above[j]
			if a[i] != b[j] {
				d = 1 + min(d, above[j+1], row[j])
			}
			swapped := i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j]
			if swapped {
				d = min(d, older[j-1]+1)
			}
			row[j+1] = d
		}
	}
	return row[len(b)]
}

// Rule returns the name that typed stands for: itself, or else the only one
// that differs just in letter case or in the spelling of connectives, so that
// "&I", "andI" and `/\I` all find "∧I".
func Rule(typed string, names []string) (string, bool) {
	if slices.Contains(names, typed) {
		return typed, true
	}
	if name, ok := only(names, func(name string) bool { return strings.EqualFold(name, typed) }); ok {
		return name, true
	}
	want := plain(typed)
	return only(names, func(name string) bool { return plain(name) == want })
}

func plain(name string) string { return connectives().Replace(strings.ToLower(name)) }

// connectives lists a spelling before any that it begins with.
var connectives = sync.OnceValue(func() *strings.Replacer {
	var pairs []string
	for _, row := range []string{
		`↔ <-> <=> ⇔ ≡ iff \leftrightarrow \iff`,
		`→ --> ==> -> => ⇒ ⟶ ⊃ implies imp \rightarrow \implies`,
		`⊥ _|_ false bot \bot`,
		`⊤ true top \top`,
		`∧ && & /\ ^ · and conj \land \wedge`,
		`∨ || | \/ or v disj \lor \vee`,
		`¬ ~ ∼ ! - not neg \neg \lnot`,
		`→ \to`,
	} {
		spellings := strings.Fields(row)
		for _, spelling := range spellings[1:] {
			pairs = append(pairs, spelling, spellings[0])
		}
	}
	return strings.NewReplacer(append(pairs, "_", "", "₁", "1", "₂", "2")...)
})

func only(names []string, match func(string) bool) (string, bool) {
	found := ""
	ok := false
	for _, name := range names {
		if match(name) {
			if ok && name != found {
				return "", false
			}
			found = name
			ok = true
		}
	}
	return found, ok
}
