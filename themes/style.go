package themes

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// A style is what a value such as "bold #ffffff on blue" stands for.
type style struct {
	// An empty colour is the terminal's own.
	foreground, background                  lipgloss.Color
	bold, faint, italic, underline, reverse bool
}

func (s style) on(r *lipgloss.Renderer) lipgloss.Style {
	out := r.NewStyle().Bold(s.bold).Faint(s.faint).Italic(s.italic).Underline(s.underline).Reverse(s.reverse)
	if s.foreground != "" {
		out = out.Foreground(s.foreground)
	}
	if s.background != "" {
		out = out.Background(s.background)
	}
	return out
}

var (
	attributeNames = []string{"bold", "faint", "italic", "underline", "reverse"}
	// colourNames are in the order of the terminal's own numbers.
	colourNames = []string{
		"black", "red", "green", "yellow", "blue", "magenta", "cyan", "white",
		"bright-black", "bright-red", "bright-green", "bright-yellow",
		"bright-blue", "bright-magenta", "bright-cyan", "bright-white",
	}
)

// parseStyle reads a style. With an error, it returns the offset of the word at fault.
func parseStyle(text string) (s style, at int, err error) {
	attributes := []*bool{&s.bold, &s.faint, &s.italic, &s.underline, &s.reverse}
	target := &s.foreground
	end := 0
	for word := range strings.FieldsSeq(text) {
		at = end + strings.Index(text[end:], word)
		end = at + len(word)
		word = strings.ToLower(word)
		attribute := slices.Index(attributeNames, word)
		colourDue := target == &s.background
		switch {
		case word == "on" && !colourDue:
			target = &s.background
		case attribute >= 0 && !colourDue:
			*attributes[attribute] = true
		default:
			colour, err := parseColour(word, colourDue)
			if err != nil {
				return s, at, err
			}
			if *target != "" {
				return s, at, errors.New(`this is one colour too many: a style has one for the text, and one after "on" for the background`)
			}
			*target = colour
			target = &s.foreground
		}
	}
	if target == &s.background {
		return s, at, errors.New(`"on" needs a background colour after it`)
	}
	return s, 0, nil
}

// parseColour reads "#rgb", "#rrggbb", a number from the terminal's palette or a name.
func parseColour(word string, colourDue bool) (lipgloss.Color, error) {
	if n := slices.Index(colourNames, word); n >= 0 {
		return lipgloss.Color(strconv.Itoa(n)), nil
	}
	if digits, ok := strings.CutPrefix(word, "#"); ok {
		if len(digits) == 3 {
			digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
		}
		if _, err := strconv.ParseUint(digits, 16, 32); err != nil || len(digits) != 6 {
			return "", fmt.Errorf(`%s is not a colour: "#" takes three or six hexadecimal digits`, source.Quote(word))
		}
		return lipgloss.Color("#" + digits), nil
	}
	if n, err := strconv.Atoi(word); err == nil {
		if n < 0 || n > 255 {
			return "", fmt.Errorf("there is no colour %d: the numbers go from 0 to 255", n)
		}
		return lipgloss.Color(strconv.Itoa(n)), nil
	}
	known := colourNames
	what := "colour"
	if !colourDue {
		known = slices.Concat(attributeNames, colourNames)
		what = "colour or attribute"
	}
	hint := suggest.Hint(word, known)
	if hint == "" {
		hint = `; a style looks like "bold #ffffff on blue"`
	}
	return "", fmt.Errorf("unknown %s %s%s", what, source.Quote(word), hint)
}
