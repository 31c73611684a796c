package workbench

import (
	"io"

	"github.com/zippy/zippy/logic/export"
)

// sheetWriters has the formats that make one document of many problems.
var sheetWriters = map[string]func(io.Writer, []export.Document) error{
	"latex":       export.LaTeXSheet,
	"fitch-latex": export.FitchLaTeX,
}

// TakesSheet reports whether [Solutions] can be written in a format.
func TakesSheet(format string) bool { return sheetWriters[format] != nil }

// Solutions gathers the work on several problems. It keeps no search tree alive.
type Solutions struct{ docs []export.Document }

// Add puts one more problem at the end.
func (s *Solutions) Add(w Work) { s.docs = append(s.docs, w.document(false)) }

// Export writes one document, in a format that [TakesSheet], or nothing if there is no problem.
func (s *Solutions) Export(out io.Writer, format string) error {
	if len(s.docs) == 0 {
		return nil
	}
	return withFitchAdvice(sheetWriters[format](out, s.docs))
}
