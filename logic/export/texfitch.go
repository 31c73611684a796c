package export

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
)

// Each row of a proof is a paragraph, so a page can break between any two.
const texFitchMacros = `% \zrow{number}{bars}{formula}{justification} is one row of a Fitch proof, whose
% justifications begin \zwidth after the numbers. Each \zbar is one scope.
\newlength{\zwidth}
\newcommand{\zrow}[4]{{\offinterlineskip\noindent\makebox[28pt][r]{#1}\hspace{6pt}\makebox[\zwidth][l]{#2#3}#4\par}}
\newcommand{\zbar}{\rule[-5pt]{0.4pt}{16pt}\hspace{9.6pt}}
% \zopen begins a scope, a little below the end of any before it.
\newcommand{\zopen}{\rule[-5pt]{0.4pt}{13pt}\hspace{9.6pt}}
% \zassume{formula} has the rule under it that ends the premises or an assumption.
\newcommand{\zassume}[1]{\hspace{-9.6pt}\vtop{\hbox{\hspace{9.6pt}\rule[-4.6pt]{0pt}{4.6pt}#1\hspace{6pt}}\hrule}}
% \zgap stands above a formula that is still to be shown.
\newcommand{\zgap}{\raisebox{-2pt}[0pt][0pt]{$\vdots$}}
% \zdeep{12} stands for that many outer scopes.
\newcommand{\zdeep}[1]{\makebox[30pt][l]{\scriptsize[#1]}}
`

// The room that the parts of a row take, in points.
const (
	texNumber, texScope, texFitchGutter = 34, 10, 24
	texMostReason                       = 150
	texMostBars                         = 18
)

// FitchLaTeX writes one document for pdflatex, with each of docs under its name
// and its natural deductions in Fitch form, as [Fitch] has them. A long proof
// runs over pages. The limits are those of [LaTeX].
func FitchLaTeX(w io.Writer, docs []Document) error {
	const begin = `\begin{document}`
	preamble := strings.NewReplacer(",bussproofs", "", begin, texFitchMacros+begin).Replace(texPreamble)
	return texDocument(w, preamble, docs, texWriter.fitchWork)
}

func (t texWriter) fitchWork(doc Document) error {
	full, err := new(speller).fitch(doc)
	if err != nil {
		return err
	}
	if err := full.fitsTeX(); err != nil {
		return err
	}
	t.heading(full.written)
	for i, p := range full.forms {
		t.section(doc.section("Proof", i))
		t.fitch(p, full)
	}
	if doc.Model == nil {
		return nil
	}
	account, err := doc.explain()
	if err != nil {
		return err
	}
	t.model(full.written, account)
	return nil
}

func (t texWriter) fitch(p fitch.Proof, doc writtenFitch) {
	reasons := make([]texLines, len(p))
	widest, widestReason := 0, 0
	for i, line := range p {
		reasons[i] = wrapGlyphs(reasonGlyphs(line), texMostReason)
		_, indent := texBars(line.Depth)
		widest = max(widest, indent+glyphsWidth(formulaGlyphs(doc.texts[line.Formula])))
		widestReason = max(widestReason, reasons[i].width)
	}
	column := min(widest, texWidth-texNumber-texFitchGutter-widestReason)
	fmt.Fprintf(t, "\\smallskip\\setlength{\\zwidth}{%dpt}\n", column+texFitchGutter)
	for i, line := range p {
		bars, indent := texBars(line.Depth)
		if line.Kind == fitch.Gap {
			fmt.Fprintf(t, "\\zrow{}{%s}{\\zgap}{}\\nobreak\n", bars)
		}
		formula := wrapGlyphs(formulaGlyphs(doc.texts[line.Formula]), column-indent).lines
		number := strconv.Itoa(i + 1)
		for row := range max(len(formula), len(reasons[i].lines)) {
			text := mathRow(formula, row)
			if row == len(formula)-1 && p.Underlined(i) {
				text = `\zassume{` + text + `}`
			}
			scopes := bars
			if row == 0 && line.Opens {
				scopes = strings.TrimSuffix(bars, `\zbar`) + `\zopen`
			}
			fmt.Fprintf(t, "\\zrow{%s}{%s}{%s}{%s}\n", number, scopes, text, mathRow(reasons[i].lines, row))
			number = ""
		}
	}
}

func mathRow(lines []string, row int) string {
	if row >= len(lines) {
		return ""
	}
	return inMath(lines[row])
}

// texBars draws the scopes of a line, and says how wide they are.
func texBars(depth int) (tex string, width int) {
	if depth < texMostBars {
		return strings.Repeat(`\zbar`, depth+1), (depth + 1) * texScope
	}
	const shown = texMostBars - 3
	return fmt.Sprintf(`\zdeep{%d}`, depth+1-shown) + strings.Repeat(`\zbar`, shown), texMostBars * texScope
}

func reasonGlyphs(line fitch.Line) []glyph {
	const longestName = 200
	glyphs := nameGlyphs(fit.Clip(source.Visible(line.Rule), longestName))
	if len(line.Cites) > 0 {
		glyphs = append(glyphs, wordSpace)
	}
	for _, r := range line.Citations() {
		if r == '–' {
			glyphs = append(glyphs, glyph{"--", 5, faceRoman})
		} else {
			glyphs = append(glyphs, nameGlyphs(string(r))...)
		}
	}
	return glyphs
}
