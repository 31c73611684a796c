package export

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// ErrNoFitchForm is wrapped by the error for a derivation in a sequent
// calculus. Nothing has been written when it is returned.
var ErrNoFitchForm = fitch.ErrNoForm

// Fitch writes doc as text, with its natural deductions in Fitch form: numbered
// lines, scope bars and citations, as in the textbook "forall x: Calgary". Past
// 32 million characters of formulas the error wraps [ErrTooLarge].
func Fitch(w io.Writer, doc Document) error {
	return fitchText(w, doc, fit.Room{Width: textColumns})
}

// FitchASCII is [Fitch] in ASCII alone.
func FitchASCII(w io.Writer, doc Document) error {
	return fitchText(w, doc, fit.Room{Width: textColumns, ASCII: true})
}

func fitchText(w io.Writer, doc Document, room fit.Room) error {
	full, err := new(speller).fitch(doc)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	for _, field := range full.heading() {
		fmt.Fprintf(out, "%-9s %s\n", field.Term+":", room.Spell(field.Text))
	}
	section := func(title string, lines []string) {
		fmt.Fprintf(out, "\n%s\n\n%s\n", title, strings.Join(lines, "\n"))
	}
	layout := fitch.Layout{Room: room, Text: func(f *logic.Formula) string { return full.texts[f] }}
	for i, p := range full.forms {
		section(doc.section("Proof", i), p.Lines(layout))
	}
	if doc.Model != nil {
		section(doc.section("Countermodel", doc.Refuted), draw.Model(doc.Logic, *doc.Model, doc.Goals[doc.Refuted], room))
	}
	return out.Flush()
}

// writtenFitch is a document with its derivations in Fitch form, and their formulas spelt out.
type writtenFitch struct {
	written
	forms []fitch.Proof
	texts map[*logic.Formula]string
}

func (s *speller) fitch(doc Document) (writtenFitch, error) {
	if err := doc.wellFormed(); err != nil {
		return writtenFitch{}, err
	}
	full := writtenFitch{texts: map[*logic.Formula]string{}}
	for _, d := range doc.Proofs {
		p, err := fitch.New(d)
		if err != nil {
			return full, err
		}
		values := fillers(doc.Goals, draw.Flatten(d))
		for _, line := range p {
			full.texts[line.Formula] = s.formula(values.Apply(line.Formula))
		}
		full.forms = append(full.forms, p)
	}
	doc.Proofs = nil // their sequents repeat every line in scope, so they are not spelt
	var err error
	full.written, err = s.document(doc)
	return full, err
}

// heading lists what stands above the proofs.
func (doc writtenFitch) heading() []fit.Pair {
	var fields []fit.Pair
	add := func(label, text string) {
		if text != "" {
			fields = append(fields, fit.Pair{Term: label, Text: source.Visible(text)})
		}
	}
	add("Problem", doc.Name)
	for i, goal := range doc.goals {
		add(doc.goalLabel(i), goal)
	}
	add("Logic", doc.Logic.String())
	add("Verdict", doc.verdict())
	add("Assumes", strings.Join(doc.Assumes, ", "))
	add("Note", strings.Join(doc.Notes, "; "))
	return fields
}

func (doc writtenFitch) verdict() string {
	gaps := 0
	for _, p := range doc.forms {
		for _, line := range p {
			if line.Kind == fitch.Gap {
				gaps++
			}
		}
	}
	if gaps == 0 {
		return doc.outcome()
	}
	return doc.Verdict + ", with " + english.Count(gaps, "gap")
}
