package export

import (
	"slices"
	"strings"
)

func glyphsWidth(glyphs []glyph) int {
	width := 0
	for _, g := range glyphs {
		width += g.width
	}
	return width
}

// faceOpenings are each closed by one brace.
var faceOpenings = [faceCount]string{
	faceItalic: `\textit{`, faceRoman: `\textrm{`, faceTypewriter: `\texttt{`, faceSubscript: "{}_{", faceSuperscript: "{}^{",
}

// mathOf joins glyphs into math-mode source.
func mathOf(glyphs []glyph) string {
	var b strings.Builder
	for len(glyphs) > 0 {
		f := glyphs[0].face
		n := slices.IndexFunc(glyphs, func(g glyph) bool { return g.face != f })
		if n < 0 {
			n = len(glyphs)
		}
		open := faceOpenings[f]
		if f == faceItalic && n == 1 && len(glyphs[0].tex) == 1 {
			open = ""
		}
		b.WriteString(open)
		for _, g := range glyphs[:n] {
			b.WriteString(g.tex)
			if g == mathSpace && !strings.HasSuffix(b.String(), " ") {
				b.WriteByte(' ')
			}
		}
		if open != "" {
			b.WriteByte('}')
		}
		glyphs = glyphs[n:]
	}
	return strings.TrimSuffix(b.String(), " ")
}

// A texLines is math-mode source that has been broken into lines.
type texLines struct {
	lines []string
	width int
}

// wrapGlyphs fills lines of the given width.
func wrapGlyphs(glyphs []glyph, width int) texLines {
	var out texLines
	for len(glyphs) > 0 || out.lines == nil {
		end := texLineEnd(glyphs, width)
		line := mathOf(glyphs[:end])
		if out.lines != nil && isInfix(glyphs[0]) {
			line = "{}" + line // with nothing before it, TeX spaces a connective as a sign
		}
		out.lines = append(out.lines, line)
		out.width = max(out.width, glyphsWidth(glyphs[:end]))
		glyphs = glyphs[end:]
	}
	return out
}

func isInfix(g glyph) bool {
	return slices.Contains([]string{`\land `, `\lor `, `\to `, `\leftrightarrow `}, g.tex)
}

// texLineEnd returns how many glyphs the first line takes. If that leaves it at
// least half full, it ends after a comma or before the turnstile, or else
// before a connective or after a word.
func texLineEnd(glyphs []glyph, width int) int {
	end := 0
	used := 0
	fair := 0
	best := 0
	for ; end < len(glyphs) && (end == 0 || used+glyphs[end].width <= width); end++ {
		g := glyphs[end]
		used += g.width
		space := g == mathSpace || g == wordSpace
		inside := end > 0 && end+1 < len(glyphs)
		if used <= width/2 || !space || !inside {
			continue
		}
		before, after := glyphs[end-1], glyphs[end+1]
		switch {
		case before.tex == "," || after.tex == `\vdash `:
			best = end + 1
		case !isInfix(before):
			fair = end + 1
		}
	}
	switch {
	case end == len(glyphs):
	case best > 0:
		return best
	case fair > 0:
		return fair
	}
	return end
}
