package debugger

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/suggest"
)

// Split cuts a line into commands at each ";" outside double quotes. A line
// that begins with "#" is a comment.
func Split(text string) (commands []string) {
	for line := range strings.Lines(source.Clean(text)) {
		if strings.HasPrefix(strings.TrimSpace(line), "#") {
			continue
		}
		quoted := false
		endsCommand := func(r rune) bool {
			if r == '"' {
				quoted = !quoted
			}
			return r == ';' && !quoted
		}
		for piece := range strings.FieldsFuncSeq(line, endsCommand) {
			piece = strings.TrimSpace(piece)
			if piece != "" {
				commands = append(commands, piece)
			}
		}
	}
	return commands
}

// CutWord splits off the first word.
func CutWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if i := strings.IndexAny(text, " \t"); i >= 0 {
		return text[:i], strings.TrimSpace(text[i:])
	}
	return text, ""
}

// Number reads a whole number, as it is typed or as the screen shows it.
func Number(arg string) (int, error) {
	digits := strings.NewReplacer(",", "", "_", "").Replace(strings.TrimPrefix(arg, "#"))
	n, err := strconv.ParseUint(digits, 10, 30)
	if errors.Is(err, strconv.ErrRange) {
		return 0, fmt.Errorf("%s is too large", source.Quote(arg))
	}
	if err != nil {
		return 0, fmt.Errorf("%s is not a whole number", source.Quote(arg))
	}
	return int(n), nil
}

// Count reads an optional number of times.
func Count(arg string) (int, error) {
	if arg == "" {
		return 1, nil
	}
	n, err := Number(arg)
	if err == nil && n == 0 {
		err = errors.New("the count must be at least 1")
	}
	return n, err
}

// OneOf checks a word against the ones that a command knows.
func OneOf(word string, known ...string) (string, error) {
	if lower := strings.ToLower(word); slices.Contains(known, lower) {
		return lower, nil
	}
	return "", fmt.Errorf("%s is not one of %s%s", source.Quote(word), strings.Join(known, ", "), suggest.Hint(word, known))
}

// Toggle reads "on", "off", or nothing for the opposite of what is. It returns
// the text for how the setting then stands.
func Toggle(setting *bool, arg, on, off string) (string, error) {
	wanted := !*setting
	if arg != "" {
		word, err := OneOf(arg, "on", "off")
		if err != nil {
			return "", err
		}
		wanted = word == "on"
	}
	*setting = wanted
	if wanted {
		return on, nil
	}
	return off, nil
}

// CutRule splits off the rule that a text begins with. Its name may hold spaces.
func CutRule(setup subject.Setup, text string) (rule, rest string, err error) {
	typed, rest := CutWord(text)
	if end := strings.Index(text[min(len(text), 1):], `"`); strings.HasPrefix(text, `"`) && end >= 0 {
		typed, rest = text[:end+2], text[end+2:]
	}
	for _, name := range subject.Names(setup) {
		after, found := strings.CutPrefix(text+" ", name+" ")
		if found && len(name) > len(typed) {
			typed, rest = name, after
		}
	}
	rule, err = setup.Resolve(typed)
	return rule, strings.TrimSpace(rest), err
}

// CutOption splits "NAME VALUE", which may also be typed as a flag.
func CutOption(arg string) (name, value string) {
	name, value = CutWord(strings.TrimLeft(arg, "-"))
	if before, after, found := strings.Cut(name, "="); found {
		name, value = before, after
	}
	return strings.ToLower(name), files.Path(value)
}
