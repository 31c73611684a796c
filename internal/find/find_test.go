package find_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/find"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
)

func TestTextIsReadAsInAPager(t *testing.T) {
	for _, c := range []struct {
		typed, in string
		want      bool
	}{
		{"sess", "Ord(Session)", true}, {"Sess", "session", false},
		{"p->", "p → q", true}, {"→", "p -> q", true}, {"<->", "p → q", false},
		{"|- q", "p ⊢ q", true}, {"a,b", "f(a, b)", true}, {"f(.", "f(a)", false}, {`"a; b"`, "a; b", true},
	} {
		text, err := find.NewText(c.typed)
		if err != nil || text.MatchString(c.in) != c.want {
			t.Errorf("%q in %q: want %t (error %v)", c.typed, c.in, c.want, err)
		}
	}
}

// walk finds the matches the slow way: the goal "count 12", if that is the pattern, or else the text.
func walk(root tree.Node, typed string, pattern bool) []int {
	var exact, loose []int
	for n := range root.Walk(nil) {
		text := ""
		switch n.Kind() {
		case search.Action:
			text = n.Name()
		case search.Cluster:
			text = n.Goals().At(0).Clip(99)
		}
		if pattern && text == "count 12" {
			exact = append(exact, n.ID())
		}
		if strings.Contains(text, typed) {
			loose = append(loose, n.ID())
		}
	}
	if exact != nil {
		return exact
	}
	return loose
}

func TestAnIndexAgreesWithAWalkAtAnyStep(t *testing.T) {
	setup := treetest.New([]int{40}, treetest.Split, treetest.Raise, treetest.Twice)
	var roots []tree.Node
	for _, steps := range []int{0, 1, 2, 3, 5, 20, 21, 22, 150, 151, 153} {
		roots = append(roots, setup.After(t, steps).Root())
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	rapid.Check(t, func(t *rapid.T) {
		typed := rapid.SampledFrom([]string{"2", "r", "count", "zebra"}).Draw(t, "typed")
		text, _ := find.NewText(typed)
		query := find.Query{Text: text}
		if rapid.Bool().Draw(t, "pattern") {
			query.Pattern = func(g tree.Goal) bool { return g.Clip(99) == "count 12" }
		}
		index := find.NewIndex(query)
		var checks []func()
		for _, i := range rapid.SliceOfN(rapid.IntRange(0, len(roots)-1), 1, 6).Draw(t, "trees") {
			root := roots[i]
			if rapid.Bool().Draw(t, "interrupted") && !index.Update(ended, root) {
				continue
			}
			index.Update(context.Background(), root)
			matches := index.Matches()
			checks = append(checks, func() {
				var got []int
				for k := range matches.Len() {
					n := matches.At(root, k)
					got = append(got, n.ID())
					if matches.Before(n) != k || !matches.Has(n.ID()) {
						t.Fatalf("match %d has %d before it", k, matches.Before(n))
					}
				}
				if want := walk(root, typed, query.Pattern != nil); !slices.Equal(got, want) {
					t.Fatalf("got %v, want %v", got, want)
				}
			})
		}
		for _, check := range checks { // later updates must not have changed earlier matches
			check()
		}
	})
}

func TestAStepReadsOnlyItsOwnGoals(t *testing.T) {
	setup := treetest.New([]int{40}, treetest.Split, treetest.Raise)
	text, _ := find.NewText("zebra")
	read := 0
	index := find.NewIndex(find.Query{Text: text, Pattern: func(tree.Goal) bool { read++; return false }})
	index.Update(t.Context(), setup.After(t, 30).Root())
	read = 0
	index.Update(t.Context(), setup.After(t, 10).Root())
	index.Update(t.Context(), setup.After(t, 31).Root())
	if read < 1 || read > 2 {
		t.Errorf("read %d goals", read)
	}
}
