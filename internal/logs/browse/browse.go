// Package browse makes a log a subject of the debugger: its list of searches, and
// the commands that only a log has.
package browse

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/logs/replay"
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
)

// A File is a log, with the means to read it again and to read others.
type File struct {
	Log *logs.Log
	// Path is empty if the log cannot be read again.
	Path      string
	MaxMemory int64
	Read      func(ctx context.Context, arg string) (*logs.Log, error)
}

// Open starts a session on a log's first search, at step 0.
func Open(file File) (*debugger.Session, error) {
	work, err := file.open(0)
	if err != nil {
		return nil, err
	}
	return debugger.New(work), nil
}

func (f File) open(index int) (*debugger.Work, error) {
	return debugger.NewWork(&page{f, index, replay.SetupWithin(f.Log.Searches[index], f.MaxMemory)})
}

// A page is one search of a log, as a [debugger.Subject].
type page struct {
	file  File
	index int
	setup subject.Setup
}

func pageOf(s *debugger.Session) *page { return s.Subject.(*page) }

func (p *page) search() *transcript.Search { return p.file.Log.Searches[p.index] }

func (p *page) Setup() subject.Setup          { return p.setup }
func (p *page) Table() *debugger.Table        { return table }
func (p *page) Catalogue() debugger.Catalogue { return catalogue{p.file.Log.Searches, p.index} }

func (p *page) Paths() []string {
	if p.file.Path == "" {
		return nil
	}
	return []string{p.file.Path}
}

func (p *page) Heading(subject.Setup) debugger.Heading {
	log, logged := p.file.Log, p.search()
	h := debugger.Heading{Name: filepath.Base(log.Name), Warning: log.Warning()}
	if log.Unplaced > 0 {
		h.Notes = append(h.Notes, english.Count(log.Unplaced, "line")+" unplaced")
	}
	h.Notes = append(h.Notes, logged.Source+" log", english.Count(len(logged.Steps), "step"))
	if logged.Name != "" {
		h.Notes = append(h.Notes, source.Visible(logged.Name))
	}
	h.Greeting = fmt.Sprintf("%s, a log from %s.", h.Name, logged.Source)
	if count := len(log.Searches); count > 1 {
		h.Greeting = fmt.Sprintf(`%s, search %d of %s; "problem" lists them.`, h.Name, p.index+1, english.Number(count))
	}
	return h
}

// reload keeps the search, the step and the focus. From the end of the log it goes to the new end.
func reload(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	old, was := s.Work, pageOf(s)
	file := was.file
	if file.Path == "" {
		return "", errors.New("this log was not read from a file, so there is nothing to reload")
	}
	log, err := file.Read(ctx, file.Path)
	if err != nil {
		return "", err
	}
	file.Log = log
	last := len(log.Searches) - 1
	index := min(was.index, last)
	atEnd := old.Time.Step() == len(was.search().Steps)
	if atEnd && was.index == len(was.file.Log.Searches)-1 {
		index = last
	}
	fresh, err := file.open(index)
	if err != nil {
		return "", err
	}
	target := len(log.Searches[index].Steps)
	if !atEnd {
		target = min(target, old.Time.Step())
	}
	ahead := debugger.New(fresh)
	limited, cancel := fresh.Limited(ctx)
	defer cancel()
	if err := ahead.GoTo(limited, target); err != nil {
		return "", err
	}
	fresh.Breaks.CarryOver(old.Breaks, fresh.Time.Setup())
	if index == was.index {
		fresh.Marks = old.Marks
		fresh.Folds = old.Folds
		if keepsFocus := target == old.Time.Step() || !s.Look.Follow; keepsFocus {
			fresh.Focus.MoveAlong(fresh.Time.Root(), old.Focus.At().Path())
		}
	}
	s.SwitchTo(fresh)
	return fit.Stack("reloaded, at step "+english.Number(target), log.Warning()), nil
}
