package picture

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
)

// Measures of a [Slide], in its own units.
const (
	SlideFont      = 24
	SlideSmallFont = 19
	SlideLine      = 32
	slideMargin    = 16
	// SlideWidth is the most that can be read on a slide, at half size.
	SlideWidth = 2*screenWidth - 2*slideMargin
)

// The size of a slide, in pixels.
const screenWidth, screenHeight = 1280, 720

// A Slide is lines of text and bars between them, at places that the caller has chosen.
type Slide struct {
	// Title is for screen readers, and is not drawn.
	Title string
	Size
	Texts []Inscription
	Bars  []Bar
}

// An Inscription is one line of text with no control character.
type Inscription struct {
	Text string
	// X and Y are its middle.
	X, Y int
	Font int
}

// A Bar is a horizontal line.
type Bar struct {
	Left, Right, Y int
	Dotted         bool
}

// TextWidth is the most room that a line of text takes.
func TextWidth(text string, font int) int { return svgWidth(text, font) }

// SVG draws s, scaled down to fit a slide of 1280 by 720 pixels, but never to
// less than half its size.
func (s *Slide) SVG(w io.Writer) error {
	width := s.Width + 2*slideMargin
	height := s.Height + 2*slideMargin
	scale := min(1, screenWidth/float64(width), screenHeight/float64(height))
	scale = max(scale, 0.5)

	out := bufio.NewWriter(w)
	fmt.Fprint(out, xml.Header)
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %d %d" %s>`+"\n",
		scale*float64(width), scale*float64(height), width, height, svgTextStyle)
	fmt.Fprintf(out, "<title>%s</title>\n", xmlText(s.Title))
	fmt.Fprintln(out, `<rect width="100%" height="100%" fill="#ffffff"/>`)
	for _, bar := range s.Bars {
		dots := ""
		if bar.Dotted {
			dots = ` stroke-dasharray="2 5"`
		}
		fmt.Fprintf(out, `<path class="bar" d="M%d %dH%d" stroke="#1f2328" stroke-width="1.6"%s/>`+"\n",
			slideMargin+bar.Left, slideMargin+bar.Y, slideMargin+bar.Right, dots)
	}
	for _, t := range s.Texts {
		ink := "#1f2328"
		if t.Font == SlideSmallFont {
			ink = "#0a3d91"
		}
		fmt.Fprintf(out, `<text x="%d" y="%d" font-size="%d" fill="%s">%s</text>`+"\n",
			slideMargin+t.X, slideMargin+t.Y+t.Font/3, t.Font, ink, xmlText(leftToRight(t.Text)))
	}
	fmt.Fprintln(out, "</svg>")
	return out.Flush()
}
