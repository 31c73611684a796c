package batch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/logs/browse"
	"github.com/zippy/zippy/internal/logs/replay"
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/workbench"
)

// A diagnoser is one run of diagnose.
type diagnoser struct {
	Config
	printer diagnose.Printer
	code    Exit
	told    noteTeller
}

// Diagnose reports on each search of each input. It gives [False] if any was not
// proved. An error is about the run as a whole.
func Diagnose(ctx context.Context, c Config) (Exit, error) {
	inputs := c.inputs()
	if inputs == 0 {
		return BadInput, errors.New(`diagnose needs a log, a problem file, an example, -e GOAL, or "-" for standard input`)
	}
	d := &diagnoser{Config: c, printer: diagnose.Printer{Out: c.Stdout, Room: c.Text, JSON: c.JSON}}
	reader := c.opener()
	for i := range inputs {
		shown, hide := progress.Show(ctx, c.Progress)
		loaded := c.load(shown, c.fetch(shown, i, reader.Read))
		hide()
		err := d.input(ctx, loaded)
		if ctx.Err() != nil {
			return d.code.worse(False), nil
		}
		if err != nil {
			return BadInput, cli.WriteError(err)
		}
	}
	return d.code, nil
}

// input, like the other methods that print, fails only if printing does.
func (d *diagnoser) input(ctx context.Context, in input) error {
	d.printer.Crowded = false
	switch {
	case ctx.Err() != nil:
		return nil
	case in.err != nil:
		return d.print(diagnose.Result{Problem: in.source.Input.Title()}, in.err)
	case in.log != nil:
		return d.log(ctx, in.log)
	case in.session != nil:
		return d.recordings(ctx, in.session)
	}
	return d.problems(ctx, in.file)
}

// print reports a search, or the error that came in its place.
func (d *diagnoser) print(r diagnose.Result, failure error) error {
	if failure == nil {
		if !r.Proved() {
			d.code = d.code.worse(False)
		}
		return d.printer.Print(r)
	}
	r.Outcome, r.Error = string(subject.Failed), failure.Error()
	code := BadInput
	if limit, cut := limitOf(failure); cut {
		r.Outcome, r.Limit, code = string(subject.Limited), string(limit), False
		failure = stoppedBy(failure, r.Problem, "not diagnosed")
	}
	d.code = d.code.worse(code)
	fmt.Fprintln(d.Stderr, d.Text.Spell(source.Detail(failure)))
	if !d.JSON {
		return nil
	}
	return d.printer.Print(r)
}

func (d *diagnoser) problems(ctx context.Context, file *problem.File) error {
	goals := file.Goals
	if d.Problem != "" {
		i, err := workbench.FindGoal(goals, d.Problem)
		if err != nil {
			return d.print(diagnose.Result{Problem: file.Name}, err)
		}
		goals = goals[i : i+1]
	}
	if !slices.Contains(file.Given, string(search.StepLimit)) {
		file.Options.MaxSteps = diagnose.EnoughSteps
	}
	d.printer.Crowded = len(goals) > 1
	factory := prover.NewFactory(file, false)
	for _, goal := range goals {
		var r diagnose.Result
		failure := goal.Err
		if failure == nil {
			p := factory.For(goal)
			r, failure = d.examine(ctx, diagnose.Case{Setup: workbench.SetupOf(p), From: workbench.Untyped(p.Start())})
			r.Goal = p.GoalText()
			r.Notes = append(d.notes(file, p, r), r.Notes...)
		}
		if ctx.Err() != nil {
			return nil
		}
		r.Problem, r.Source = prover.NameOf(file, goal), "problem"
		if err := d.print(r, failure); err != nil {
			return err
		}
	}
	return d.printer.EndFile(file.Name)
}

func (d *diagnoser) recordings(ctx context.Context, s *workbench.Session) error {
	begun, failure := begunGoals(s, d.Problem)
	if failure != nil {
		return d.print(diagnose.Result{Problem: s.Source().Input.Title()}, failure)
	}
	for _, each := range begun {
		if err := d.recording(ctx, each); err != nil {
			return err
		}
	}
	return nil
}

// recording runs on from the step at which the session was saved, as prove does.
func (d *diagnoser) recording(ctx context.Context, s *workbench.Session) error {
	c := diagnose.Case{Setup: s.Time.Setup(), From: s.Time.Now()}
	flagged := slices.ContainsFunc(d.Flags, func(f problem.Setting) bool { return f.Name == string(search.StepLimit) })
	var r diagnose.Result
	var failure error
	if !flagged && c.Setup.Options().MaxSteps == problem.Defaults().MaxSteps {
		c, failure = c.Capped(ctx)
	}
	if failure == nil {
		r, failure = d.examine(ctx, c)
	}
	if ctx.Err() != nil {
		return nil
	}
	p := s.Snapshot().Prover
	r.Problem, r.Source, r.Goal = p.Name, "recording", p.GoalText()
	r.Notes = append(d.notes(nil, p, r), r.Notes...)
	return d.print(r, failure)
}

// examine does not wait long for a search once ctx has ended.
func (d *diagnoser) examine(ctx context.Context, c diagnose.Case) (diagnose.Result, error) {
	ctx, hide := progress.Show(ctx, d.Progress)
	defer hide()
	type examined struct {
		result diagnose.Result
		err    error
	}
	e, _ := finishes(ctx, 0, func() examined {
		result, err := c.Examine(ctx)
		return examined{result, err}
	})
	return e.result, e.err
}

func (d *diagnoser) log(ctx context.Context, log *logs.Log) error {
	defer memory.Gathering()()
	first, end := 0, len(log.Searches)
	if d.Problem != "" {
		var err error
		first, err = browse.Find(log.Searches, d.Problem)
		if err != nil {
			return d.print(diagnose.Result{Problem: log.Name}, err)
		}
		end = first + 1
	}
	d.printer.Crowded = end-first > 1
	for i := first; i < end; i++ {
		r, failure := d.replay(ctx, log.Searches[i])
		if ctx.Err() != nil {
			return nil
		}
		r.Problem = cmp.Or(r.Problem, strconv.Itoa(i+1))
		r.Logged = &diagnose.Logged{File: log.Name, Number: i + 1, Line: log.Searches[i].Line, Unplaced: log.Unplaced}
		if err := d.print(r, failure); err != nil {
			return err
		}
	}
	err := d.printer.EndFile(log.Name)
	if warning := log.Warning(); warning != "" {
		fmt.Fprintln(d.Stderr, d.Text.Spell(source.Visible(log.Name)+": "+warning))
	}
	return err
}

// replay diagnoses one search of a log. Its outcome and size are the prover's
// word, even if a limit cuts the replay short.
func (d *diagnoser) replay(ctx context.Context, logged *transcript.Search) (diagnose.Result, error) {
	r := diagnose.Result{
		Problem: logged.Name, Source: logged.Source, Outcome: string(logged.Outcome), Notes: logged.Remarks,
		Steps: len(logged.Steps), Goals: logged.Goals, Distinct: logged.Distinct,
	}
	ctx, hide := progress.Show(ctx, d.Progress)
	defer hide()
	options := d.opener().Options()
	limited, cancel := memory.WithReserve(ctx, options.Timeout, options.MaxMemory)
	defer cancel()
	start := replay.Start(logged)
	r.Goal = start.Root().Goals().At(0).Clip(diagnose.LongestGoal)
	end, err := subject.RunOn(limited, start, math.MaxInt)
	if limit, cut := limitOf(err); cut && end.Steps() < r.Steps {
		note := fmt.Sprintf("stopped by %s: the findings are about the first %s", flagOf(string(limit)), english.Count(end.Steps(), "step"))
		r.Notes = append(slices.Clip(r.Notes), note)
	}
	report, err := diagnose.Run(ctx, replay.Setup(logged), end.Root())
	r.Findings = report.Findings
	return r, err
}
