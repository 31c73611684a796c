package export_test

import (
	"encoding/xml"
	"image"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

type drawing struct {
	Width  int `xml:"width,attr"`
	Height int `xml:"height,attr"`
	Nodes  []struct {
		Rect struct {
			X      int `xml:"x,attr"`
			Y      int `xml:"y,attr"`
			Width  int `xml:"width,attr"`
			Height int `xml:"height,attr"`
		} `xml:"rect"`
		Lines []struct {
			Size int    `xml:"font-size,attr"`
			Text string `xml:",chardata"`
		} `xml:"text"`
	} `xml:"g"`
}

// pictureOf fails unless the SVG is well-formed XML.
func pictureOf(t rapid.TB, doc export.Document) drawing {
	t.Helper()
	var p drawing
	if err := xml.Unmarshal([]byte(formats["svg"].of(t, doc)), &p); err != nil {
		t.Fatal(err)
	}
	return p
}

func (p drawing) box(i int) image.Rectangle {
	r := p.Nodes[i].Rect
	return image.Rect(r.X, r.Y, r.X+r.Width, r.Y+r.Height)
}

// labels returns the text of each node.
func (p drawing) labels() []string {
	labels := make([]string, len(p.Nodes))
	for i, n := range p.Nodes {
		for _, line := range n.Lines {
			labels[i] += line.Text
		}
	}
	return labels
}

func TestSVGNodesStandApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := pictureOf(t, documents().Draw(t, "document"))
		if len(p.Nodes) == 0 {
			t.Fatal("the picture has no nodes")
		}
		for i, n := range p.Nodes {
			if !p.box(i).In(image.Rect(0, 0, p.Width, p.Height)) {
				t.Fatalf("%v is off the page", p.box(i))
			}
			for j := range i {
				if p.box(i).Inset(-8).Overlaps(p.box(j)) {
					t.Fatalf("%v touches %v", p.box(i), p.box(j))
				}
			}
			for _, line := range n.Lines {
				if fit.Width(line.Text)*line.Size*6/10 > n.Rect.Width {
					t.Fatalf("%q is wider than its box", line.Text)
				}
			}
		}
	})
}

func TestSVGKeepsNames(t *testing.T) {
	for _, name := range drawtest.Names() {
		goal := drawtest.Goal(logic.Atom(name))
		got := pictureOf(t, derived(name, "searching", &logic.Derivation{Goal: goal})).labels()
		if len(got) != 1 || strings.ReplaceAll(got[0], "\u200e", "") != goal.String() {
			t.Errorf("%s became %q", goal, got)
		}
	}
}

func TestRightToLeftNamesKeepTheirOrder(t *testing.T) {
	goal := drawtest.Goal(logic.Implies(logic.Atom("א"), logic.Atom("ב")))
	got := pictureOf(t, derived("", "searching", &logic.Derivation{Goal: goal})).labels()
	if want := []string{"\u200e⊢ א \u200e→ ב"}; !slices.Equal(got, want) {
		t.Errorf("got %+q, want %+q", got, want)
	}
}

func TestADiamondIsSymmetric(t *testing.T) {
	p := pictureOf(t, refutedBy(drawtest.Diamond()))
	root, top := p.box(0), p.box(3)
	if off := (root.Min.X + root.Max.X - top.Min.X - top.Max.X) / 2; off < -1 || off > 1 || top.Max.Y > root.Min.Y {
		t.Errorf("%v is not straight above %v", top, root)
	}
}

func TestPicturesSayWhatTheyLeaveOut(t *testing.T) {
	labels := pictureOf(t, derived("", "searching", drawtest.Chain(3000))).labels()
	if got, want := labels[len(labels)-1], "… 1,002 more"; got != want {
		t.Errorf("the last of %d nodes is %q, want %q", len(labels), got, want)
	}
}
