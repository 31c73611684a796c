package workbench

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// mostOnPage bounds the goals of a derivation that is written afresh for each frame.
const mostOnPage = 2000

func (s setup) Writes() (can, prefers bool) {
	style := s.prover.Style()
	return style != fitch.Sequential, style == fitch.Forward
}

func (s setup) Page(focus tree.Node) subject.Page {
	page, failure := newFitchPage(focus)
	if failure != "" {
		return excuse(failure)
	}
	shown := subject.Page{Current: -1, Rows: page.rows}
	for _, proof := range page.proofs {
		for _, line := range proof {
			if line.Kind != fitch.Gap {
				continue
			}
			if line.From == page.current {
				shown.Current = len(shown.Gaps)
			}
			shown.Gaps = append(shown.Gaps, sequents.Node(page.origins[line.From].Node))
		}
	}
	return shown
}

func excuse(text string) subject.Page {
	return subject.Page{Current: -1, Rows: func(room fit.Room) (rows []subject.Row) {
		for _, line := range room.Wrap(text) {
			rows = append(rows, subject.Row{Formula: line})
		}
		return rows
	}}
}

// A fitchPage is the derivation that the focus is in, with a proof for each goal of the problem.
type fitchPage struct {
	proofs  []fitch.Proof
	origins map[*logic.Derivation]tactic.Origin
	// current is the open goal that the focus is on, or nil.
	current *logic.Derivation
}

// newFitchPage gives a sentence for the user if there can be no page.
func newFitchPage(focus tree.Node) (page fitchPage, failure string) {
	work, origins, fits := tactic.Through(Typed(focus), mostOnPage)
	if !fits {
		return page, `This derivation is too long to show here; "export fitch FILE" can hold far more.`
	}
	page = fitchPage{origins: origins}
	for _, d := range work.Derivations {
		proof, err := fitch.New(d)
		if err != nil {
			return page, debugger.Capital(err.Error()) + "."
		}
		page.proofs = append(page.proofs, proof)
	}
	cluster, err := tree.Cluster(focus)
	if err != nil { // the focus has no goal, so it is on no gap
		return page, ""
	}
	goal := 0
	if focus.Kind() == search.Action {
		_, goal = focus.Target()
	}
	for d, origin := range origins {
		if d.Open() && origin.Node.ID() == cluster.ID() && origin.Goal == goal {
			page.current = d
		}
	}
	return page, ""
}

// usable gives the index in proof of each hypothesis of the current gap, or nil if that is in another proof.
func (p fitchPage) usable(proof fitch.Proof) map[*logic.Formula]int {
	for i, line := range proof {
		if line.Kind == fitch.Gap && line.From == p.current {
			return proof.Usable(i)
		}
	}
	return nil
}

// newestStep is the last that wrote a line or a gap, or 0 if no gap is left. A
// step that only closes a gap writes nothing, and leaves the marks where they were.
func (p fitchPage) newestStep() int {
	newest, unfinished := 0, false
	for _, line := range slices.Concat(p.proofs...) {
		unfinished = unfinished || line.Kind == fitch.Gap
		if origin, inTree := p.origins[line.From]; inTree {
			newest = max(newest, origin.Node.Step())
		}
	}
	if !unfinished {
		return 0
	}
	return newest
}

func (p fitchPage) rows(room fit.Room) []subject.Row {
	var rows []subject.Row
	newest := p.newestStep()
	for i, proof := range p.proofs {
		if i > 0 {
			rows = append(rows, subject.Row{})
		}
		usable := p.usable(proof)
		for _, text := range proof.Rows(prover.FitchLayout(room)) {
			line := proof[text.Line]
			row := subject.Row{Margin: text.Margin, Formula: text.Formula, Justification: text.Justification, Numbered: text.Numbered}
			origin, inTree := p.origins[line.From]
			row.Added = inTree && newest > 0 && origin.Node.Step() == newest
			if line.Kind == fitch.Gap {
				row.Gap = sequents.Node(origin.Node)
				row.Current = line.From == p.current
			}
			at, isHypothesis := usable[line.Formula]
			inScope := isHypothesis && at == text.Line
			row.OutOfScope = p.current != nil && !inScope && !row.Current
			rows = append(rows, row)
		}
	}
	return rows
}

// LineNumbers gives the number of the Fitch line that states each hypothesis of
// a cluster's first goal, or nil if the cluster is not a gap.
func LineNumbers(cluster prover.Zipper) map[*logic.Formula]int {
	page, _ := newFitchPage(sequents.Node(cluster))
	for _, proof := range page.proofs {
		if numbers := page.usable(proof); numbers != nil {
			for f := range numbers {
				numbers[f]++
			}
			return numbers
		}
	}
	return nil
}

// worksForward reports whether the session's proofs are best read in Fitch form.
func worksForward(s *debugger.Session) bool { return proverOf(s.Work).Style() == fitch.Forward }

// pageText is the page in plain lines, with the gap in focus pointed out.
func pageText(s *debugger.Session) string {
	const here = "◂ to show next"
	page := setup{proverOf(s.Work)}.Page(s.Focus.At())
	var lines []string
	for _, row := range page.Rows(s.Text.Of(s.Text.Width - fit.Width(here))) {
		if row.Current && row.Numbered {
			row.Justification = s.Text.Spell(here)
		}
		lines = append(lines, strings.TrimRight(row.Margin+row.Formula+row.Justification, " "))
	}
	return strings.Join(lines, "\n")
}

// withPage adds the proof so far to what a step by hand says, where no screen shows it.
func withPage(s *debugger.Session, output string) string {
	if s.Screen || output == "" || !worksForward(s) {
		return output
	}
	return fit.Stack(output, pageText(s))
}
