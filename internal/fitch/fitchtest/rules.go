package fitchtest

// follows reports whether the rule gives f from what it cites.
func follows(rule string, cited []citation, f *formula) bool {
	kinds := ""
	var c [3]citation
	copy(c[:], cited)
	for _, each := range cited {
		if each.assumed == nil {
			kinds += " m"
		} else {
			kinds += " i–j"
		}
	}
	a, b := c[0].shown, c[1].shown
	switch rule + kinds {
	case "PR", "AS":
		return true
	case "⊤I":
		return f.key == "⊤"
	case "R m":
		return same(f, a)
	case "X m":
		return same(a, falsum)
	case "∧I m m":
		return same(f, join("∧", a, b))
	case "∧E m":
		return a.op == "∧" && (same(f, a.left) || same(f, a.right))
	case "∨I m":
		return f.op == "∨" && (same(a, f.left) || same(a, f.right))
	case "∨E m i–j i–j":
		return same(a, join("∨", c[1].assumed, c[2].assumed)) && same(f, b) && same(f, c[2].shown)
	case "→I i–j":
		return same(f, join("→", c[0].assumed, a))
	case "→E m m":
		return same(a, join("→", b, f))
	case "↔I i–j i–j":
		return same(f, join("↔", c[0].assumed, a)) && same(f, join("↔", b, c[1].assumed))
	case "↔E m m":
		return same(a, join("↔", b, f)) || same(a, join("↔", f, b))
	case "¬I i–j":
		return same(a, falsum) && same(f, not(c[0].assumed))
	case "¬E m m":
		return same(a, not(b)) && same(f, falsum)
	case "IP i–j":
		return same(a, falsum) && same(c[0].assumed, not(f))
	}
	return false
}
