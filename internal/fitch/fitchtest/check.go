// Package fitchtest checks the text of the fitch export by the rules of "forall x:
// Calgary". It is a second opinion for tests, so it imports nothing of Zippy's.
package fitchtest

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A scope is the main proof or a subproof.
type scope struct {
	outer       *scope
	depth       int
	first, last int // the numbers of its assumption, and of the last line inside it
	closed      bool
}

type line struct {
	formula *formula
	scope   *scope
}

type checker struct {
	classical bool
	lines     []line
	premises  []*formula
	scope     *scope
}

var (
	numbered = regexp.MustCompile(`^ *(\d+) (?:\[(\d+)\] +)?((?:[│|] )+)(\S.*?)(?:  +(\S+)(?: (\d[-–\d, ]*))?)?$`)
	ruleName = strings.NewReplacer("<->", "↔", "->", "→", "&", "∧", "|", "∨", "~", "¬", "true", "⊤")
)

// Check returns nil if text holds one finished proof of the goal, which is
// written as Zippy prints a sequent. Only a classical proof may use IP.
func Check(text, goal string, classical bool) error {
	premises, conclusion, err := readGoal(goal)
	if err != nil {
		return fmt.Errorf("the goal: %w", err)
	}
	c := checker{classical: classical, scope: &scope{}}
	for row := range strings.SplitSeq(text, "\n") {
		if !startsWithDigit(row) {
			continue
		}
		if err := c.read(row); err != nil {
			return fmt.Errorf("line %d: %w", len(c.lines)+1, err)
		}
	}
	switch {
	case len(c.lines) == 0:
		return errors.New("there is no proof")
	case keys(c.premises) != keys(premises):
		return fmt.Errorf("the premises are %s, not %s", keys(c.premises), keys(premises))
	case c.scope.depth > 0:
		return errors.New("the proof ends inside a subproof")
	case !same(c.lines[len(c.lines)-1].formula, conclusion):
		return errors.New("the last line is not the conclusion")
	}
	return nil
}

func startsWithDigit(row string) bool {
	return strings.IndexAny(strings.TrimLeft(row, " "), "0123456789") == 0
}

func (c *checker) read(row string) error {
	m := numbered.FindStringSubmatch(row)
	if m == nil || m[1] != strconv.Itoa(len(c.lines)+1) {
		return fmt.Errorf("%q is not the next line", row)
	}
	hidden, _ := strconv.Atoi(m[2]) // none if there is no count
	depth := hidden + strings.Count(m[3], " ") - 1
	r := newReader(m[4])
	f := r.formula()
	if err := r.finish(); err != nil {
		return err
	}
	rule := ruleName.Replace(m[5])
	if err := c.enter(depth, rule == "AS"); err != nil {
		return err
	}
	cited, err := c.cited(m[6])
	switch {
	case err != nil:
		return err
	case rule == "PR" && (depth > 0 || len(c.premises) < len(c.lines)):
		return errors.New("a premise comes too late")
	case rule == "IP" && !c.classical:
		return errors.New("IP is not intuitionistic")
	case !follows(rule, cited, f):
		return fmt.Errorf("%s does not follow by %q from %q", f.key, rule, m[6])
	case rule == "PR":
		c.premises = append(c.premises, f)
	}
	c.lines = append(c.lines, line{f, c.scope})
	return nil
}

// enter closes and opens subproofs for the next line.
func (c *checker) enter(depth int, assumption bool) error {
	outer := depth
	if assumption {
		outer--
	}
	if outer < 0 || outer > c.scope.depth {
		return errors.New("its scope bars do not go with the assumptions")
	}
	for c.scope.depth > outer {
		c.scope.closed = true
		c.scope.last = len(c.lines)
		c.scope = c.scope.outer
	}
	if assumption {
		c.scope = &scope{outer: c.scope, depth: depth, first: len(c.lines) + 1}
	}
	return nil
}

// A citation is a line's formula, or a subproof's assumption and last formula.
type citation struct{ assumed, shown *formula }

func (c *checker) cited(text string) ([]citation, error) {
	var all []citation
	for word := range strings.FieldsSeq(strings.NewReplacer(",", " ", "–", "-").Replace(text)) {
		from, to, isRange := strings.Cut(word, "-")
		first, _ := strconv.Atoi(from) // 0 is no line
		last, _ := strconv.Atoi(to)
		if first < 1 || first > len(c.lines) {
			return nil, fmt.Errorf("%s is not an earlier line", word)
		}
		start := c.lines[first-1]
		s := start.scope
		switch {
		case !isRange && !s.closed:
			all = append(all, citation{shown: start.formula})
		case !isRange:
			return nil, fmt.Errorf("%s is out of scope", word)
		case !s.closed || s.first != first || s.last != last || c.lines[last-1].scope != s:
			return nil, fmt.Errorf("%s is not a finished subproof", word)
		case s.outer.closed:
			return nil, fmt.Errorf("%s is out of scope", word)
		default:
			all = append(all, citation{start.formula, c.lines[last-1].formula})
		}
	}
	return all, nil
}
