package sheet

import (
	"encoding/csv"
	"io"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

// CSVHeader is the first line for [WriteCSV].
const CSVHeader = "file,exercise,mark,reason\n"

// WriteCSV writes a row for each result.
func WriteCSV(w io.Writer, results []Result) error {
	rows := make([][]string, len(results))
	for i, r := range results {
		rows[i] = []string{cell(r.File), cell(r.Exercise), string(r.Mark), cell(r.Reason)}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// cell puts an apostrophe before text that a spreadsheet would take for a formula.
func cell(text string) string {
	const formulaStarts = "=+-@\t\r＝＋－＠"
	visible := source.Visible(text)
	if strings.IndexAny(strings.TrimLeft(text, " "), formulaStarts) == 0 {
		return "'" + visible
	}
	return visible
}
