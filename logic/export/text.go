package export

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
)

const textColumns = 100

// Text writes doc for people to read, at 100 columns: a heading, and then the
// derivations or the countermodel. Derivations are written in full; past 32
// million characters of formulas the error wraps [ErrTooLarge].
func Text(w io.Writer, doc Document) error {
	full, err := new(speller).document(doc)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	field := func(label, value string) {
		if value == "" {
			return
		}
		const margin = 10
		label += ":"
		for _, line := range fit.Wrap(value, textColumns-margin) {
			fmt.Fprintf(out, "%-*s%s\n", margin, label, line)
			label = ""
		}
	}
	section := func(title string, lines []string) {
		fmt.Fprintf(out, "\n%s\n\n", title)
		for _, line := range lines {
			fmt.Fprintln(out, line)
		}
	}

	field("Problem", source.Visible(doc.Name))
	for i, goal := range full.goals {
		field(doc.goalLabel(i), goal)
	}
	field("Logic", doc.Logic.String())
	field("Verdict", source.Visible(full.outcome()))
	field("Assumes", source.Visible(strings.Join(doc.Assumes, ", ")))
	field("Note", source.Visible(strings.Join(doc.Notes, "; ")))

	options := fit.Room{Width: textColumns}
	for i, p := range full.proofs {
		section(doc.section("Derivation", i), draw.Steps(p.steps, p.goals, options))
	}
	if doc.Model != nil {
		section(doc.section("Countermodel", doc.Refuted), draw.Model(doc.Logic, *doc.Model, doc.Goals[doc.Refuted], options))
	}
	return out.Flush()
}
