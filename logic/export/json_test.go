package export_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

// decoded is what a reader of docs/exports.md would declare.
type decoded struct {
	Problem string
	Goals   []string
	Proofs  []struct {
		Steps []struct {
			Goal, Status, Rule string
			Premises           []int
		}
	}
	Countermodel struct {
		Worlds []struct {
			Atoms []string
			Next  []int
		}
	}
	Tree struct {
		Nodes []struct {
			ID, Omitted        int
			Kind, Status, Text string
			Children           []int
		}
	}
}

// valid replaces each invalid byte, as JSON must.
func valid(s string) string { return string([]rune(s)) }

func (got decoded) hasStep(i int, d *logic.Derivation) bool {
	s, status, rule := got.Proofs[0].Steps[i], "open", ""
	switch {
	case d.Rule != nil:
		status, rule = "applied", valid(d.Rule.Name)
	case d.Decided:
		status = "decided"
	}
	return s.Goal == d.Goal.String() && s.Status == status && s.Rule == rule && slices.EqualFunc(s.Premises, d.Premises, got.hasStep)
}

func (got decoded) hasNode(i int, want *export.Node) bool {
	n := got.Tree.Nodes[i]
	return n.ID == want.ID && n.Kind == want.Kind && n.Status == want.Status && n.Text == valid(want.Text) &&
		n.Omitted == want.Omitted && slices.EqualFunc(n.Children, want.Children, got.hasNode)
}

func TestJSONReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := documents().Draw(t, "document")
		out := formats["json"].of(t, doc)
		var got decoded
		if err := json.Unmarshal([]byte(out), &got); err != nil || strings.Count(out, "\n") != 1 {
			t.Fatalf("%v in %s", err, out)
		}
		if got.Problem != valid(doc.Name) || got.Goals[0] != doc.Goals[0].String() ||
			doc.Proofs != nil && !got.hasStep(0, doc.Proofs[0]) || doc.Tree != nil && !got.hasNode(0, doc.Tree) {
			t.Fatalf("something is lost in %s", out)
		}
		if doc.Model == nil {
			return
		}
		for i, want := range doc.Model.Worlds {
			w := got.Countermodel.Worlds[i]
			same := func(text string, atom *logic.Formula) bool { return text == atom.String() }
			if w.Atoms == nil || !slices.EqualFunc(w.Atoms, want.Atoms, same) || !slices.Equal(w.Next, want.Next) {
				t.Fatalf("world %d is wrong in %s", i, out)
			}
		}
	})
}
