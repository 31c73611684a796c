package fit

import (
	"strings"
	"unicode/utf8"
)

// A List is terms that are written only as far as they are needed, since there
// may be very many, and each may be very long.
type List interface {
	Len() int
	// Clip writes term i, cut off with "…" at limit characters.
	Clip(i, limit int) string
}

// RunesPerCell bounds the printing that one cell is worth. Accents take no
// cells of their own, so it is more than one.
const RunesPerCell = 3

// Clipped reports whether text, from a Clip method, was cut. Nothing that is
// written in full ends in an ellipsis.
func Clipped(text string) bool { return strings.HasSuffix(text, "…") }

// Sequent writes "left ⊢ right" on one line that fits. If that is too long, it
// keeps the turnstile, the start of the right side and the end of the left,
// as in "…, B, C ⊢ D ∧ …". It takes time in proportion to the width.
func (r Room) Sequent(left, right List) string {
	width := max(r.Width, 0)
	ellipsis := r.Spell("…")
	turnstile := "⊢"
	if left.Len() > 0 {
		turnstile = " " + turnstile
	}
	if right.Len() > 0 {
		turnstile += " "
	}
	turnstile = r.Spell(turnstile)
	wholeLeft, wholeRight := joined(left, 0, width), joined(right, 0, width)
	whole := r.Spell(wholeLeft) + turnstile + r.Spell(wholeRight)
	if !Clipped(wholeLeft) && !Clipped(wholeRight) && Fits(whole, width) {
		return whole
	}
	room := width - Width(turnstile)
	sides := min(left.Len(), 1) + min(right.Len(), 1)
	if room < Width(ellipsis)*sides {
		return clip(strings.TrimSpace(turnstile), width, ellipsis)
	}
	// The left side is sure of a third of the room, if it can use it.
	reserved := Width(r.Of(max(room/3, Width(ellipsis))).endOf(left))
	after := r.Of(room - reserved).Clip(wholeRight)
	return r.Of(room-Width(after)).endOf(left) + turnstile + after
}

// joined writes the terms from first on, but little more of them than could fit width.
func joined(terms List, first, width int) string {
	var b strings.Builder
	room := RunesPerCell*width + 2
	for i := first; i < terms.Len(); i++ {
		if i > first {
			b.WriteString(", ")
			room -= len(", ")
		}
		text := terms.Clip(i, max(room, 1))
		b.WriteString(text)
		if Clipped(text) {
			break
		}
		room -= utf8.RuneCountInString(text)
		if room <= 0 && i+1 < terms.Len() {
			return b.String() + ", …"
		}
	}
	return b.String()
}

// endOf writes as many of the last terms of a list as fit, or else the start of
// the very last.
func (r Room) endOf(terms List) string {
	count := terms.Len()
	from := func(first int) string { return r.Clip(joined(terms, first, r.Width)) }
	first := count
	used := -len(", ")
	for ; first > 0; first-- {
		text := terms.Clip(first-1, RunesPerCell*r.Width+2)
		// An invisible name counts as a cell, so that the loop ends with the room.
		used += len(", ") + max(Width(r.Spell(text)), 1)
		if used > r.Width || Clipped(text) {
			break
		}
	}
	if first == 0 || count == 1 {
		return from(0)
	}
	more := r.Spell("…, ")
	room := r.Width - Width(more)
	for ; first < count; first++ {
		if text := from(first); Width(text) <= room {
			return more + text
		}
	}
	if room > Width(more) {
		return more + r.Of(room).Clip(joined(terms, count-1, room))
	}
	return r.Spell("…")
}
