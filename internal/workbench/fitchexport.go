package workbench

import (
	"errors"
	"fmt"
	"io"

	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/logic/export"
)

// fitchDocument refuses work in a sequent calculus, unless its answer is a countermodel.
func (w Work) fitchDocument() (export.Document, error) {
	doc := w.document(false)
	if doc.Model == nil && w.Prover.Style() == fitch.Sequential {
		return doc, fitch.ErrNoForm
	}
	return doc, nil
}

func (w Work) fitchText(out io.Writer) error {
	doc, err := w.fitchDocument()
	if err != nil {
		return err
	}
	if w.ASCII {
		return export.FitchASCII(out, doc)
	}
	return export.Fitch(out, doc)
}

func (w Work) fitchLaTeX(out io.Writer) error {
	doc, err := w.fitchDocument()
	if err != nil {
		return err
	}
	return export.FitchLaTeX(out, []export.Document{doc})
}

// withFitchAdvice adds what to do to the error for a proof that has no Fitch form.
func withFitchAdvice(err error) error {
	if errors.Is(err, fitch.ErrNoForm) {
		return fmt.Errorf("%w; prove a goal that has one conclusion with --rules fitch, or export text or latex", err)
	}
	return err
}
