package export

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/logic"
)

const (
	// texMaxEdges bounds a picture: LaTeX draws each line as hundreds of dots.
	texMaxEdges = 64
	// texWorldWidth is the most that the atoms in a world's box may take, in points.
	texWorldWidth = 130
)

func (t texWriter) model(doc written, account draw.Account) {
	t.section(doc.section("Countermodel", doc.Refuted))
	if doc.Logic == logic.Classical {
		truths, falsehoods := draw.Assignment(doc.Model.Worlds[0], doc.Goals[doc.Refuted])
		// The goal has been written out in full, so its atoms can be.
		t.list("true", new(speller).formulas(truths))
		t.list("false", new(speller).formulas(falsehoods))
	} else {
		fmt.Fprintf(t, "%s\\par\n", draw.Legend(*doc.Model))
		t.kripke(doc)
		t.worlds(doc, account)
	}
	if len(account.Reasons) > 0 {
		fmt.Fprintln(t, `\begin{itemize}\setlength{\itemsep}{0pt}`)
		for _, reason := range account.Reasons { // LaTeX's own bullet needs a font that may have to be generated
			fmt.Fprintf(t, "\\item[$\\bullet$] %s\n", texSentence(reason))
		}
		fmt.Fprintln(t, `\end{itemize}`)
	}
	for _, omission := range account.Omissions {
		fmt.Fprintf(t, "%s\\par\n", omission)
	}
	fmt.Fprintf(t, "\\medskip\n%s\n", texSentence(account.Closing))
}

// list reads each formula by itself, since one that is abridged may end inside quotes.
func (t texWriter) list(label string, formulas []string) {
	var glyphs []glyph
	if len(formulas) == 0 {
		glyphs = nameGlyphs("none")
	}
	for i, text := range formulas {
		if i > 0 {
			glyphs = append(glyphs, mathComma, mathSpace)
		}
		glyphs = append(glyphs, formulaGlyphs(text)...)
	}
	t.field(label, glyphs)
}

func (t texWriter) worlds(doc written, account draw.Account) {
	for i, world := range doc.Model.Worlds {
		remark := ""
		if i == 0 {
			remark = ", the root"
		}
		fmt.Fprintf(t, "\\medskip\n$w_{%d}$%s\\par\\nopagebreak\n", i, remark)
		if len(world.Next) > 0 {
			t.list(`\quad is below`, worldNames(world.Next))
		}
		if len(account.Omissions) > 0 { // otherwise they are all among what it forces
			t.list(`\quad atoms`, doc.model.Worlds[i].Atoms)
		}
		if i < len(account.Worlds) {
			t.list(`\quad forces`, briefs(account.Worlds[i].Forced))
			t.list(`\quad does not force`, briefs(account.Worlds[i].Unforced))
		}
	}
}

// worldNames writes w₁ for world 1.
func worldNames(worlds []int) []string {
	names := make([]string, len(worlds))
	for i, w := range worlds {
		names[i] = "w" + strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(w))
	}
	return names
}

func briefs(fs []*logic.Formula) []string {
	texts := make([]string, len(fs))
	for i, f := range fs {
		texts[i] = draw.Brief(f)
	}
	return texts
}

// texProse sets the names of worlds as mathematics. The words come from
// package draw, and need no escaping.
func texProse(words string) string {
	var b strings.Builder
	for word := range strings.SplitAfterSeq(words, " ") {
		name := strings.TrimRight(word, ", ")
		if number, ok := strings.CutPrefix(name, "w"); ok && number != "" && strings.Trim(number, "0123456789") == "" {
			word = "$w_{" + number + "}$" + word[len(name):]
		}
		b.WriteString(word)
	}
	return b.String()
}

func texSentence(s draw.Sentence) string {
	var b strings.Builder
	for _, span := range s {
		if span.Formula {
			b.WriteString(inMath(strings.Join(wrapGlyphs(formulaGlyphs(span.Text), texFlow).lines, "$\n$")))
		} else {
			b.WriteString(texProse(span.Text))
		}
	}
	return b.String()
}

// kripke draws the model with LaTeX's own picture environment, if it fits a page.
func (t texWriter) kripke(doc written) {
	const tooLarge = `The model is too large to draw here.\par`
	var g picture.Graph
	var labels []texLines
	edges := 0
	for i, world := range doc.Model.Worlds {
		edges += len(world.Next)
		if edges > texMaxEdges || i > texMaxEdges {
			fmt.Fprintln(t, tooLarge)
			return
		}
		g.Vertices = append(g.Vertices, picture.Vertex{Next: world.Next})
		labels = append(labels, texWorldLabel(i, world))
	}
	measure := func(i int) picture.Size { return picture.Size{Width: (labels[i].width + 15) / 2 * 2, Height: 20} }
	l, err := picture.LayOut(&g, measure, picture.Size{Width: 16, Height: 26})
	if err != nil || !fitsTeXPage(l) {
		fmt.Fprintln(t, tooLarge)
		return
	}
	t.picture(l, labels)
}

func fitsTeXPage(l *picture.Layout) bool {
	return l.Width <= texWidth && l.Height <= texHeight-100 && len(l.Spots) <= 2*texMaxEdges
}

// texWorldLabel names world i, with its atoms if they fit on one line.
func texWorldLabel(i int, world logic.World) texLines {
	const nameWidth = 20
	name := fmt.Sprintf("w_{%d}", i)
	if len(world.Atoms) == 0 {
		return texLines{[]string{name}, nameWidth}
	}
	atoms := wrapGlyphs(formulaGlyphs(draw.List(world.Atoms)), texWorldWidth)
	if len(atoms.lines) > 1 {
		atoms = texLines{[]string{`\ldots`}, 16}
	}
	return texLines{[]string{name + `\colon ` + atoms.lines[0]}, nameWidth + atoms.width}
}

func (t texWriter) picture(l *picture.Layout, labels []texLines) {
	line := func(x0, y0, x1, y1 int) {
		fmt.Fprintf(t, "\\qbezier(%d,%d)(%g,%g)(%d,%d)\n", x0, y0, float64(x0+x1)/2, float64(y0+y1)/2, x1, y1)
	}
	fmt.Fprintf(t, "\\begin{center}\\begin{picture}(%d,%d)\n", l.Width, l.Height)
	for i, s := range l.Spots {
		row := l.Rows[s.Row]
		if i < len(labels) {
			fmt.Fprintf(t, "\\put(%[1]d,%[2]d){\\oval(%[3]d,%[4]d)}\\put(%[1]d,%[2]d){\\makebox(0,0){$%[5]s$}}\n",
				s.X, row.Top+row.Height/2, s.Width, s.Height, labels[i].lines[0])
		} else {
			line(s.X, row.Top, s.X, row.Top+row.Height)
		}
		for _, next := range s.Next {
			to := l.Spots[next]
			line(s.X, row.Top+row.Height, to.X, l.Rows[to.Row].Top)
		}
	}
	fmt.Fprintln(t, `\end{picture}\end{center}`)
}
