package batch

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/fit"
)

var noting = map[string]func(context.Context, Config) (Exit, error){"prove": Prove, "check": Check, "diagnose": Diagnose}

// printedBy runs a command on a file, and returns its standard output.
func printedBy(t *testing.T, command, path string, asJSON bool, flags ...problem.Setting) string {
	t.Helper()
	var out, errs bytes.Buffer
	c := Config{Args: []string{path}, Flags: flags, JSON: asJSON, Jobs: 1, Text: fit.Room{Width: 400}, Stdout: &out, Stderr: &errs}
	if _, err := noting[command](t.Context(), c); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// notesBy returns the notes of each object that a command prints.
func notesBy(t *testing.T, command, path string, flags ...problem.Setting) (all [][]string) {
	t.Helper()
	for line := range strings.Lines(printedBy(t, command, path, true, flags...)) {
		var object struct{ Notes []string }
		if err := json.Unmarshal([]byte(line), &object); err != nil {
			t.Fatal(err)
		}
		all = append(all, object.Notes)
	}
	return all
}

func problemFile(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "in.zippy")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// tableRows returns the cells of a table in testdata, without its heading.
func tableRows(t *testing.T, name string) (rows [][]string) {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("../../testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), "\t"))
	}
	return rows[1:]
}

var fewSteps = problem.Setting{Name: "max-steps", Value: "50"}

func wantNoNotes(t *testing.T, name, path string, flags ...problem.Setting) {
	t.Helper()
	for command := range noting {
		objects := notesBy(t, command, path, append(flags, fewSteps)...)
		if notes := slices.Concat(objects...); len(notes) > 0 || len(objects) == 0 {
			t.Errorf("%s %q prints %d objects, with the notes %q", command, name, len(objects), notes)
		}
	}
}

func TestPastedFilesHaveTheirNotes(t *testing.T) {
	for _, row := range tableRows(t, "pasted/expected.tsv") {
		path := filepath.Join("../../testdata/pasted", row[0])
		if row[2] == "no" {
			wantNoNotes(t, row[0], path)
			continue
		}
		for _, command := range []string{"prove", "diagnose"} {
			for i, notes := range notesBy(t, command, path) {
				if len(notes) == 0 {
					t.Errorf("%s %s: problem %d has no note", command, row[0], i+1)
				}
			}
		}
	}
}

func TestEachKindIsNotedAtItsPlace(t *testing.T) {
	for _, c := range []struct{ text, place, says string }{
		{"p -> q, r |- a -> b ==> b", "1:21", "double arrow"},
		{"p => q <-> r", "1:3", "double arrow"},
		{`p \to q \implies q`, "1:9", "double arrow"},
		{"goal a: p -> q =>\n  q", "1:16", "double arrow"},
		{"~~p <=> p <=> p & p", "1:11", "link by link"},
		{`p \equiv q \equiv r`, "1:12", "link by link"},
		{`\item $p \rightarrow q \Rightarrow q$`, "1:24", "double arrow"},
		{"1. PvQ |- P", "1:4", "write P ∨ Q"},
		{"rule ax\n---\nΓ, φ ⊢ φ, Δ\ngoal a ⊢ a", "3:4", "no variables"},
		{"p | 1", "1:5", "1 is read as an atom"},
		{"p, ~p |- q ; F |- q", "1:14", "write false"},
		{"logic intuitionistic\n~F", "2:2", "F is read as an atom"},
		{"pvq |- p", "1:1", "write p ∨ q"},
		{"~A1vBvC", "1:2", "write A1 ∨ B ∨ C"},
		{"P |- Pv(Q & R)", "1:6", "write P ∨ (…)"},
		{"rain, snow |- rainvsnow", "1:15", "write rain ∨ snow"},
		{"P |- PVQ", "1:6", "write P ∨ Q"},
		{"p; q; r ∴ p & q", "1:2", "write a comma"},
		{"goal g: p, q |-  # so\n\tp & q", "1:14", "join the two lines"},
		{"len([x | xs], n)", "1:5", "no lists"},
		{"axiom a\n---\n|- Show(Nat)\ngoal Show(socket)", "3:9", "write 'Nat'"},
		{"axiom a\n|- Eq(Int)\n---\n|- Ord(Int)\ngoal Ord(Int)", "2:7", "constant in the goals"},
		{"axiom a\n---\n|- edge(A, B)\ngoal edge(B, A)", "3:9", "constant in the goals"},
		{"axiom a\n---\n|- Rain -> Wet\ngoal Rain -> Wet", "3:4", "constant in the goals"},
		{"axiom a\n|- rain ; |- Cold\n---\n|- Snow\ngoal q", "4:4", "fits every goal"},
		{"axiom k\n---\n|- α -> β -> α\ngoal p -> q -> p", "3:4", "no variables"},
		{"rule mp\n|- p -> q ; |- p\n---\n|- q\ngoal a", "2:4", "no variables"},
		{"axiom t\n|- lt(x, y) ; |- lt(y, z)\n---\n|- lt(x, z)\ngoal lt(a, b)", "2:7", "no variables"},
		{"use lk\nrule conv 90%\n|- B -> A\n---\n|- A -> B\npriority ->R 10%\ngoal p -> p & q", "2:6", "rests on the rule conv"},
	} {
		path := problemFile(t, c.text)
		for _, command := range []string{"prove", "diagnose"} {
			notes := notesBy(t, command, path, fewSteps)[0]
			if len(notes) != 1 || !strings.HasPrefix(notes[0], path+":"+c.place+": ") || !strings.Contains(notes[0], c.says) {
				t.Errorf("%s %q has the notes %q, want one at %s with %q", command, c.text, notes, c.place, c.says)
			}
		}
	}
}

func TestLookalikesHaveNoNotes(t *testing.T) {
	for _, text := range []string{
		"(p -> q) => (~q -> ~p)", "p => q -> p", "p -> q, q => r |- p -> r", "p <-> q <-> r", "(p ≡ q) ≡ r", "p ≡ q, q ≡ r |- p ≡ r",
		"T -> T", "S -> T, T |- S", "less(0, 1)", "'T' | p", "'PvQ' |- P", "eve & avg -> dvd | SUV", "goal PvQ: p", "likes(PvQ)",
		"p ; q", "p |- q ; q |- p", "|- p ; q |- p", "p, ~p |-\nq", "  p, ~p |-\n  q", "p |-\n  q |- q", "[p | q] -> p", "f(p | q)",
		"axiom a\n---\n|- Show(?Nat)\ngoal Show(Nat)", "axiom a\n---\n|- Show('Nat')\ngoal Show(Nat)",
		"axiom a\n---\n|- mem(X, cons(X, Rest))\ngoal mem(a, nil)",
		"axiom k\n---\n|- A -> B -> A\ngoal A -> B -> A",
		"axiom efq\n|- false\n---\n|- A\ngoal p -> p", "axiom efq\n|- A ; |- ~A\n---\n|- B\ngoal p -> p",
		"axiom a\n|- p & q\n---\n|- r\ngoal r",
		"axiom a\n---\n|- edge(a, b)\naxiom b\n|- edge(a, b)\n---\n|- path(a, b)\ngoal path(c, d)",
		"use lk\nrule bad 1%\n---\n|- r\ngoal p -> p",
	} {
		wantNoNotes(t, text, problemFile(t, text))
	}
}

func TestOrdinaryInputHasNoNotes(t *testing.T) {
	for _, entry := range slices.Concat(library.Examples.List(), library.Rules.List()) {
		wantNoNotes(t, entry.Name, problemFile(t, entry.Text))
	}
	for _, rules := range library.Rules.Names() {
		wantNoNotes(t, rules, problemFile(t, "use "+rules+"\ngoal A, B |- A & (B | C)"))
	}
	for _, lesson := range library.Lessons.List() {
		for task := range strings.SplitSeq(lesson.Text, "\ntask:") {
			if text := taskProblem(task); text != "" {
				wantNoNotes(t, text, problemFile(t, text))
			}
		}
	}
	for _, row := range tableRows(t, "typed.tsv") {
		path := problemFile(t, row[0]+"\n"+row[1])
		wantNoNotes(t, row[0], path)
		wantNoNotes(t, row[0], path, problem.Setting{Name: "logic", Value: "intuitionistic"})
	}
	cases, _ := filepath.Glob("../../testdata/*.zippy") // the pattern is sound
	for _, path := range cases {
		wantNoNotes(t, path, path)
	}
}

func taskProblem(task string) string {
	var text strings.Builder
	for line := range strings.Lines(task) {
		if rest, ok := strings.CutPrefix(line, "problem:"); ok {
			text.WriteString(rest)
		}
	}
	return text.String()
}

func TestTheCorpusHasNoNotes(t *testing.T) {
	for _, file := range logictest.Corpus(t) {
		if file.Textbook() {
			wantNoNotes(t, file.Name, file.Path)
		} else if notes := notesBy(t, "check", file.Path)[0]; notes != nil { // a search would take long
			t.Errorf("%s has the notes %q", file.Name, notes)
		}
	}
}

func TestPeopleAreToldANoteOnceAndOnlyAFewOfAKind(t *testing.T) {
	for text, want := range map[string]int{
		"axiom a\n---\n|- Show(Nat)\ngoal Show(a)\ngoal Show(b)": 1,
		"p |-\n  q":                       1,
		strings.Repeat("PvQ\n", 40):       problem.MostNotes,
		strings.Repeat("PvQ & ", 9) + "p": 1,
	} {
		for command := range noting {
			path := problemFile(t, text)
			if out := printedBy(t, command, path, false); strings.Count(out, "note: "+path) != want {
				t.Errorf("%s %q should print %d notes:\n%s", command, text, want, out)
			}
		}
	}
}

func TestNotesKeepTextAsText(t *testing.T) {
	path := problemFile(t, "axiom \"a\x1b[2J%d\"\n---\n|- Show(Nat)\ngoal Show(a)")
	if notes := notesBy(t, "check", path)[0]; len(notes) != 1 || !strings.Contains(notes[0], `a\x1b[2J%d`) {
		t.Errorf("the notes are %q", notes)
	}
}
