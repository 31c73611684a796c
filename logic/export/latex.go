package export

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/source"
)

// The room on a page, in points, with a little kept back.
const (
	texWidth, texHeight = 475, 660
	// texFlow is the width of a line that stands beside a label.
	texFlow = texWidth - 85
)

// maxTypeset is the most characters in one sequent of a LaTeX document: some
// two hundred pages.
const maxTypeset = 1_000_000

const texPreamble = `\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb,bussproofs}
\setlength{\parindent}{0pt}
\raggedright
\raggedbottom
% \zline{label}{text} is one line of a list.
\newcommand{\zline}[2]{\makebox[80pt][l]{#1}\mbox{#2}\par}
% \zlines{a \\ b} is a sequent that takes several lines.
\newcommand{\zlines}[1]{\begin{array}[b]{@{}c@{}}#1\end{array}}
% \zpart{2} names a part of a derivation that is drawn by itself.
\newcommand{\zpart}[1]{\mathcal{D}_{#1}}
% \zcode{4E2D} stands for a character that the standard fonts lack.
\newcommand{\zcode}[1]{\mbox{\setlength{\fboxsep}{1pt}\fbox{\ttfamily\scriptsize U+#1}}}
\newcommand{\zcyrillic}[1]{\mbox{\usefont{OT2}{wncyr}{m}{n}\char#1}}
\DeclareFontEncoding{OT2}{}{}
\DeclareFontFamily{OT2}{wncyr}{}
\DeclareFontShape{OT2}{wncyr}{m}{n}{<->wncyr10}{}
\DeclareFontSubstitution{OT2}{wncyr}{m}{n}
\begin{document}
`

// LaTeX writes doc as a whole document for pdflatex, with derivations in the
// style of the bussproofs package. One that does not fit a page is split into
// numbered parts. A character that TeX's standard fonts lack is shown as its
// code point in a box. Past 32 million characters of formulas, or a million in
// one sequent, the error wraps [ErrTooLarge].
func LaTeX(w io.Writer, doc Document) error { return LaTeXSheet(w, []Document{doc}) }

// LaTeXSheet is [LaTeX] for the exercises of a sheet: one document, with each
// under its name.
func LaTeXSheet(w io.Writer, docs []Document) error {
	return texDocument(w, texPreamble, docs, texWriter.work)
}

// work sets doc's heading, and then its derivations or its countermodel.
func (t texWriter) work(doc Document) error {
	full, err := new(speller).document(doc)
	if err != nil {
		return err
	}
	if err := full.fitsTeX(); err != nil {
		return err
	}
	t.heading(full)
	for i, p := range full.proofs {
		t.section(doc.section("Derivation", i))
		t.proof(p)
	}
	if doc.Model == nil {
		return nil
	}
	account, err := doc.explain()
	if err != nil {
		return err
	}
	t.model(full, account)
	return nil
}

func (t texWriter) heading(doc written) {
	if doc.Name != "" && !t.inSheet {
		t.field(`\textbf{Problem}`, nameGlyphs(source.Visible(doc.Name)))
	}
	for i, goal := range doc.goals {
		t.field(`\textbf{`+doc.goalLabel(i)+`}`, formulaGlyphs(goal))
	}
	t.field(`\textbf{Logic}`, nameGlyphs(doc.Logic.String()))
	t.field(`\textbf{Verdict}`, nameGlyphs(source.Visible(doc.outcome())))
	for _, note := range doc.Notes {
		t.field(`\textbf{Note}`, nameGlyphs(source.Visible(note)))
	}
	if len(doc.Assumes) > 0 {
		t.field(`\textbf{Assumes}`, nameGlyphs(source.Visible(strings.Join(doc.Assumes, ", "))))
	}
}

func (doc written) fitsTeX() error {
	lists := [][]string{doc.goals}
	for _, p := range doc.proofs {
		lists = append(lists, p.goals)
	}
	for _, texts := range lists {
		for _, text := range texts {
			if utf8.RuneCountInString(text) > maxTypeset {
				return fmt.Errorf("%w as LaTeX: a sequent takes more than a million characters", ErrTooLarge)
			}
		}
	}
	return nil
}

type texWriter struct {
	io.Writer
	// inSheet says that the work is one of several, and stands under its name.
	inSheet bool
}

func (t texWriter) section(title string) {
	if t.inSheet {
		fmt.Fprintf(t, "\n\\par\\medskip\\textbf{%s}\\par\\nobreak\n", title)
		return
	}
	fmt.Fprintf(t, "\n\\section*{%s}\n", title)
}

// field sets text beside a label. Each line is a paragraph of its own, so that
// TeX never holds more than a page of it.
func (t texWriter) field(label string, text []glyph) {
	for _, line := range wrapGlyphs(text, texFlow).lines {
		fmt.Fprintf(t, "\\zline{%s}{%s}\n", label, inMath(line))
		label = ""
	}
}

// inMath guards against "$$", which would start a display.
func inMath(tex string) string {
	if tex == "" {
		return ""
	}
	return "$" + tex + "$"
}
