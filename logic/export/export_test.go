package export_test

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

func ExampleText() {
	p := logic.Atom("p")
	goal := logic.NewSequent([]*logic.Formula{p}, []*logic.Formula{p})
	proof := &logic.Derivation{Goal: goal, Rule: &logic.Rule{Name: "Assm"}}
	doc := export.Document{Goals: []logic.Sequent{goal}, Verdict: "proved", Proofs: []*logic.Derivation{proof}}
	if err := export.Text(os.Stdout, doc); err != nil {
		panic(err)
	}
	// Output:
	// Goal:     p ⊢ p
	// Logic:    classical
	// Verdict:  proved
	//
	// Derivation
	//
	// ───── Assm
	// p ⊢ p
}

func TestSamples(t *testing.T) {
	docs := samples()
	for _, file := range strings.Fields(`proof.txt proof.tex proof.json proof.dot unfinished.txt unfinished.tex unfinished.json
		assignment.tex assignment.svg kripke.txt kripke.tex kripke.json kripke.dot kripke.svg search.json search.dot search.svg`) {
		name, extension, _ := strings.Cut(file, ".")
		drawtest.Golden(t, file, formats[extension].of(t, docs[name]))
	}
}

func TestOutputIsFitForATerminal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := documents().Draw(t, "document")
		for extension, f := range formats {
			out := f.of(t, doc)
			unfit := func(r rune) bool {
				return r != '\n' && unicode.IsControl(r) || r == '\u202e' || extension == "tex" && r > unicode.MaxASCII
			}
			if !utf8.ValidString(out) || strings.ContainsFunc(out, unfit) || !strings.HasSuffix(out, "\n") {
				t.Fatalf("%s: %q", extension, out)
			}
		}
	})
}

func TestMalformedDocumentsWriteNothing(t *testing.T) {
	m, goal := drawtest.Fork()
	astray := refutedBy(m, goal)
	astray.Refuted = 1
	for want, doc := range map[string]export.Document{
		"goal 1 has no derivation": {Proofs: []*logic.Derivation{nil}},
		"goal 2 of 1":              astray,
		"malformed":                refutedBy(logic.Model{Worlds: []logic.World{{Next: []int{7}}}}, goal),
	} {
		for extension, f := range formats {
			var out bytes.Buffer
			if err := f(&out, doc); err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
				t.Errorf("%s: wrote %d bytes with the error %v, want %q", extension, out.Len(), err, want)
			}
		}
	}
}

func TestAGoalAloneIsADocument(t *testing.T) {
	doc := export.Document{Goals: []logic.Sequent{drawtest.Goal(logic.Atom("rain"))}, Verdict: "limit"}
	for extension, f := range formats {
		if out := f.of(t, doc); !strings.Contains(out, "rain") || !strings.Contains(out, "limit") {
			t.Errorf("%s: %s", extension, out)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, os.ErrClosed }

func TestWriteErrorsAreReturned(t *testing.T) {
	for extension, f := range formats {
		if err := f(fullDisk{}, samples()["proof"]); !errors.Is(err, os.ErrClosed) {
			t.Errorf("%s: got %v", extension, err)
		}
	}
}

// Each document is exported in less than 100 MB, or refused before a byte is written.
func TestExtremes(t *testing.T) {
	const depth = 100_000
	p := logic.Atom("p")
	alone := func(f *logic.Formula) export.Document {
		return derived("", "searching", &logic.Derivation{Goal: drawtest.Goal(f)})
	}
	nested, term, tree := p, p, &export.Node{Kind: "state"}
	tower := logic.Model{Worlds: make([]logic.World, depth+1)}
	for i := range depth {
		nested, term = logic.Not(logic.Or(nested, p)), logic.Atom("s", term)
		tree = &export.Node{Kind: "state", Children: []*export.Node{tree}}
		tower.Worlds[i].Next = []int{i + 1}
	}
	shared := drawtest.Chain(1)
	for range 100 {
		shared = drawtest.Step("twice", shared.Goal, shared, shared)
	}
	deepTree := alone(p)
	deepTree.Tree = tree
	fork, _ := drawtest.Fork()

	for name, c := range map[string]struct {
		doc     export.Document
		refused []string
	}{
		"deep formula":              {doc: alone(nested)},
		"deep argument":             {doc: alone(term)},
		"deep derivation":           {doc: derived("", "searching", drawtest.Chain(depth))},
		"deep tree":                 {doc: deepTree},
		"deep model":                {doc: refutedBy(tower, drawtest.Goal(logic.Not(logic.Not(p))))},
		"model of a deep formula":   {doc: refutedBy(fork, drawtest.Goal(nested))},
		"exponential derivation":    {doc: derived("", "searching", shared)},
		"exponential formula":       {alone(drawtest.Doubled(200)), []string{"txt", "tex", "json"}},
		"model of such a formula":   {refutedBy(fork, drawtest.Goal(drawtest.Doubled(200))), []string{"txt", "tex", "json"}},
		"sequent of a great length": {alone(drawtest.Doubled(18)), []string{"tex"}},
	} {
		for extension, f := range formats {
			var size byteCount
			err := f(&size, c.doc)
			if slices.Contains(c.refused, extension) {
				if !errors.Is(err, export.ErrTooLarge) || size > 0 {
					t.Errorf("%s as %s: %d bytes and the error %v, want a refusal", name, extension, size, err)
				}
			} else if err != nil || size == 0 || size > 100e6 {
				t.Errorf("%s as %s: %d bytes and the error %v", name, extension, size, err)
			}
		}
	}
}

type byteCount int

func (n *byteCount) Write(p []byte) (int, error) {
	*n += byteCount(len(p))
	return len(p), nil
}
