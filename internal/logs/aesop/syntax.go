package aesop

import (
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
)

type kind uint8

const (
	expansion kind = iota // (G1) [50%] ⋯ ⊢ target
	goalNode              // G1 [50%] ⋯ ⊢ target
	ruleNode              // R1 [50%] phase|builder|scope|name
)

// A headline is a node that stands for a goal, a rule application or an expansion.
type headline struct {
	*leantrace.Node
	kind kind
	id   int
	// subject is the target or the rule.
	subject string
}

func parseHeadline(n *leantrace.Node) (headline, bool) {
	h := headline{Node: n}
	label, rest, _ := strings.Cut(n.Body, " ")
	switch {
	case strings.HasPrefix(label, "(G") && strings.HasSuffix(label, ")"):
		h.kind, label = expansion, label[1:len(label)-1]
	case strings.HasPrefix(label, "G"):
		h.kind = goalNode
	case strings.HasPrefix(label, "R"):
		h.kind = ruleNode
	default:
		return h, false
	}
	id, err := strconv.Atoi(label[1:])
	_, subject, found := strings.Cut(rest, "%]")
	h.id, h.subject = id, leantrace.Squeeze(subject)
	return h, err == nil && found && strings.HasPrefix(rest, "[")
}

// child returns the first child whose text starts so, or nil.
func child(n *leantrace.Node, start string) *leantrace.Node {
	if n == nil {
		return nil
	}
	for _, c := range n.Children {
		if strings.HasPrefix(c.Body, start) {
			return c
		}
	}
	return nil
}

// entry returns the node for a field of the metadata, or nil.
func (h headline) entry(name string) *leantrace.Node { return child(child(h.Node, "Metadata"), name) }

// field returns a field of the metadata, or "" if the log does not have it whole.
func (h headline) field(name string) string {
	n := h.entry(name + ":")
	if n == nil || n.Open {
		return ""
	}
	return leantrace.Squeeze(n.Body[len(name)+1:])
}

// number reads a field such as "3" or "some (3)".
func (h headline) number(name string) (int, bool) {
	n, err := strconv.Atoi(strings.Trim(strings.TrimPrefix(h.field(name), "some"), " ()"))
	return n, err == nil
}

// list reads a field such as "[2, 3]".
func (h headline) list(name string) []string {
	return strings.FieldsFunc(h.field(name), func(r rune) bool { return strings.ContainsRune("#[], ", r) })
}

// A rule is what the log says of one.
type rule struct {
	name string
	// how is its phase and builder, such as "unsafe apply".
	how string
	// probability is 0 if the log does not give it.
	probability float64
}

// parseRule reads "phase|builder|scope|name", perhaps after "[50%]" or "[0/safe]".
func parseRule(text string) rule {
	var r rule
	if weight, rest, found := strings.Cut(text, "] "); found && strings.HasPrefix(weight, "[") {
		text = rest
		percent, err := strconv.ParseFloat(strings.TrimSuffix(weight[1:], "%"), 64)
		if err == nil && 0 < percent && percent <= 100 {
			r.probability = percent / 100
		}
	}
	parts := strings.SplitN(text, "|", 4)
	if len(parts) < 4 {
		r.name = strings.Trim(text, "<>")
		return r
	}
	phase, builder := parts[0], parts[1]
	r.how = phase + " " + builder
	r.name = strings.TrimPrefix(strings.TrimPrefix(parts[3], "Aesop.BuiltinRules."), "Aesop.BuiltinRule.")
	if builder == "cases" || builder == "constructors" {
		r.name = builder + " " + r.name // the name alone is a type's
	}
	if phase == "safe" {
		r.probability = 1
	}
	return r
}

// parseGoal puts each hypothesis, and the target, on one line. It drops the case's
// name, and returns "" if there is no target. Lean indents what it wraps.
func parseGoal(body string) string {
	lines := strings.Split(body, "\n")
	margin := len(body)
	for _, line := range lines[1:] {
		if text := strings.TrimLeft(line, " "); text != "" {
			margin = min(margin, len(line)-len(text))
		}
	}
	var entries []string
	start, inTarget := 0, false
	for i := 1; i <= len(lines); i++ {
		inTarget = inTarget || strings.HasPrefix(strings.TrimLeft(lines[start], " "), "⊢")
		wrapped := i < len(lines) && (inTarget || strings.HasPrefix(lines[i][min(margin, len(lines[i])):], " "))
		if wrapped {
			continue
		}
		entry := leantrace.Squeeze(strings.Join(lines[start:i], "\n"))
		if entry != "" && !strings.HasPrefix(entry, "case ") {
			entries = append(entries, entry)
		}
		start = i
	}
	switch {
	case !inTarget:
		return ""
	case len(entries) == 1:
		return strings.TrimPrefix(entries[0], "⊢ ")
	}
	return strings.Join(entries, "\n")
}

// goalBelow returns the goal that is a node's first child, or "".
func goalBelow(n *leantrace.Node) string {
	if n == nil || len(n.Children) == 0 || n.Children[0].Open {
		return ""
	}
	return parseGoal(n.Children[0].Body)
}

// goalAfter returns the goal that follows a label in one of n's children, or "".
func goalAfter(n *leantrace.Node, label string) string {
	c := child(n, label)
	if c == nil || c.Open {
		return ""
	}
	return parseGoal(c.Body[len(label):])
}

// reason returns the first paragraph of the message under a rule that failed.
func reason(n *leantrace.Node) string {
	if len(n.Children) == 0 {
		return ""
	}
	body := n.Children[len(n.Children)-1].Body
	end := 0
	for line := range strings.Lines(body) {
		if strings.TrimSpace(line) == "" {
			break
		}
		end += len(line)
	}
	return leantrace.Squeeze(body[:end])
}
