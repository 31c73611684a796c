package fitch

import "github.com/zippy/zippy/logic"

const reiteration = "R"

// textbookName names the rule by which c follows from the parts, in that order, or returns "".
func textbookName(parts []part, c *logic.Formula) string {
	layout := ""
	for _, p := range parts {
		switch len(p.assumes) {
		case 0:
			layout += "line "
		case 1:
			layout += "subproof "
		default:
			return ""
		}
	}
	switch layout {
	case "":
		if c == logic.True() {
			return "⊤I"
		}
	case "line ":
		return fromLine(parts[0].shows, c)
	case "line line ":
		return fromLines(parts[0].shows, parts[1].shows, c)
	case "subproof ":
		return fromSubproof(parts[0].assumes[0], parts[0].shows, c)
	case "subproof subproof ":
		a, b := parts[0].assumes[0], parts[1].assumes[0]
		if c == logic.Iff(a, b) && parts[0].shows == b && parts[1].shows == a {
			return "↔I"
		}
	case "line subproof subproof ":
		cases := logic.Or(parts[1].assumes[0], parts[2].assumes[0])
		if parts[0].shows == cases && parts[1].shows == c && parts[2].shows == c {
			return "∨E"
		}
	}
	return ""
}

func fromLine(a, c *logic.Formula) string {
	switch {
	case a == c:
		return reiteration
	case a == logic.False():
		return "X"
	case joins(a, logic.OpAnd, c):
		return "∧E"
	case joins(c, logic.OpOr, a):
		return "∨I"
	}
	return ""
}

func joins(f *logic.Formula, op logic.Op, operand *logic.Formula) bool {
	return f.Op() == op && (f.Left() == operand || f.Right() == operand)
}

func fromLines(a, b, c *logic.Formula) string {
	switch {
	case c == logic.And(a, b):
		return "∧I"
	case a == logic.Not(b) && c == logic.False():
		return "¬E"
	case a == logic.Implies(b, c):
		return "→E"
	case a == logic.Iff(b, c), a == logic.Iff(c, b):
		return "↔E"
	}
	return ""
}

func fromSubproof(a, b, c *logic.Formula) string {
	switch {
	case b == logic.False() && c == logic.Not(a):
		return "¬I"
	case c == logic.Implies(a, b):
		return "→I"
	case b == logic.False() && a == logic.Not(c):
		return "IP"
	}
	return ""
}

// nameFor is what to call a rule on the line that it writes. ¬A is A → ⊥, so a
// rule for → can work on a negation; the reader sees ¬, and expects its rule.
func nameFor(name string, f *logic.Formula) string {
	_, negation := f.Negated()
	switch {
	case name == "→I" && negation:
		return "¬I"
	case name == "→E" && f == logic.False():
		return "¬E"
	}
	return name
}
