package parser

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/text/notation"
)

// tightOr notes a name that is a disjunction without its spaces: "PvQ", or "Pv" before a bracket.
func (n *noticer) tightOr(t token) {
	const longest = 60
	name := strings.TrimSuffix(n.text[t.start:t.end], "(")
	if len(name) < 2 || len(name) > longest || name[0] == '\'' || !strings.ContainsAny(name[1:], "vV") {
		return
	}
	sign := "v"
	if !strings.Contains(name, sign) {
		sign = "V"
	}
	parts := strings.Split(name, sign)
	meant := strings.Join(parts, " ∨ ")
	if t.kind == kindCall && parts[len(parts)-1] == "" {
		parts = parts[:len(parts)-1]
		meant += "(…)"
	}
	capitals := sign == "v" && all(parts, isCapitalLetter)
	disjunction := capitals || neighbours(parts) || all(parts, n.isAtom)
	if disjunction && n.isAtom(name) {
		n.add(NoteTightOr, t, `%s is read as one name; for "or", put spaces round the %s, or write %s`, name, sign, meant)
	}
}

func all(names []string, holds func(string) bool) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !holds(name) })
}

func isCapitalLetter(name string) bool {
	letter, ok := notation.Letter(name)
	return ok && (unicode.IsUpper(letter) || unicode.Is(unicode.Greek, letter))
}

// neighbours reports whether names are letters from one of the runs that atoms
// are taken from. That tells "pvq" from "eve", "avg" and "dvd".
func neighbours(names []string) bool {
	for _, run := range [...]string{"pqrs", "abc", "xyz"} {
		inRun := func(name string) bool {
			letter, ok := notation.Letter(name)
			return ok && letter < utf8.RuneSelf && strings.ContainsRune(run, unicode.ToLower(letter))
		}
		if all(names, inRun) {
			return run == "pqrs" || len(names) > 1 && names[0] != names[1]
		}
	}
	return false
}
