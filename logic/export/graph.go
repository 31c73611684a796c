package export

import (
	"io"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

const (
	// maxUnfolded is about as many goals of a derivation as a picture shows.
	maxUnfolded = 2500
	// maxCompound is the most compound subformulas that a world's label lists.
	maxCompound = 12
)

// DOT writes a Graphviz graph of doc's countermodel, or else of its search
// tree, or else of its derivations. Goal states are solid, clusters dotted,
// actions dashed and applications rounded; ✓, ✗ and ⊘ mark what is proved,
// failed and cut. A very long label is abridged with "…". Past 250,000 nodes
// the error wraps [ErrTooLarge].
func DOT(w io.Writer, doc Document) error {
	g, err := graphOf(doc, (*picture.Graph).AddTree)
	if err != nil {
		return err
	}
	return g.DOT(w)
}

// SVG draws the same picture as [DOT], laid out as a tidy tree. It needs no
// other program, and its text stays text. A search tree that would be too large
// to use is folded, what failed first, and the picture says so.
func SVG(w io.Writer, doc Document) error {
	g, err := graphOf(doc, (*picture.Graph).AddFoldedTree)
	if err != nil {
		return err
	}
	return g.SVG(w)
}

// graphOf picks the countermodel, or else the search tree, or else the derivations.
func graphOf(doc Document, addSearch func(*picture.Graph, *picture.Node)) (*picture.Graph, error) {
	if err := doc.wellFormed(); err != nil {
		return nil, err
	}
	g := &picture.Graph{Title: titleOf(doc)}
	switch {
	case doc.Model != nil:
		account, err := doc.explain()
		if err != nil {
			return nil, err
		}
		g.Upward = true
		g.Vertices = worldsOf(doc, account)
	case doc.Tree != nil:
		addSearch(g, doc.Tree.drawable())
	case len(doc.Proofs) > 0:
		for _, d := range doc.Proofs {
			g.AddTree(unfold(d))
		}
	default:
		for _, goal := range doc.Goals {
			g.AddTree(unfold(&logic.Derivation{Goal: goal}))
		}
	}
	return g, nil
}

func titleOf(doc Document) []string {
	var notes []string
	if len(doc.Assumes) > 0 {
		listed := "assumes " + strings.Join(doc.Assumes, ", ")
		if fit.Width(listed) > picture.TitleColumns { // the title cuts it short
			listed = "assumes " + english.Count(len(doc.Assumes), "rule") + ": " + strings.Join(doc.Assumes, ", ")
		}
		notes = append(notes, listed)
	}
	for _, note := range doc.Notes {
		notes = append(notes, fit.Room{Width: picture.TitleColumns}.Wrap(note)...)
	}
	if doc.Model != nil {
		const lead = "countermodel of "
		room := fit.Room{Width: picture.TitleColumns - len(lead)}
		notes = append(notes, lead+draw.Sequent(doc.Goals[doc.Refuted], room))
	}
	return picture.Title(doc.Name, []string{doc.Logic.String(), doc.Verdict}, notes...)
}

// A summary tells of the derivation that one step ends.
type summary struct {
	status string
	// below counts the goals and rules that a picture would draw under its goal.
	below int
}

func summarise(steps []draw.Step) []summary {
	const mostCounted = 1 << 29 // sharing can make the count exponential
	summaries := make([]summary, len(steps))
	for i, step := range slices.Backward(steps) {
		if step.Open() {
			summaries[i].status = picture.StatusOpen
			continue
		}
		s := summary{status: picture.StatusProved, below: 1}
		for _, premise := range step.Above {
			s.below = min(s.below+1+summaries[premise].below, mostCounted)
			if summaries[premise].status == picture.StatusOpen {
				s.status = picture.StatusOpen
			}
		}
		summaries[i] = s
	}
	return summaries
}

// unfold turns a derivation into a tree of goals and rules, cut off at the
// level where it grows too large.
func unfold(d *logic.Derivation) *picture.Node {
	steps := draw.Flatten(d)
	summaries := summarise(steps)
	room := fit.Room{Width: picture.LabelColumns * picture.LabelLines / 2}
	type entry struct {
		step int
		node *picture.Node
	}
	root := &picture.Node{}
	queue := []entry{{0, root}}
	for i := 0; i < len(queue); i++ {
		step := steps[queue[i].step]
		s := summaries[queue[i].step]
		goal := queue[i].node
		*goal = picture.Node{Kind: picture.KindState, Status: s.status, Text: draw.Sequent(step.Goal, room)}
		full := len(queue)+len(step.Above) > maxUnfolded
		if full || step.Open() {
			goal.Omitted = s.below
			continue
		}
		rule := &picture.Node{Kind: picture.KindAction, Status: s.status, Text: source.Visible(draw.Label(step.Derivation))}
		goal.Children = []*picture.Node{rule}
		for _, premise := range step.Above {
			child := &picture.Node{}
			rule.Children = append(rule.Children, child)
			queue = append(queue, entry{premise, child})
		}
	}
	return root
}

func worldsOf(doc Document, account draw.Account) []picture.Vertex {
	if doc.Logic == logic.Classical {
		truths, falsehoods := draw.Assignment(doc.Model.Worlds[0], doc.Goals[doc.Refuted])
		label := slices.Concat(listed("true: ", truths), listed("false: ", falsehoods))
		if label == nil {
			label = []string{"no atoms"}
		}
		return []picture.Vertex{{Kind: picture.KindWorld, Label: label, Headline: len(label)}}
	}
	var vertices []picture.Vertex
	for i, world := range doc.Model.Worlds {
		v := picture.Vertex{Kind: picture.KindWorld, Label: listed(draw.WorldName(i)+": ", world.Atoms), Next: world.Next}
		if v.Label == nil {
			v.Label = []string{draw.WorldName(i)}
		}
		v.Headline = len(v.Label)
		if len(account.Worlds) == len(doc.Model.Worlds) {
			forced := compound(account.Worlds[i].Forced)
			unforced := compound(account.Worlds[i].Unforced)
			if len(forced)+len(unforced) <= maxCompound {
				v.Label = slices.Concat(v.Label, listed("forces ", forced), listed("does not force ", unforced))
			}
		}
		vertices = append(vertices, v)
	}
	return vertices
}

func compound(fs []*logic.Formula) []*logic.Formula {
	return slices.DeleteFunc(slices.Clone(fs), (*logic.Formula).Atomic)
}

func listed(heading string, fs []*logic.Formula) []string {
	if len(fs) == 0 {
		return nil
	}
	return picture.Label(heading + draw.List(fs))
}
