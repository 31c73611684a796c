package settings

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// A Priority says how readily a rule or tactic is chosen.
type Priority struct {
	// Percent is from 0.0001 to 100, and 100 if Safe.
	Percent float64
	// An entry that is Off serves only tactics and "apply", and keeps its Percent.
	Safe, Off bool
}

const (
	// DefaultPercent is the priority of a rule that states none.
	DefaultPercent = 50
	leastPercent   = 0.0001 // the finest that a search's costs tell apart
)

// ParsePriority reads "90%", "0.5%", "safe" or "off". A whole number needs no
// percent sign, but "0.5" does, since it may be meant as a half.
func ParsePriority(text string) (Priority, error) {
	text = strings.TrimSpace(text)
	switch strings.ToLower(text) {
	case "safe":
		return Priority{Percent: 100, Safe: true}, nil
	case "off":
		return Priority{Percent: DefaultPercent, Off: true}, nil
	}
	number, signed := strings.CutSuffix(text, "%")
	number = strings.TrimSpace(number)
	percent, err := strconv.ParseFloat(number, 64)
	plain := strings.Trim(number, "0123456789.") == "" && (signed || !strings.Contains(number, "."))
	if err != nil || !plain || percent < leastPercent || percent > 100 {
		return Priority{}, fmt.Errorf("%s is no priority%s; write a percentage above 0%% and up to 100%%, safe or off",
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
	return strconv.FormatFloat(p.Percent, 'f', -1, 64) + "%"
}
