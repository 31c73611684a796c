package export_test

import (
	"bytes"
	"encoding/xml"
	"image"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

type slide struct {
	Width int `xml:"width,attr"`
	Texts []struct {
		X    int    `xml:"x,attr"`
		Y    int    `xml:"y,attr"`
		Size int    `xml:"font-size,attr"`
		Text string `xml:",chardata"`
	} `xml:"text"`
}

func slideOf(t rapid.TB, doc export.Document) slide {
	t.Helper()
	var out bytes.Buffer
	if err := export.ProofSVG(&out, doc); err != nil {
		t.Fatal(err)
	}
	var s slide
	if err := xml.Unmarshal(out.Bytes(), &s); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestProofSVGFitsASlideWithNoTextOverAnother(t *testing.T) {
	derivations := documents().Filter(func(doc export.Document) bool { return doc.Model == nil })
	rapid.Check(t, func(t *rapid.T) {
		s := slideOf(t, derivations.Draw(t, "document"))
		if s.Width > 1280 || len(s.Texts) == 0 {
			t.Fatalf("%d texts take %d pixels", len(s.Texts), s.Width)
		}
		var boxes []image.Rectangle
		for _, text := range s.Texts {
			half := fit.Width(text.Text) * text.Size * 3 / 10
			box := image.Rect(text.X-half, text.Y-text.Size*3/4, text.X+half, text.Y+text.Size/5)
			for _, other := range boxes {
				if box.Overlaps(other) {
					t.Fatalf("%q at %v is over the text at %v", text.Text, box, other)
				}
			}
			boxes = append(boxes, box)
		}
	})
}

func TestProofSVGFillsInAFreeMetavariable(t *testing.T) {
	p := logic.Atom("p")
	above := &logic.Derivation{Goal: logic.Sequent{Left: []*logic.Formula{p}, Right: []*logic.Formula{logic.Implies(logic.Meta("A_3"), p)}}, Decided: true}
	d := &logic.Derivation{Goal: logic.Sequent{Left: []*logic.Formula{p}, Right: []*logic.Formula{p}}, Rule: &logic.Rule{Name: "r"}, Premises: []*logic.Derivation{above}}
	if got := slideOf(t, derived("", "proved", d)).Texts[2].Text; got != "p ⊢ p → p" {
		t.Errorf("the premise is %q", got)
	}
}
