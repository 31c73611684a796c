package goal

import (
	"maps"
	"slices"

	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
)

// A summary is as much of a page, or of a section, as fits some rows.
type summary struct {
	rows []row
	// cut says that something is left out, and namesKey that a row says how to see it.
	cut, namesKey bool
	// lacksFigure says that the rule's figure is left out, which is not worth a key.
	lacksFigure bool
}

func (s summary) whole() bool { return !s.cut && !s.lacksFigure }

// summary shares out the rows. Conclusions come first, and then the hypotheses
// that were matched. Where it leaves something out, it names the key.
func (p *page) summary(height int, key string) summary {
	parts := make([]summary, len(p.sections))
	free := height
	give := func(k kind, abridge func(s section, rows int) summary) {
		for i, s := range p.sections {
			if s.kind == k {
				free += len(parts[i].rows)
				parts[i] = abridge(s, free)
				free -= len(parts[i].rows)
			}
		}
	}
	most := func(s section, rows int) summary { return p.abridge(s, rows, key) }
	give(conclusions, most)
	give(warnings, most)
	give(hypotheses, func(s section, rows int) summary { return p.abridge(s, min(p.leastRows(s, rows), (rows+1)/2), key) })
	for _, k := range []kind{changes, ruleUse, hypotheses} {
		give(k, most)
	}
	give(figure, p.wholeOrNothing)
	give(spacing, p.wholeOrNothing)

	var all summary
	for i, part := range parts {
		all.rows = append(all.rows, part.rows...)
		k := p.sections[i].kind
		all.cut = all.cut || part.cut && k < figure
		all.lacksFigure = all.lacksFigure || part.cut && k == figure
		all.namesKey = all.namesKey || part.namesKey
	}
	return all
}

// leastRows counts, up to about most, the rows of the matched entries and one for the rest.
func (p *page) leastRows(s section, most int) int {
	rows := min(s.count-len(s.matched), 1)
	for _, i := range s.matched[:min(len(s.matched), most)] {
		rows += len(s.at(i).rows(p.room, max(most-rows, 0)))
	}
	return rows
}

func (p *page) wholeOrNothing(s section, height int) summary {
	rows := p.firstRows(s, height+1)
	if len(rows) > height {
		return summary{cut: true}
	}
	return summary{rows: rows}
}

func (p *page) firstRows(s section, most int) (rows []row) {
	for i := 0; i < s.count && len(rows) < most; i++ {
		rows = append(rows, s.at(i).rows(p.room, most-len(rows))...)
	}
	return rows
}

// abridge gives a whole section if it fits. If not, it gives the matched entries,
// then the first of the others, and a row that says what is missing.
func (p *page) abridge(s section, height int, key string) summary {
	if height <= 0 {
		return summary{cut: true}
	}
	if whole := p.wholeOrNothing(s, height); !whole.cut {
		return whole
	}
	// A row of what is left out is worth less than the only row of what is not.
	marks := height > 1 || s.kind == hypotheses && len(s.matched) == 0
	free := height
	if marks {
		free--
	}
	shown := map[int][]row{}
	missing := s.count
	for _, i := range s.byInterest(height) {
		rows := s.at(i).rows(p.room, free+1)
		if len(rows) > free {
			if _, matched := slices.BinarySearch(s.matched, i); matched || len(shown) == 0 {
				shown[i] = p.unfinished(rows[:free])
			}
			break
		}
		shown[i] = rows
		free -= len(rows)
		missing--
	}
	abridged := summary{cut: true, namesKey: marks}
	for _, i := range slices.Sorted(maps.Keys(shown)) {
		abridged.rows = append(abridged.rows, shown[i]...)
	}
	if marks {
		abridged.rows = append(abridged.rows, p.moreRow(s, missing, key))
	}
	if s.kind == hypotheses || s.kind == conclusions {
		abridged.rows[0].lead = withSign(abridged.rows[0].lead, s.at(0).lead)
	}
	return abridged
}

// byInterest lists the matched entries and then the others, up to most of each.
func (s section) byInterest(most int) []int {
	order := slices.Clone(s.matched[:min(len(s.matched), most)])
	for i := range min(s.count, most) {
		if !slices.Contains(order, i) {
			order = append(order, i)
		}
	}
	return order
}

// unfinished ends the last of some rows in "…".
func (p *page) unfinished(rows []row) []row {
	if len(rows) > 0 {
		last := &rows[len(rows)-1]
		last.text = p.room.Of(p.room.Width - fit.Width(last.lead)).Clip(last.text + " …")
	}
	return rows
}

func (p *page) moreRow(s section, missing int, key string) row {
	text := "… press " + key + " for the rest"
	if s.count > 1 {
		text = "… " + english.Number(missing) + " more: press " + key
	}
	lead := ""
	if s.kind == hypotheses || s.kind == conclusions {
		lead = fit.Spaces(fit.Width(s.at(0).lead))
	}
	return row{lead, text, themes.Title, themes.Dim}
}

// withSign writes a side's sign, which ends in a space, over the start of a lead as wide as it.
func withSign(lead, sign string) string {
	leadRunes, signRunes := []rune(lead), []rune(sign)
	if len(signRunes) > 0 {
		copy(leadRunes, signRunes[:len(signRunes)-1])
	}
	return string(leadRunes)
}
