package prompt

import (
	"slices"
	"strings"
)

// A history is the lines that were entered, each once, and a place among them.
type history struct {
	lines []string
	// at is len(lines) while the user is at the draft, which is what they typed last.
	at    int
	draft string
}

func (h *history) add(line string) {
	h.lines = slices.DeleteFunc(h.lines, func(old string) bool { return old == line })
	h.lines = append(h.lines, line)
}

func (h *history) goToDraft() { h.at = len(h.lines) }

// recall goes from the text in the prompt to the next line in a direction that
// has the prefix, and returns the rest of that line.
func (h *history) recall(direction int, prefix, text string) (string, bool) {
	if h.at == len(h.lines) {
		h.draft = text
	}
	for i := h.at + direction; i >= 0 && i <= len(h.lines); i += direction {
		if i == len(h.lines) {
			h.at = i
			return h.draft, true
		}
		if rest, ok := strings.CutPrefix(h.lines[i], prefix); ok {
			h.at = i
			return rest, true
		}
	}
	return "", false
}
