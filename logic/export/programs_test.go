package export_test

import (
	"bytes"
	"encoding/xml"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

// trials are the documents that other programs are run on.
func trials() []export.Document {
	docs := []export.Document{awkward(), awkwardModel(), bulky(), alphabets()}
	named := samples()
	for _, name := range slices.Sorted(maps.Keys(named)) {
		docs = append(docs, named[name])
	}
	for seed, theorems := 0, 0; theorems < 20; seed++ {
		if goal := logictest.Sequent(3).Example(seed); logictest.Tautology(goal.Formula()) {
			docs, theorems = append(docs, derived("theorem", "proved", drawtest.Derive(goal))), theorems+1
		}
	}
	for seed := range 20 {
		docs = append(docs, documents().Example(seed))
	}
	return docs
}

// alphabets fills a line with each character that LaTeX may have a glyph for,
// so that one which is missing, or wider than was reckoned, shows in the log.
func alphabets() export.Document {
	var doc export.Document
	for _, span := range [][2]rune{{' ', 'ſ'}, {'Α', 'ω'}, {'Ё', 'ё'}, {'′', '‴'}, {'⁰', 'ₜ'}} {
		for r := span[0]; r <= span[1]; r++ {
			name := "x" + strings.Repeat(string(r), 90)
			doc.Goals, doc.Assumes = append(doc.Goals, drawtest.Goal(logic.Atom(name))), append(doc.Assumes, name)
		}
	}
	return doc
}

func TestPdflatexSetsEverythingInsideTheMargins(t *testing.T) {
	if exec.Command(logictest.Program(t, "kpsewhich"), "bussproofs.sty").Run() != nil {
		t.Skip("the LaTeX package bussproofs is not installed")
	}
	// Every document has the same preamble, so one run can set them all.
	const begin, end = "\\begin{document}\n", "\\end{document}\n"
	var all strings.Builder
	for i, doc := range trials() {
		preamble, body, _ := strings.Cut(formats["tex"].of(t, doc), begin)
		if i == 0 {
			all.WriteString(preamble + begin)
		}
		all.WriteString(strings.TrimSuffix(body, end) + "\\clearpage\n")
	}
	all.WriteString("\\typeout{Reached the end}" + end)
	typeset(t, all.String())
}

// typeset fails unless pdflatex sets the whole document with no complaint.
func typeset(t *testing.T, document string) {
	t.Helper()
	pdflatex, dir := logictest.Program(t, "pdflatex"), t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "all.tex"), []byte(document), 0o644); err != nil {
		t.Fatal(err)
	}
	run := exec.Command(pdflatex, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "all.tex")
	run.Dir = dir
	if out, err := run.CombinedOutput(); err != nil || !bytes.Contains(out, []byte("Reached the end")) {
		t.Fatalf("%v:\n%s", err, out[max(len(out)-2000, 0):])
	}
	log, err := os.ReadFile(filepath.Join(dir, "all.log"))
	if err != nil {
		t.Fatal(err)
	}
	for _, complaint := range regexp.MustCompile(`(Overfull|Missing character|Warning|\d+pk>).*\n.*`).FindAll(log, 20) {
		t.Errorf("%s", complaint)
	}
}

// Graphviz must read each label as the text that the SVG export shows.
func TestGraphvizDrawsTheSameNodes(t *testing.T) {
	docs := slices.DeleteFunc(trials(), func(doc export.Document) bool { return len(doc.Goals) > 2 })
	var graphs strings.Builder
	for _, doc := range docs {
		graphs.WriteString(formats["dot"].of(t, doc))
	}
	run := exec.Command(logictest.Program(t, "dot"), "-Tsvg")
	var complaints bytes.Buffer
	run.Stdin, run.Stderr = strings.NewReader(graphs.String()), &complaints
	out, err := run.Output()
	if err != nil || bytes.Contains(complaints.Bytes(), []byte("Warning:")) {
		t.Fatalf("%v: %s", err, &complaints)
	}
	decoder := xml.NewDecoder(bytes.NewReader(out))
	for i, doc := range docs {
		var drawn struct {
			Groups []struct {
				Class string   `xml:"class,attr"`
				Lines []string `xml:"text"`
			} `xml:"g>g"`
		}
		if err := decoder.Decode(&drawn); err != nil {
			t.Fatalf("graph %d: %v", i, err)
		}
		var got []string
		for _, g := range drawn.Groups {
			if g.Class == "node" {
				got = append(got, strings.Join(g.Lines, ""))
			}
		}
		if want := pictureOf(t, doc).labels(); !slices.Equal(sortedWords(got), sortedWords(want)) {
			t.Errorf("graph %d: got %q, want %q", i, got, want)
		}
	}
}

// sortedWords forgets the order of labels, and how their spaces are written.
func sortedWords(labels []string) []string {
	words := make([]string, len(labels))
	for i, label := range labels {
		words[i] = strings.Join(strings.Fields(label), " ")
	}
	slices.Sort(words)
	return words
}
