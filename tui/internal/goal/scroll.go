package goal

import "cmp"

// A place is a row of a page, found without wording those before it.
type place struct{ section, entry, row int }

func (a place) compare(b place) int {
	return cmp.Or(cmp.Compare(a.section, b.section), cmp.Compare(a.entry, b.entry), cmp.Compare(a.row, b.row))
}

// mostEntryRows bounds the scrolling through one term, which sharing can make exponentially long.
const mostEntryRows = 1000

func (p *page) entryRows(at place, most int) []row {
	return p.sections[at.section].at(at.entry).rows(p.room, min(most, mostEntryRows))
}

// nextEntry goes past the last section at the end of the page.
func (p *page) nextEntry(at place) place {
	if at.entry+1 < p.sections[at.section].count {
		return place{at.section, at.entry + 1, 0}
	}
	return place{section: at.section + 1}
}

func (p *page) holds(at place) bool {
	return at.section < len(p.sections) && at.entry < p.sections[at.section].count
}

// read returns up to most rows from a place on, and the place after them.
func (p *page) read(at place, most int) (rows []row, after place) {
	for p.holds(at) && len(rows) < most {
		wanted := most - len(rows)
		rest := p.entryRows(at, at.row+wanted+1)
		rest = rest[min(at.row, len(rest)):]
		if len(rest) > wanted {
			at.row += wanted
			return append(rows, rest[:wanted]...), at
		}
		rows = append(rows, rest...)
		at = p.nextEntry(at)
	}
	return rows, at
}

// back returns the place some rows before another, or the first.
func (p *page) back(at place, rows int) place {
	for rows > at.row {
		rows -= at.row
		switch {
		case at.entry > 0:
			at.entry--
		case at.section > 0:
			at.section--
			at.entry = p.sections[at.section].count - 1
		default:
			return place{}
		}
		at.row = len(p.entryRows(at, mostEntryRows))
	}
	at.row -= rows
	return at
}

// lastTop is the top row when the end of the page is in sight.
func (p *page) lastTop(height int) place { return p.back(place{section: len(p.sections)}, height) }

// scroll moves the top row down, or for a negative count up.
func (p *page) scroll(top place, by, height int) place {
	if !p.holds(top) {
		return place{}
	}
	if by < 0 {
		return p.back(top, -by)
	}
	_, top = p.read(top, by)
	if _, end := p.read(top, height); p.holds(end) {
		return top
	}
	if last := p.lastTop(height); last.compare(top) < 0 {
		return last
	}
	return top
}

// scrolled returns the rows from top on. While hypotheses reach to the last of
// them, their conclusion takes its place, and up to half of the rows.
func (p *page) scrolled(top place, height int) []row {
	rows, after := p.read(top, height)
	if !p.holds(after) || p.sections[top.section].kind != hypotheses {
		return rows
	}
	concluding := top.section + 1
	_, reached := p.read(top, height-1)
	if reached.section > top.section {
		return rows
	}
	pinned := p.abridge(p.sections[concluding], height/2, "j").rows
	return append(rows[:len(rows)-len(pinned)], pinned...)
}
