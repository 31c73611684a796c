package diagnose

import (
	"slices"
	"strings"
	"unicode"

	"github.com/zippy/zippy/internal/tree"
)

// A shape is a goal read as names and brackets, which needs no prover's grammar.
type shape struct {
	// text is the conclusion, and names are those in it, with [unknown] for each unknown.
	text     string
	names    []string
	unknowns int
}

const (
	unknown = "?"
	// mostRead is how many characters of a conclusion, or of all hypotheses, are compared.
	mostRead = 2000
)

func (g *goal) shape() *shape {
	if g.class.shape == nil {
		g.class.shape = shapeOf(g.shown)
	}
	return g.class.shape
}

func shapeOf(g tree.Goal) *shape {
	s := &shape{text: joined(g.Sides().Conclusions)}
	s.names = namesIn(s.text)
	for _, name := range s.names {
		if name == unknown {
			s.unknowns++
		}
	}
	return s
}

func joined(terms tree.Terms) string {
	var b strings.Builder
	for i := 0; i < terms.Len() && b.Len() < mostRead; i++ {
		if i > 0 {
			b.WriteString(", ")
		}
		b.WriteString(terms.Clip(i, mostRead))
	}
	return b.String()
}

func inName(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || strings.ContainsRune("_?'.%", r)
}

func namesIn(text string) []string {
	var names []string
	for name := range strings.FieldsFuncSeq(text, func(r rune) bool { return !inName(r) }) {
		switch name[0] {
		case '?', '_':
			names = append(names, unknown)
		case '%', '.': // a scope of Coq's, or the dots of a shortened term
		default:
			names = append(names, name)
		}
	}
	return names
}

// within reports whether the names of part occur in whole, in order. An unknown
// of part may have become anything.
func within(part, whole []string) bool {
	for _, name := range part {
		at := 0
		if name != unknown {
			at = slices.Index(whole, name)
		}
		if at < 0 || len(whole) == 0 {
			return false
		}
		whole = whole[at+1:]
	}
	return true
}

// partOf reports whether s speaks of only a part of what the parent speaks of.
func (s *shape) partOf(parent *shape) bool {
	if len(s.names) == 0 || len(s.names) >= len(parent.names) {
		return false
	}
	about := s.names[min(1, len(s.names)-1):]
	return within(about, parent.names)
}

// restates reports whether s asks what the parent asks, of the same last
// argument, only in a vaguer or a more roundabout way.
func (s *shape) restates(parent *shape) bool {
	if len(s.names) < 3 || len(parent.names) < 3 || s.names[0] != parent.names[0] {
		return false
	}
	own, parents := arguments(s.text), arguments(parent.text)
	last := len(own) - 1
	if last < 2 || len(own) != len(parents) || own[last] != parents[last] || isUnknown(own[last]) {
		return false
	}
	vaguer := false
	for i := range own {
		if isUnknown(own[i]) && !isUnknown(parents[i]) {
			vaguer = true
		} else if !slices.Equal(namesIn(own[i]), namesIn(parents[i])) {
			return len(s.names) > len(parent.names) && within(parent.names, s.names)
		}
	}
	return vaguer
}

func isUnknown(text string) bool { return slices.Equal(namesIn(text), []string{unknown}) }

// arguments splits "f a (g b)" or "(f a (g b))" into the head and its arguments.
func arguments(text string) []string {
	var parts []string
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case r == ' ' && depth == 0:
			parts = append(parts, text[start:i])
			start = i + 1
		}
	}
	if len(parts) == 0 && strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		return arguments(text[1 : len(text)-1])
	}
	return append(parts, text[start:])
}

// An outline is the names on both sides of a goal.
type outline struct{ hypotheses, conclusions []string }

func outlineOf(g tree.Goal) outline {
	sides := g.Sides()
	return outline{namesIn(joined(sides.Hypotheses)), namesIn(joined(sides.Conclusions))}
}

func (o outline) size() int { return len(o.hypotheses) + len(o.conclusions) }

// outgrows reports whether o is larger than an earlier goal, and still holds all of it.
func (o outline) outgrows(earlier outline) bool {
	return o.size() > earlier.size() && within(earlier.conclusions, o.conclusions) && within(earlier.hypotheses, o.hypotheses)
}

// isTest reports whether the goal is arithmetic, or a comparison as Prolog prints one. No rule can help those.
func (s *shape) isTest() bool {
	outside, _, _ := strings.Cut(s.text, "(")
	if strings.ContainsAny(outside, `=<>\`) && !strings.Contains(outside, " ") {
		return true
	}
	isWord := func(name string) bool { return name != "is" && name != unknown && !unicode.IsDigit(rune(name[0])) }
	return len(s.names) > 1 && !slices.ContainsFunc(s.names, isWord)
}
