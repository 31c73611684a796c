package sheet

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
)

// A Table has a row for each hand-in, with a result for each exercise.
type Table struct {
	Exercises []string
	Rows      [][]Result
}

// Lines draws the table with its totals, and then the reasons. If it would be too
// wide, exercises go by their numbers and marks by their initials.
func (t Table) Lines(room fit.Room) []string {
	if len(t.Rows) == 0 {
		return nil
	}
	var names, numbers, key []string
	for i, name := range t.Exercises {
		names = append(names, source.Visible(name))
		numbers = append(numbers, strconv.Itoa(i+1))
		key = append(key, numbers[i]+" "+names[i])
	}
	lines := t.grid(room, names, func(m Mark) string { return string(m) })
	if fit.Width(lines[0]) > room.Columns() {
		lines = t.grid(room, numbers, func(m Mark) string { return string(m[:1]) })
		lines = append(lines, "")
		lines = append(lines, room.Wrap("Exercises: "+strings.Join(key, ", ")+". Marks go by their initials.")...)
	}
	for _, row := range t.Rows {
		if reasons := reasonsIn(row, room); reasons != nil {
			lines = append(lines, "", source.Visible(row[0].File))
			lines = append(lines, reasons...)
		}
	}
	return lines
}

func (t Table) grid(room fit.Room, headings []string, show func(Mark) string) []string {
	cells := [][]string{slices.Concat([]string{"hand-in"}, headings, []string{"done", "assisted"})}
	for _, row := range t.Rows {
		line := []string{source.Visible(row[0].File)}
		totals := map[Mark]int{}
		for _, r := range row {
			line = append(line, show(r.Mark))
			totals[r.Mark]++
		}
		cells = append(cells, append(line, fmt.Sprintf("%d/%d", totals[Done], len(row)), strconv.Itoa(totals[Assisted])))
	}
	cells = append(cells, nil)
	for _, mark := range marks {
		line := []string{"total " + string(mark)}
		for i := range t.Exercises {
			line = append(line, strconv.Itoa(t.count(i, mark)))
		}
		cells = append(cells, line)
	}
	return align(room, cells)
}

func (t Table) count(exercise int, mark Mark) int {
	n := 0
	for _, row := range t.Rows {
		if row[exercise].Mark == mark {
			n++
		}
	}
	return n
}

// align pads cells into columns. No row is longer than the first.
func align(room fit.Room, cells [][]string) []string {
	const gap = 2
	widths := make([]int, len(cells[0]))
	for _, row := range cells {
		for i := range row {
			row[i] = room.Spell(row[i])
			widths[i] = max(widths[i], fit.Width(row[i]))
		}
	}
	lines := make([]string, len(cells))
	for n, row := range cells {
		var line strings.Builder
		for i, text := range row {
			line.WriteString(fit.Pad(text, widths[i]+gap))
		}
		lines[n] = strings.TrimRight(line.String(), " ")
	}
	return lines
}

// reasonsIn gives each reason of one hand-in once, after the exercises that have it.
func reasonsIn(row []Result, room fit.Room) []string {
	var remarks []string
	exercises := map[string][]string{}
	for _, r := range row {
		remark := r.remark()
		if remark != "" && exercises[remark] == nil {
			remarks = append(remarks, remark)
		}
		exercises[remark] = append(exercises[remark], r.Exercise)
	}
	var lines []string
	for _, remark := range remarks {
		which := strings.Join(exercises[remark], ", ")
		if len(row) > 1 && len(exercises[remark]) == len(row) {
			which = "every exercise"
		}
		for _, line := range room.Indented().Wrap(source.Visible(which + ": " + remark)) {
			lines = append(lines, "  "+line)
		}
	}
	return lines
}

// remark is what a marker should know beyond the mark, if anything.
func (r Result) remark() string {
	switch {
	case r.Mark == Done && r.Help != nil:
		return "done, though help was used on the way: " + strings.ReplaceAll(english.List(r.Help), "_", " ")
	case r.Mark == Done || r.Mark == Missing:
		return ""
	}
	return string(r.Mark) + ": " + r.Reason
}
