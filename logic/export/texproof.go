package export

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/source"
)

// What bussproofs takes, in points.
const (
	texOverhang = 8 // of a bar, both ends together
	texGap      = 15
	texBar      = 6
	texLine     = 13
	texLabelGap = 4
)

// Past these sizes a rule's name, a sequent or a list of premises is replaced
// by a symbol, and written out under the figure.
const (
	texLongestName = 110 // points
	texTallestGoal = 6   // lines
	texLongestList = 6   // premises
	texSymbol      = 40  // points: room for any such symbol
)

// A texProof is one derivation on its way to the page.
type texProof struct {
	texWriter
	writtenProof
	plan  draw.Plan
	names map[string]texLines // by label; no lines if it is too long
	set   []texLines          // each goal; no lines if it is too long
	// symbols holds those given out so far, and notes what the current part
	// has yet to define.
	symbols map[texNote]string
	counts  map[string]int
	notes   []texNote
}

// A texNote is something too long for a figure.
type texNote struct {
	letter string // S for a sequent, R for a rule, P for premises
	step   int
	name   string
}

func (t texWriter) proof(written writtenProof) {
	p := texProof{
		texWriter: t, writtenProof: written,
		names: map[string]texLines{}, symbols: map[texNote]string{}, counts: map[string]int{},
	}
	p.measure()
	for n, part := range p.plan.Parts {
		// The heading and its figure are one box, so no page ends between them.
		fmt.Fprintln(p, `\par\bigskip\begin{minipage}{\linewidth}`)
		switch {
		case n > 0:
			fmt.Fprintf(p, "Part $\\zpart{%d}$, used in $\\zpart{%d}$\n", n+1, part.UsedIn)
		case len(p.plan.Parts) > 1:
			fmt.Fprintf(p, "Part $\\zpart{1}$ of %d\n", len(p.plan.Parts))
		}
		fmt.Fprintln(p, `\begin{prooftree}`)
		p.step(part.Step)
		fmt.Fprintln(p, "\\end{prooftree}\n\\end{minipage}\\par")
		p.define()
	}
}

func (p *texProof) measure() {
	margin := 0
	for _, s := range p.steps {
		label := draw.Label(s.Derivation)
		if _, known := p.names[label]; !known {
			name := wrapGlyphs(nameGlyphs(source.Visible(label)), texLongestName)
			if len(name.lines) > 1 {
				name = texLines{width: texSymbol}
			}
			p.names[label] = name
			margin = max(margin, name.width+texLabelGap)
		}
	}
	p.set = make([]texLines, len(p.steps))
	for i, goal := range p.goals {
		p.set[i] = wrapGlyphs(formulaGlyphs(goal), texWidth-margin-texOverhang)
		if len(p.set[i].lines) > texTallestGoal {
			p.set[i] = texLines{width: texSymbol}
		}
	}
	number := 10 + 4*len(strconv.Itoa(len(p.steps)))
	p.plan = draw.Split(p.steps, draw.Page{
		Size: draw.Size{Width: texWidth, Height: texHeight},
		Gap:  texGap, Bar: texBar, MaxPremises: 5,
		Number: draw.Size{Width: number + texOverhang, Height: 2 * texLine},
		Measure: func(i int) (draw.Size, int) {
			goal := draw.Size{Width: p.set[i].width + texOverhang, Height: texLine * max(len(p.set[i].lines), 1)}
			return goal, p.names[draw.Label(p.steps[i].Derivation)].width + texLabelGap
		},
		List: func(n int) draw.Size {
			return draw.Size{Width: min(n, texLongestList)*(number+10) + texOverhang, Height: texLine}
		},
	})
}

// step writes a step after its premises. A part is at most a page tall, which
// bounds the recursion.
func (p *texProof) step(i int) {
	s := p.steps[i]
	figure := p.plan.Figures[i]
	switch {
	case figure.Listed && len(s.Above) > texLongestList:
		fmt.Fprintf(p, "\\AxiomC{$%s$}\n", p.symbol(texNote{letter: "P", step: i}))
	case figure.Listed:
		fmt.Fprintf(p, "\\AxiomC{$%s$}\n", mathOf(p.premises(s)))
	case len(s.Above) == 0:
		fmt.Fprintln(p, `\AxiomC{}`)
	}
	for j, placed := range figure.Premises {
		premise := s.Above[j]
		if placed.Form == draw.Inline {
			p.step(premise)
			continue
		}
		fmt.Fprintf(p, "\\AxiomC{$\\zpart{%d}$}\n", p.plan.Number[premise])
		if placed.Form == draw.Stub {
			fmt.Fprintf(p, "\\noLine\\UnaryInfC{$%s$}\n", p.goal(premise))
		}
	}
	switch {
	case s.Open():
		fmt.Fprint(p, `\dottedLine`)
	case s.Rule == nil:
		fmt.Fprint(p, `\doubleLine`)
	}
	inference := [...]string{"Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary"}[len(figure.Premises)]
	fmt.Fprintf(p, "\\RightLabel{\\small%s}\\%sInfC{$%s$}\n", inMath(p.name(s)), inference, p.goal(i))
}

func (p *texProof) name(s draw.Step) string {
	label := draw.Label(s.Derivation)
	if lines := p.names[label].lines; lines != nil {
		return lines[0]
	}
	return p.symbol(texNote{letter: "R", name: label})
}

func (p *texProof) goal(i int) string {
	switch lines := p.set[i].lines; len(lines) {
	case 0:
		return p.symbol(texNote{letter: "S", step: i})
	case 1:
		return lines[0]
	default:
		// The braces keep a line from being read as an option of the break before it.
		return `\zlines{` + strings.Join(lines, " \\\\\n  {}") + "}"
	}
}

func (p *texProof) premises(s draw.Step) []glyph {
	var glyphs []glyph
	for j, premise := range s.Above {
		if j > 0 {
			glyphs = append(glyphs, glyph{`\quad `, 10, faceMath}, mathSpace)
		}
		n := strconv.Itoa(p.plan.Number[premise])
		glyphs = append(glyphs, glyph{`\zpart{` + n + "}", 10 + 4*len(n), faceMath})
	}
	return glyphs
}

func (p *texProof) symbol(note texNote) string {
	if p.symbols[note] == "" {
		p.counts[note.letter]++
		p.symbols[note] = fmt.Sprintf(`\mathcal{%s}_{%d}`, note.letter, p.counts[note.letter])
		p.notes = append(p.notes, note)
	}
	return p.symbols[note]
}

// define writes out the symbols that the last figure brought in.
func (p *texProof) define() {
	for _, note := range p.notes {
		var text []glyph
		switch note.letter {
		case "S":
			text = formulaGlyphs(p.goals[note.step])
		case "R":
			text = nameGlyphs(source.Visible(note.name))
		default:
			text = p.premises(p.steps[note.step])
		}
		fmt.Fprintln(p, `\medskip`)
		p.field("where $"+p.symbols[note]+"$ is", text)
	}
	p.notes = nil
}
