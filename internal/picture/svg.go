package picture

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
)

// Measures, in pixels. The font is monospaced, so that a label's width is
// known without it: a cell takes at most 0.61 of the font's size.
const (
	svgFont, svgSmallFont = 14, 12
	svgLine               = 19
	svgPadX, svgPadY      = 10, 5
	svgGapX, svgGapY      = 18, 28
	svgMargin             = 24
	svgArrow              = 8
	svgSwatch             = 22
)

const svgTextStyle = `role="img" font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" text-anchor="middle" xml:space="preserve"`

// SVG draws g, laid out as a tidy tree. It needs no other program, and its text
// stays text. If g is too large, it writes nothing.
func (g *Graph) SVG(w io.Writer) error {
	if len(g.Vertices) > maxVertices {
		return errTooManyVertices()
	}
	l, err := g.svgLayout()
	if err != nil {
		return err
	}
	p := svgPage{Writer: bufio.NewWriter(w), Graph: g, Layout: l}
	p.write()
	return p.Flush()
}

func (g *Graph) svgLayout() (*Layout, error) {
	gap := Size{Width: svgGapX, Height: svgGapY}
	if g.Upward {
		gap = Size{Width: 2 * svgGapX, Height: 2 * svgGapY}
	}
	return LayOut(g, func(i int) Size { return g.Vertices[i].svgSize() }, gap)
}

func svgWidth(text string, font int) int { return (fit.Width(text)*font*61 + 99) / 100 }

func (v Vertex) svgFont(line int) int {
	detail := v.Kind == KindWorld && line >= v.Headline
	if detail || v.Kind == KindOmitted {
		return svgSmallFont
	}
	return svgFont
}

func (v Vertex) svgSize() Size {
	width := 0
	for i, line := range v.Label {
		width = max(width, svgWidth(line, v.svgFont(i)))
	}
	width += 2 * svgPadX
	return Size{Width: width + width%2, Height: len(v.Label)*svgLine + 2*svgPadY}
}

type svgPage struct {
	*bufio.Writer
	*Graph
	*Layout
	left, top int // where the layout starts
}

func (p *svgPage) write() {
	key := p.key()
	inner := max(p.Width, keyWidth(key))
	for _, line := range p.Title {
		inner = max(inner, svgWidth(line, svgFont))
	}
	p.left = svgMargin + (inner-p.Width)/2
	p.top = svgMargin + (len(p.Title)+1)*svgLine
	width := inner + 2*svgMargin
	height := p.top + p.Height + svgMargin
	if key != nil {
		height += 2 * svgLine
	}

	fmt.Fprint(p, xml.Header)
	fmt.Fprintf(p, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" %[3]s>`+"\n", width, height, svgTextStyle)
	fmt.Fprintf(p, "<title>%s</title>\n", xmlText(strings.Join(p.Title, "; ")))
	fmt.Fprintln(p, `<rect width="100%" height="100%" fill="#ffffff"/>`)
	for i, line := range p.Title {
		p.text(width/2, svgMargin+i*svgLine, svgFont, look{ink: "#424a53", bold: i == 0}, line)
	}
	// The proof's edges go last, so that no other covers them.
	p.edges(false)
	p.edges(true)
	for i, v := range p.Vertices {
		p.node(v, p.Spots[i])
	}
	p.drawKey(key, (width-keyWidth(key))/2, height-svgMargin-svgLine/2)
	fmt.Fprintln(p, "</svg>")
}

// y turns a distance from the roots into a coordinate.
func (p *svgPage) y(distance int) int {
	if p.Upward {
		return p.top + p.Height - distance
	}
	return p.top + distance
}

// edges curve only between rows, where there is nothing to run into.
func (p *svgPage) edges(bold bool) {
	for _, from := range p.Spots {
		for _, next := range from.Next {
			to := p.Spots[next]
			l := lookOf(p.Vertices[to.target])
			if l.bold != bold {
				continue
			}
			_, start := p.ends(from)
			end, _ := p.ends(to)
			leave := p.Rows[from.Row].Top + p.Rows[from.Row].Height
			enter := p.Rows[to.Row].Top
			x0, x1 := p.left+from.X, p.left+to.X
			if p.Upward {
				// Arrows that share a world meet it at different points.
				x0, x1 = x0+from.port(x1-x0), x1+to.port(x0-x1)
			}
			if p.Upward && to.target == next {
				enter -= svgArrow
				fmt.Fprintf(p, `<path d="M%d %dl-4 %dh8z" fill="%s"/>`+"\n", x1, p.y(end), svgArrow, l.line)
			}
			middle := p.y((leave + enter) / 2)
			fmt.Fprintf(p, `<path d="M%d %dV%dC%d %d %d %d %d %dV%d" fill="none" %s/>`+"\n",
				x0, p.y(start), p.y(leave), x0, middle, x1, middle, x1, p.y(enter), p.y(end), svgPen(l))
		}
	}
}

func svgPen(l look) string {
	if l.bold {
		return `stroke="` + l.line + `" stroke-width="2"`
	}
	return `stroke="` + l.line + `" stroke-width="1.2"`
}

func (p *svgPage) node(v Vertex, s Spot) {
	near, far := p.ends(s)
	x := p.left + s.X
	top := min(p.y(near), p.y(far))
	fmt.Fprintf(p, `<g class="node %s">`+"\n", xmlText(strings.TrimSpace(v.Kind+" "+v.Status)))
	p.outline(v, x-s.Width/2, top, s.Size)
	for i, line := range v.Label {
		l := lookOf(v)
		l.bold = l.bold || i < v.Headline
		p.text(x, top+svgPadY+i*svgLine, v.svgFont(i), l, line)
	}
	fmt.Fprintln(p, "</g>")
}

func (p *svgPage) outline(v Vertex, x, y int, box Size) {
	l := lookOf(v)
	style := svgPen(l)
	switch v.Kind {
	case KindCluster:
		style += ` stroke-dasharray="0.5 3.5" stroke-linecap="round"`
	case KindAction:
		style += ` stroke-dasharray="6 3"`
	case KindApplication, KindWorld:
		style += fmt.Sprintf(` rx="%d"`, min(box.Height/2, 12))
	case KindOmitted:
		style = `stroke="none"`
	}
	fmt.Fprintf(p, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s" %s/>`+"\n", x, y, box.Width, box.Height, l.fill, style)
}

// text writes one line, centred on x, whose line box starts at top.
func (p *svgPage) text(x, top, font int, l look, line string) {
	weight := ""
	if l.bold {
		weight = ` font-weight="bold"`
	}
	fmt.Fprintf(p, `<text x="%d" y="%d" font-size="%d" fill="%s"%s>%s</text>`+"\n",
		x, top+svgLine-5, font, l.ink, weight, xmlText(leftToRight(line)))
}

func xmlText(s string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(s)) // a Builder never fails
	return b.String()
}

// key lists the kinds and statuses that the picture uses.
func (p *svgPage) key() []Vertex {
	var key []Vertex
	for _, entry := range []Vertex{
		{Kind: KindState, Label: []string{"goal state"}},
		{Kind: KindCluster, Label: []string{KindCluster}},
		{Kind: KindAction, Label: []string{KindAction}},
		{Kind: KindApplication, Label: []string{KindApplication}},
		{Status: StatusProved, Label: []string{mark(StatusProved) + StatusProved}},
		{Status: StatusFailed, Label: []string{mark(StatusFailed) + StatusFailed}},
		{Status: StatusCut, Label: []string{mark(StatusCut) + "cut by a limit"}},
	} {
		if slices.ContainsFunc(p.Vertices, entry.explains) {
			key = append(key, entry)
		}
	}
	return key
}

// explains reports whether v, an entry of the key, gives the kind or the status of other.
func (v Vertex) explains(other Vertex) bool {
	if v.Kind != "" {
		return v.Kind == other.Kind
	}
	return v.Status == other.Status
}

func keyWidth(key []Vertex) int {
	width := -svgGapX
	for _, entry := range key {
		width += svgGapX + svgWidth(entry.Label[0], svgSmallFont)
		if entry.Kind != "" {
			width += svgSwatch + svgPadY
		}
	}
	return width
}

func (p *svgPage) drawKey(key []Vertex, x, top int) {
	for _, entry := range key {
		if entry.Kind != "" {
			p.outline(entry, x, top+3, Size{Width: svgSwatch, Height: svgSmallFont + 1})
			x += svgSwatch + svgPadY
		}
		width := svgWidth(entry.Label[0], svgSmallFont)
		p.text(x+width/2, top, svgSmallFont, lookOf(entry), entry.Label[0])
		x += width + svgGapX
	}
}
