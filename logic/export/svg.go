package export

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/draw"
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

// SVG draws the same picture as [DOT], laid out as a tidy tree. It needs no
// other program, and its text stays text.
func SVG(w io.Writer, doc Document) error {
	g, err := graphOf(doc)
	if err != nil {
		return err
	}
	gap := draw.Size{Width: svgGapX, Height: svgGapY}
	if g.upward {
		gap = draw.Size{Width: 2 * svgGapX, Height: 2 * svgGapY}
	}
	l, err := layOut(g, func(i int) draw.Size { return g.vertices[i].svgSize() }, gap)
	if err != nil {
		return err
	}
	p := svgPage{Writer: bufio.NewWriter(w), graph: g, layout: l}
	p.write()
	return p.Flush()
}

func svgWidth(text string, font int) int { return (fit.Width(text)*font*61 + 99) / 100 }

func (v vertex) svgFont(line int) int {
	if v.kind == kindOmitted || v.kind == kindWorld && line >= v.headline {
		return svgSmallFont
	}
	return svgFont
}

func (v vertex) svgSize() draw.Size {
	width := 0
	for i, line := range v.label {
		width = max(width, svgWidth(line, v.svgFont(i)))
	}
	width += 2 * svgPadX
	return draw.Size{Width: width + width%2, Height: len(v.label)*svgLine + 2*svgPadY}
}

type svgPage struct {
	*bufio.Writer
	graph
	*layout
	left, top int // where the layout starts
}

func (p *svgPage) write() {
	key := p.key()
	inner := max(p.Width, keyWidth(key))
	for _, line := range p.title {
		inner = max(inner, svgWidth(line, svgFont))
	}
	p.left, p.top = svgMargin+(inner-p.Width)/2, svgMargin+(len(p.title)+1)*svgLine
	width, height := inner+2*svgMargin, p.top+p.Height+svgMargin
	if key != nil {
		height += 2 * svgLine
	}

	fmt.Fprint(p, xml.Header)
	fmt.Fprintf(p, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" role="img" `+
		`font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" text-anchor="middle" xml:space="preserve">`+"\n", width, height)
	fmt.Fprintf(p, "<title>%s</title>\n", xmlText(strings.Join(p.title, "; ")))
	fmt.Fprintln(p, `<rect width="100%" height="100%" fill="#ffffff"/>`)
	for i, line := range p.title {
		p.text(width/2, svgMargin+i*svgLine, svgFont, look{ink: "#424a53", bold: i == 0}, line)
	}
	// The proof's edges go last, so that no other covers them.
	p.edges(false)
	p.edges(true)
	for i, v := range p.vertices {
		p.node(v, p.spots[i])
	}
	p.drawKey(key, (width-keyWidth(key))/2, height-svgMargin-svgLine/2)
	fmt.Fprintln(p, "</svg>")
}

// y turns a distance from the roots into a coordinate.
func (p *svgPage) y(distance int) int {
	if p.upward {
		return p.top + p.Height - distance
	}
	return p.top + distance
}

// edges curve only between rows, where there is nothing to run into.
func (p *svgPage) edges(bold bool) {
	for _, from := range p.spots {
		for _, next := range from.next {
			to := p.spots[next]
			l := lookOf(p.vertices[to.target])
			if l.bold != bold {
				continue
			}
			_, start := p.ends(from)
			end, _ := p.ends(to)
			leave, enter := p.rows[from.row].top+p.rows[from.row].height, p.rows[to.row].top
			x0, x1 := p.left+from.x, p.left+to.x
			if p.upward {
				// Arrows that share a world meet it at different points.
				x0, x1 = x0+from.port(x1-x0), x1+to.port(x0-x1)
			}
			if p.upward && to.target == next {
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

func (p *svgPage) node(v vertex, s spot) {
	near, far := p.ends(s)
	x, top := p.left+s.x, min(p.y(near), p.y(far))
	fmt.Fprintf(p, `<g class="node %s">`+"\n", xmlText(strings.TrimSpace(v.kind+" "+v.status)))
	p.outline(v, x-s.Width/2, top, s.Size)
	for i, line := range v.label {
		l := lookOf(v)
		l.bold = l.bold || i < v.headline
		p.text(x, top+svgPadY+i*svgLine, v.svgFont(i), l, line)
	}
	fmt.Fprintln(p, "</g>")
}

func (p *svgPage) outline(v vertex, x, y int, size draw.Size) {
	l := lookOf(v)
	style := svgPen(l)
	switch v.kind {
	case kindCluster:
		style += ` stroke-dasharray="0.5 3.5" stroke-linecap="round"`
	case kindAction:
		style += ` stroke-dasharray="6 3"`
	case kindApplication, kindWorld:
		style += fmt.Sprintf(` rx="%d"`, min(size.Height/2, 12))
	case kindOmitted:
		style = `stroke="none"`
	}
	fmt.Fprintf(p, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s" %s/>`+"\n", x, y, size.Width, size.Height, l.fill, style)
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
func (p *svgPage) key() []vertex {
	var key []vertex
	for _, entry := range []vertex{
		{kind: kindState, label: []string{"goal state"}},
		{kind: kindCluster, label: []string{kindCluster}},
		{kind: kindAction, label: []string{kindAction}},
		{kind: kindApplication, label: []string{kindApplication}},
		{status: statusProved, label: []string{mark(statusProved) + statusProved}},
		{status: statusFailed, label: []string{mark(statusFailed) + statusFailed}},
		{status: statusCut, label: []string{mark(statusCut) + "cut by a limit"}},
	} {
		if slices.ContainsFunc(p.vertices, func(v vertex) bool {
			return entry.kind != "" && v.kind == entry.kind || entry.status != "" && v.status == entry.status
		}) {
			key = append(key, entry)
		}
	}
	return key
}

func keyWidth(key []vertex) int {
	width := -svgGapX
	for _, entry := range key {
		width += svgGapX + svgWidth(entry.label[0], svgSmallFont)
		if entry.kind != "" {
			width += svgSwatch + svgPadY
		}
	}
	return width
}

func (p *svgPage) drawKey(key []vertex, x, top int) {
	for _, entry := range key {
		if entry.kind != "" {
			p.outline(entry, x, top+3, draw.Size{Width: svgSwatch, Height: svgSmallFont + 1})
			x += svgSwatch + svgPadY
		}
		width := svgWidth(entry.label[0], svgSmallFont)
		p.text(x+width/2, top, svgSmallFont, lookOf(entry), entry.label[0])
		x += width + svgGapX
	}
}
