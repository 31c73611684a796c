package problem

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/suggest"
)

// A Priority says how readily a rule or tactic is chosen.
type Priority struct {
	// Percent is from 1 to 100, and 100 if Safe.
	Percent int
	// An entry that is Off serves only tactics and "apply", and keeps its Percent.
	Safe, Off bool
}

const defaultPercent = 50

// ParsePriority reads "90%", "safe" or "off". The percent sign may be left out.
func ParsePriority(text string) (Priority, error) {
	text = strings.TrimSpace(text)
	switch strings.ToLower(text) {
	case "safe":
		return Priority{Percent: 100, Safe: true}, nil
	case "off":
		return Priority{Percent: defaultPercent, Off: true}, nil
	}
	percent, err := strconv.Atoi(strings.TrimSpace(strings.TrimSuffix(text, "%")))
	if err != nil || percent < 1 || percent > 100 {
		return Priority{}, fmt.Errorf("%s is no priority%s; write a whole percentage from 1%% to 100%%, safe or off",
			source.Quote(text), suggest.Hint(text, []string{"safe", "off"}))
	}
	return Priority{Percent: percent}, nil
}

// String returns "90%", "safe" or "off".
func (p Priority) String() string {
	switch {
	case p.Off:
		return "off"
	case p.Safe:
		return "safe"
	}
	return strconv.Itoa(p.Percent) + "%"
}
