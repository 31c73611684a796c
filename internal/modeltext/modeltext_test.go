package modeltext

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

var atoms = []*logic.Formula{logic.Atom("p"), logic.Atom("q"), logic.Atom("r", logic.Atom("a"), logic.Atom("b"))}

func TestRead(t *testing.T) {
	for text, want := range map[string]string{
		"{p, q}": "[{[p q] []}]", "p q": "[{[p q] []}]", "{}": "[{[] []}]", "∅": "[{[] []}]",
		"p=true, q=false": "[{[p] []}]", "{p: F, q := 1}": "[{[q] []}]", "~p, q": "[{[q] []}]",
		"{r( a,b )}":                     "[{[r(a, b)] []}]",
		"{} < {p}":                       "[{[] [1]} {[p] []}]",
		"w0 {} < w1 {p}, w2 {q}":         "[{[] [1 2]} {[p] []} {[q] []}]",
		"w1: p, w2: q, w0, below w1, w2": "[{[] [1 2]} {[p] []} {[q] []}]",
		"w0 < w1 < w2, w1: p, w2: p, q":  "[{[] [1]} {[p] [2]} {[p q] []}]",
		"w0 < w1 < w3, w0 < w2 < w3":     "[{[] [1 2]} {[] [3]} {[] [3]} {[] []}]",
		"{s}":                            `the goal has no atom "s"; its atoms are p, q`,
		"{p":                             "never closed",
		"p=maybe":                        "p is true or false",
		"p, ¬p":                          "both true and false",
		"{p} {q}":                        "follows the assignment",
		"w0 {p} < w1 {q}":                "p is true at w0 but not at w1",
		"w0 {}, w1 {p}":                  "one root",
		"w0 < w1 < w2 < w1":              "circle",
		"w0 {} <":                        "a world is missing",
		"w0 {} < w1 {p}, w1 {q}":         "given twice",
	} {
		m, err := Read(text, atoms)
		got := fmt.Sprint(m.Worlds)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestWhatIsReadIsAModel(t *testing.T) {
	word := rapid.SampledFrom([]string{"w0", "w1", "w2", "<", "<", ",", "{p}", "{}", "{p,q}", ":", "p", "=", "{", "}", "~", "1"})
	rapid.Check(t, func(t *rapid.T) {
		m, err := Read(strings.Join(rapid.SliceOfN(word, 0, 9).Draw(t, "words"), " "), atoms)
		if err != nil {
			return
		}
		if _, err := kernel.Forces(m, atoms...); err != nil {
			t.Fatal(err)
		}
	})
}
