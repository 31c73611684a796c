package pane

// Vertical returns how many rows a key moves by in a list with pages of some height.
func Vertical(name string, page int) (rows int, ok bool) {
	const far = 1 << 30
	switch name {
	case "up", "k":
		return -1, true
	case "down", "j":
		return 1, true
	case "pgup":
		return -page, true
	case "pgdown":
		return page, true
	case "home":
		return -far, true
	case "end":
		return far, true
	}
	return 0, false
}

// Window returns the rows of a list to show, from first up to but without end,
// so that the selected one is near the middle.
func Window(selected, count, height int) (first, end int) {
	first = max(min(selected-height/2, count-height), 0)
	return first, min(count, first+height)
}
