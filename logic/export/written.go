package export

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

// maxWritten is the most characters that a document's formulas may take.
const maxWritten = 32_000_000

// ErrTooLarge is wrapped by the error for a document that is past a format's
// limit. Nothing has been written when it is returned.
var ErrTooLarge = picture.ErrTooLarge

// A speller writes formulas out in full until the limit is reached. After
// that it does no more work, and err is set.
type speller struct {
	used int
	err  error
}

// spell takes the number of symbols first, so that a formula that is
// exponentially large is refused without being printed.
func (s *speller) spell(symbols int, clip func(limit int) string) string {
	// ¬A counts two symbols more than A, and is one character longer.
	if s.err == nil && symbols/2 <= maxWritten-s.used {
		if text := clip(maxWritten - s.used); !fit.Clipped(text) {
			s.used += utf8.RuneCountInString(text)
			return text
		}
	}
	if s.err == nil {
		s.err = fmt.Errorf("%w: written out, its formulas take more than %d million characters", ErrTooLarge, maxWritten/1_000_000)
	}
	return ""
}

func (s *speller) formula(f *logic.Formula) string { return s.spell(f.Size(), f.Clip) }

func (s *speller) formulas(fs []*logic.Formula) []string {
	texts := make([]string, len(fs))
	for i, f := range fs {
		texts[i] = s.formula(f)
	}
	return texts
}

func (s *speller) sequent(q logic.Sequent) string {
	if s.err != nil {
		return ""
	}
	return s.spell(q.Size(), q.Clip)
}

func (s *speller) sequents(qs []logic.Sequent) []string {
	texts := make([]string, len(qs))
	for i, q := range qs {
		texts[i] = s.sequent(q)
	}
	return texts
}

// written is a document with its goals, derivations and atoms spelt out.
type written struct {
	Document
	goals  []string
	proofs []writtenProof
	model  *draw.JSONModel
}

type writtenProof struct {
	steps []draw.Step
	goals []string
}

func (s *speller) document(doc Document) (written, error) {
	if err := doc.wellFormed(); err != nil {
		return written{}, err
	}
	out := written{Document: doc, goals: s.sequents(doc.Goals)}
	for _, d := range doc.Proofs {
		p := writtenProof{steps: draw.Flatten(d)}
		for _, step := range p.steps {
			p.goals = append(p.goals, s.sequent(step.Goal))
		}
		out.proofs = append(out.proofs, p)
	}
	if doc.Model != nil {
		out.model = draw.NewJSONModel(*doc.Model, s.formula)
	}
	return out, s.err
}

// wellFormed finds the mistakes that a caller can make in filling doc in.
func (doc Document) wellFormed() error {
	for i, d := range doc.Proofs {
		if d == nil {
			return fmt.Errorf("goal %d has no derivation", i+1)
		}
	}
	if doc.Model == nil {
		return nil
	}
	if doc.Refuted < 0 || doc.Refuted >= len(doc.Goals) {
		return fmt.Errorf("the countermodel is for goal %d of %d", doc.Refuted+1, len(doc.Goals))
	}
	if _, err := kernel.Forces(*doc.Model); err != nil {
		return fmt.Errorf("the countermodel is malformed: %w", err)
	}
	return nil
}

// explain gives the account of doc's model.
func (doc Document) explain() (draw.Account, error) {
	return draw.Explain(doc.Logic, *doc.Model, doc.Goals[doc.Refuted])
}

// outcome is the verdict, with what a reader must know beside it.
func (doc written) outcome() string {
	open := 0
	for _, p := range doc.proofs {
		for _, s := range p.steps {
			if s.Open() {
				open++
			}
		}
	}
	var remarks []string
	if open > 0 {
		remarks = append(remarks, english.Count(open, "open goal"))
	}
	if len(doc.Assumes) > 0 {
		remarks = append(remarks, english.Count(len(doc.Assumes), "assumed rule"))
	}
	if remarks == nil {
		return doc.Verdict
	}
	return doc.Verdict + ", with " + strings.Join(remarks, " and ")
}

// section is the heading for the derivation or countermodel of goal i.
func (doc Document) section(what string, i int) string {
	if len(doc.Goals) > 1 {
		return fmt.Sprintf("%s of goal %d", what, i+1)
	}
	return what
}

// goalLabel is what the heading calls goal i.
func (doc Document) goalLabel(i int) string {
	if len(doc.Goals) > 1 {
		return fmt.Sprintf("Goal %d", i+1)
	}
	return "Goal"
}
