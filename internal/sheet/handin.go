package sheet

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
)

// Mark gives a result for each exercise, and lists the work that belongs to none.
// Whatever is wrong with the file, it returns within the sheet's limits.
func (s *Sheet) Mark(ctx context.Context, path string) ([]Result, []Skip) {
	results := slices.Repeat([]Result{{Mark: Missing, Reason: "not begun"}}, len(s.goals))
	strays, err := s.markInto(ctx, results, path)
	for i := range results {
		if err != nil && results[i].Mark == Missing {
			results[i] = invalid(reasonFor(err))
		}
		results[i].File = path
		results[i].Exercise = s.exercises[i].Name
	}
	return results, strays
}

// markInto improves results with each piece of work. An error is about the file as a whole.
func (s *Sheet) markInto(ctx context.Context, results []Result, path string) (strays []Skip, err error) {
	budget := s.newBudget()
	h, err := within(ctx, budget, func(ctx context.Context) (handIn, error) { return s.read(ctx, budget.limits, path) })
	if err != nil {
		return nil, err
	}
	for i, placed := range h.placings {
		result, err := within(ctx, budget, func(ctx context.Context) (Result, error) {
			work, err := h.Replay(ctx, i)
			if err != nil {
				return Result{}, err
			}
			return s.judge(ctx, work, placed)
		})
		if err != nil {
			result = invalid(reasonFor(err))
		}
		if placed.exercises == nil && result.Mark != Missing {
			strays = append(strays, Skip{path, "its work on " + goalText(placed.goal) + ", which is not on the sheet"})
		}
		for _, n := range placed.exercises {
			if slices.Index(marks, result.Mark) < slices.Index(marks, results[n].Mark) {
				results[n] = result
			}
		}
	}
	return strays, nil
}

// A handIn is a recording, with the exercises that each piece of work in it is for.
type handIn struct {
	*workbench.HandIn
	placings []placing
}

func (s *Sheet) read(ctx context.Context, limits loading.Limits, path string) (handIn, error) {
	text, err := readText(limits, path)
	if err != nil {
		return handIn{}, err
	}
	opened, err := workbench.OpenHandIn(workbench.Source{Input: problem.Input{Name: path, Text: text}, Flags: s.flags})
	if err != nil {
		return handIn{}, err
	}
	h := handIn{HandIn: opened}
	for i := range opened.Len() {
		file, index, err := opened.Goal(ctx, i)
		if err != nil {
			return handIn{}, err
		}
		h.placings = append(h.placings, place(s.goals, file.Goals, index))
	}
	return h, nil
}

func readText(limits loading.Limits, path string) (string, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return "", source.Unreadable(path, err)
	case info.Size() > recording.MaxBytes:
		return "", recording.ErrTooLarge
	case !limits.Fits(info.Size()):
		return "", search.MemoryLimit
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return "", source.Unreadable(path, err)
	}
	return source.DecodeInput(path, data)
}

// A budget is the time and memory of one hand-in.
type budget struct {
	limits loading.Limits
	began  time.Time
}

func (s *Sheet) newBudget() budget {
	options := problem.Flagged(s.flags).Options
	options.TimeoutSet = true // the default holds too
	return budget{loading.Under(options), time.Now()}
}

// within does part of the work on a hand-in, and turns a panic into an error.
func within[T any](ctx context.Context, b budget, work func(context.Context) (T, error)) (T, error) {
	value, err := loading.Run(ctx, b.limits.After(time.Since(b.began)), "", func(ctx context.Context) (value T, err error) {
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("internal error, please report it: %v", cause)
			}
		}()
		return work(ctx)
	})
	if errors.Is(err, search.MemoryLimit) {
		runtime.GC() // or what it left would count against the next
	}
	return value, err
}

// reasonFor words an error without the hand-in's name, which stands beside it.
func reasonFor(err error) string {
	if limit, limited := errors.AsType[search.Limit](err); limited {
		return fmt.Sprintf("not checked: stopped by --%s; raise that to mark it", string(limit))
	}
	placed, ok := errors.AsType[*source.Error](err)
	if ok && placed.Error() == err.Error() {
		return placed.Cause
	}
	return err.Error()
}
