package batch

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/jsonl"
	"github.com/zippy/zippy/internal/workbench"
)

// szs returns the status of a TPTP problem in the SZS ontology.
func szs(t *task, r result) string {
	noConjecture := t.file != nil && t.file.NoConjecture
	switch {
	case r.Verdict == prover.Proved && len(r.Assumes) > 0:
		return "GaveUp"
	case r.Verdict == prover.Proved && noConjecture:
		return "Unsatisfiable"
	case r.Verdict == prover.Proved:
		return "Theorem"
	case r.Verdict == prover.Refuted && noConjecture:
		return "Satisfiable"
	case r.Verdict == prover.Refuted:
		return "CounterSatisfiable"
	case r.Verdict == prover.Failed && problem.Unsupported(t.err):
		return "Inappropriate"
	case r.Verdict == prover.Failed && t.err != nil:
		return "InputError"
	case r.Verdict == prover.Failed:
		return "Error"
	case r.Verdict == prover.Stuck:
		return "GaveUp"
	case r.Limit == string(search.TimeLimit):
		return "Timeout"
	case r.Limit == string(prover.Interrupted):
		return "User"
	}
	return "ResourceOut"
}

func (b *batch) print(t *task, r result) error {
	if t.tptp {
		r.SZS = szs(t, r)
	}
	var err error
	switch {
	case b.JSON:
		r.Notes = notes.Texts(r.notes)
		err = jsonl.NewEncoder(b.out).Encode(r.Report)
	case !b.exportsToStdout():
		_, err = b.out.WriteString(b.Text.Spell(b.text(t, r)))
	default:
		for _, line := range noteLines(b.told.fresh(t.file, r.notes), b.Text) {
			fmt.Fprintln(b.Stderr, b.Text.Spell(line))
		}
	}
	if r.err != nil {
		_ = b.out.Flush() // the writer keeps its error
		fmt.Fprintln(b.Stderr, b.Text.Spell(source.Detail(r.err)))
	}
	return cli.WriteError(err)
}

func (b *batch) text(t *task, r result) string {
	name := source.Visible(r.Problem)
	var lines []string
	if r.SZS != "" {
		lines = append(lines, fmt.Sprintf("%% SZS status %s for %s", r.SZS, name))
	}
	noted := noteLines(b.told.fresh(t.file, r.notes), b.Text)
	line := fmt.Sprintf("%s: %s", name, r.Verdict)
	if r.Steps > 0 {
		line += " after " + english.Count(r.Steps, "step")
	}
	switch {
	case r.Verdict == prover.Failed && t.alone:
	case r.Verdict == prover.Failed:
		lines = append(lines, line)
	case r.details != nil:
		lines = append(lines, fmt.Sprintf("%s (%s, %s)", line, source.Visible(r.Rules), r.Logic))
		lines = append(append(lines, b.Text.Wrap(r.explanation())...), r.details...)
		if noted != nil {
			lines = append(append(lines, ""), noted...)
		}
		if !t.alone {
			lines = append(lines, "")
		}
	default:
		if r.Limit != "" {
			line += fmt.Sprintf(" (%s)", flagOf(r.Limit))
		}
		line += subject.Assuming(r.Assumes)
		if !t.tptp && r.Goal != "" {
			line = fit.Pad(line, 28) + "  " + fit.Room{Width: max(b.Text.Width-max(fit.Width(line), 28)-2, 30), ASCII: b.Text.ASCII}.Clip(r.Goal)
		}
		lines = append(append(lines, line), noted...)
	}
	return strings.Join(append(lines, ""), "\n")
}

// explanation gives the cause, if one was found, a line of its own.
func (r result) explanation() string {
	summary := source.Visible(r.summary)
	if r.cause == "" {
		return summary
	}
	return fmt.Sprintf("Likely cause: %s.\n%s \"zippy-tui diagnose\" says more.", r.cause, summary)
}

func flagOf(limit string) string {
	if limit == string(prover.Interrupted) {
		return "interrupted"
	}
	return "--" + limit
}

// details draws the evidence for a verdict. It is never nil.
func details(ctx context.Context, p *prover.Prover, o prover.Outcome, text fit.Room) []string {
	const mostProofs, mostGoals = 20, 20
	lines := []string{}
	section := func(more ...string) { lines = append(append(lines, ""), more...) }
	switch {
	case o.Verdict == prover.Proved && p.Options.Exhaustive:
		proofs, count, _ := p.AllProofs(ctx, *o.Search, mostProofs) // the report has any error
		for i, each := range proofs {
			section(fmt.Sprintf("Proof %d of %s%s", i+1, english.Number(count), subject.Assuming(each.Assumes)))
			lines = append(lines, p.DrawProof(each.Proof, prover.Readable, text)...)
		}
		if count > len(proofs) {
			section(fmt.Sprintf("There are %s more; --json lists up to %s.", english.Number(count-len(proofs)), english.Number(prover.MostListed)))
		}
	case o.Verdict == prover.Proved && o.Search != nil:
		section(p.DrawProof(o.Proof, prover.Readable, text)...)
	case o.Verdict == prover.Refuted:
		section(p.ModelLines(o, text)...)
	default:
		for i, goal := range o.Remaining(mostGoals + 1) {
			if i == 0 {
				section("Still to prove after the safe steps:")
			}
			if lines = append(lines, "  "+draw.Sequent(goal, fit.Room{Width: text.Width - 2, ASCII: text.ASCII})); i == mostGoals {
				lines[len(lines)-1] = "  and more"
			}
		}
	}
	return lines
}

// keep writes the recording and the export of a problem, if those are wanted.
func (b *batch) keep(outer context.Context, t *task, r result, all *exports) error {
	if b.Save != "" && t.err == nil {
		if r.recorder == nil {
			return errors.New("no recording was saved: the search did not stop in time")
		}
		note, err := r.recorder.Save(b.Save)
		if err != nil {
			return err
		}
		if note != "" {
			_ = b.out.Flush() // the writer keeps its error
			fmt.Fprintln(b.Stderr, note)
		}
	}
	if r.work == nil || outer.Err() != nil {
		return nil
	}
	if !t.alone && workbench.TakesSheet(b.Export) {
		all.solutions.Add(*r.work)
		return nil
	}
	ctx, cancel := search.WithLimits(outer, r.work.Prover.Options.Timeout, 0)
	defer cancel()
	var out bytes.Buffer
	err, ok := finishes(ctx, grace, func() error { return r.work.Export(ctx, &out, b.Export) })
	if !ok {
		err = context.Cause(ctx)
	}
	switch {
	case err != nil:
		return fmt.Errorf("%s was not exported: %w", source.Visible(r.Problem), err)
	case b.exportsToStdout():
		_, err = b.out.Write(out.Bytes())
		return cli.WriteError(err)
	}
	all.Write(out.Bytes())
	return nil
}

// summarise closes a batch with a line for people, on standard error.
func (b *batch) summarise(ctx context.Context, counts map[prover.Verdict]int, assumed int) {
	var parts []string
	total := 0
	for _, v := range []prover.Verdict{prover.Proved, prover.Refuted, prover.Stuck, prover.Limited, prover.Failed} {
		if total += counts[v]; counts[v] > 0 {
			parts = append(parts, fmt.Sprintf("%s %s", english.Number(counts[v]), v))
		}
	}
	if assumed > 0 {
		parts[0] += fmt.Sprintf(" (%s on assumptions)", english.Number(assumed))
	}
	if ctx.Err() != nil {
		fmt.Fprintf(b.Stderr, "interrupted after %s\n", english.Count(total, "problem"))
	} else if total > 1 && b.Progress != nil {
		fmt.Fprintf(b.Stderr, "%s: %s\n", english.Count(total, "problem"), strings.Join(parts, ", "))
	}
}
