// Package notes chooses which of a file's notes on its input to show with a
// goal and its verdict, and keeps a reader from being told one twice.
package notes

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/parser"
)

// A Note is worded, with its place, when its String is asked for.
type Note struct {
	fmt.Stringer
	Kind parser.NoteKind
}

type worded string

func (w worded) String() string { return string(w) }

// Texts words notes.
func Texts(notes []Note) []string {
	var texts []string
	for _, note := range notes {
		texts = append(texts, note.String())
	}
	return texts
}

// A Book has the notes of one file. It is immutable.
type Book struct {
	file *problem.File
	// shared bear on every goal.
	shared []Note
}

// Of returns the notes of a file.
func Of(file *problem.File) *Book {
	b := &Book{file: file}
	var teller Teller
	for _, note := range file.Notes {
		b.shared = append(b.shared, teller.Fresh([]Note{{note, note.Kind}})...)
	}
	return b
}

// OnReading returns the notes that bear on a goal whatever its verdict.
func (b *Book) OnReading(goal problem.Goal) []Note {
	notes := slices.Clip(b.shared)
	for _, note := range goal.Notes {
		if !note.IfDecisive {
			notes = append(notes, Note{note, note.Kind})
		}
	}
	return notes
}

// All returns the notes that need no verdict, each once.
func (b *Book) All() []Note {
	var teller Teller
	notes := teller.Fresh(b.shared)
	unshared := Book{file: b.file}
	for _, goal := range b.file.Goals {
		notes = append(notes, teller.Fresh(unshared.OnReading(goal))...)
	}
	return notes
}

// OnRefutation returns the note of a false goal that would hold if T, F, 1 and 0 were truth values.
func (b *Book) OnRefutation(ctx context.Context, goal problem.Goal) []Note {
	i := slices.IndexFunc(goal.Notes, func(n parser.Note) bool { return n.IfDecisive })
	if i < 0 {
		return nil
	}
	// The verdict is in hand, and must not wait long for a remark.
	ctx, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	for _, s := range goal.Sequents {
		result, err := decide.Decide(ctx, b.file.Options.Logic, withTruthValues(s))
		if err != nil || !result.Valid {
			return nil
		}
	}
	return []Note{{goal.Notes[i], goal.Notes[i].Kind}}
}

// withTruthValues assumes T and 1, and denies F and 0.
func withTruthValues(s logic.Sequent) logic.Sequent {
	left := slices.Clone(s.Left)
	for _, atom := range logic.Atoms(s.Formulas()...) {
		switch value, ok := parser.TruthAtom(atom.Name()); {
		case !ok || len(atom.Args()) > 0:
		case value:
			left = append(left, atom)
		default:
			left = append(left, logic.Not(atom))
		}
	}
	return logic.NewSequent(left, s.Right)
}

const ofVerdict parser.NoteKind = "verdict"

// OnVerdict makes notes that qualify one verdict, and so are told with every verdict that has them.
func OnVerdict(texts []string) []Note {
	var notes []Note
	for _, text := range texts {
		notes = append(notes, Note{worded(source.Visible(text)), ofVerdict})
	}
	return notes
}

const unsound parser.NoteKind = "unsound"

// OnProof notes each of a proof's assumptions that is not declared as an axiom. Their names must be sorted.
func (b *Book) OnProof(assumes []string) []Note {
	if len(assumes) == 0 {
		return nil
	}
	var notes []Note
	for _, e := range b.file.Entries {
		if e.Rule == nil || e.Rule.Axiom || e.At == nil || len(notes) == problem.MostNotes {
			continue
		}
		if _, used := slices.BinarySearch(assumes, e.Name); used {
			text := fmt.Sprintf(`the proof rests on the rule %s, which does not follow from %v logic; "zippy-tui check" shows a counterexample, and if it is meant as an assumption, write "axiom" for "rule"`,
				e.Name, b.file.Options.Logic)
			notes = append(notes, Note{worded(e.At(text).Error()), unsound})
		}
	}
	return notes
}

// A Teller remembers which notes of one file a reader has been told. The zero Teller is ready.
type Teller struct {
	told map[parser.NoteKind][]string
}

// Fresh returns the notes that are still to be told. The last that a kind has room for says so.
func (t *Teller) Fresh(notes []Note) []Note {
	var fresh []Note
	for _, note := range notes {
		if note.Kind == ofVerdict {
			fresh = append(fresh, note)
			continue
		}
		told := t.told[note.Kind]
		if len(told) == problem.MostNotes {
			continue
		}
		text := note.String()
		if slices.Contains(told, text) {
			continue
		}
		if t.told == nil {
			t.told = map[parser.NoteKind][]string{}
		}
		t.told[note.Kind] = append(told, text)
		if len(told) == problem.MostNotes-1 {
			text = strings.TrimSuffix(text, noMore) + noMore
		}
		fresh = append(fresh, Note{worded(text), note.Kind})
	}
	return fresh
}

const noMore = " (no more notes of this kind are shown)"
