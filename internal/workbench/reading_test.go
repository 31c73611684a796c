package workbench

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/problem"
)

// readBack returns the session of a recording, with its goal and its number of steps.
func readBack(t *testing.T, path string) (*Session, string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	s, err := openText(t.Context(), string(data))
	if err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	file, err := problem.Load(s.Source().Input, s.Source().Flags)
	if err != nil {
		t.Fatal(err)
	}
	return s, fmt.Sprint(file.Goals[s.Source().Goal].Sequents, " ", s.Time.End())
}

// The first release saved these. In the last, a used file has rules in which Γ is a variable and _ an atom.
func TestVersion1KeepsItsReading(t *testing.T) {
	for name, want := range map[string]string{"bullets": "[¬q ⊢ ¬q] 1", "argument": "[⊢ ¬Q] 1", "rules": "[_, p, q ⊢ p ∨ r] 4"} {
		s, got := readBack(t, "../../testdata/version-1-"+name+".zrec")
		again := filepath.Join(t.TempDir(), "again.zrec")
		do(t, s, "save "+again)
		if _, resaved := readBack(t, again); got != want || resaved != want {
			t.Errorf("%s opens as %s, and once saved again as %s; want %s", name, got, resaved, want)
		}
	}
}

func TestOnlyAPastedTextNeedsVersion2(t *testing.T) {
	for text, version := range map[string]string{"q ⊢ q": `"version":1`, "- q ⊢ q\n- p": `"version":2`} {
		s, err := Open(t.Context(), Source{Input: problem.Inline(text)})
		if err != nil {
			t.Fatal(err)
		}
		path := filepath.Join(t.TempDir(), "r.zrec")
		do(t, s, "run; save "+path)
		data, _ := os.ReadFile(path)
		if _, got := readBack(t, path); got != "[q ⊢ q] 1" || !strings.Contains(string(data), version) {
			t.Errorf("%q opens as %s from %.50s", text, got, data)
		}
	}
}
