package tui

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/opener"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A startRow is a heading if it opens nothing.
type startRow struct {
	name, note, summary string
	open                pane.Open
}

func (r startRow) draw(a canvas.Area, selected bool) {
	const summaryColumn = 22
	if r.open == nil {
		a.Put(1, 0, r.name, themes.Title)
		return
	}
	role := themes.Goal
	if selected {
		role = themes.Focus
		a.Put(2, 0, "»", role)
	}
	x := a.Clipped(3, 0, r.name, role) + 1
	x = a.Put(x, 0, r.note, themes.Proved) + 1
	a.Part(0, 0, a.W-1, 1).Clipped(max(x, summaryColumn), 0, r.summary, themes.Dim)
	a.OnClick(func(int, int) tea.Msg { return r.open })
}

// lessonRows also returns the row of the first lesson that is not done, or else of the last.
func lessonRows(flags []problem.Setting) (rows []startRow, next int) {
	progress, _ := lesson.LoadProgress() // finishing a task reports it
	lessons := lesson.BuiltIn()
	rows = []startRow{{name: "Lessons"}}
	for i, l := range lessons {
		rows = append(rows, startRow{name: fmt.Sprint(i+1, " ", l.Name), note: progress.Of(l), summary: l.Summary, open: served(flags, l.Start)})
	}
	next = 1
	for next < len(lessons) && rows[next].note == "done" {
		next++
	}
	return rows, next
}

var fileKinds = map[string]string{".zippy": "problem file", ".p": "TPTP problem", ".tptp": "TPTP problem", ".zrec": "recording"}

// mostSniffed is the size of the largest folder whose files are looked into for logs.
const mostSniffed = 500

// fileRows lists what can be opened in the working folder.
func fileRows(flags []problem.Setting, lessonsOnly bool) (rows []startRow) {
	entries, _ := os.ReadDir(".") // a folder that cannot be read offers nothing
	for _, entry := range entries {
		name := entry.Name()
		path := "." + string(filepath.Separator) + name
		ext := filepath.Ext(name)
		if ext == "" && files.Recorded(name) {
			ext = ".zrec"
		}
		switch {
		case entry.IsDir():
		case ext == lesson.Suffix:
			rows = append(rows, startRow{name: name, summary: "lesson", open: openLesson(path, flags)})
		case lessonsOnly:
		case fileKinds[ext] != "":
			rows = append(rows, startRow{name: name, summary: fileKinds[ext], open: openFile(path, flags)})
		case len(entries) <= mostSniffed && opener.BeginsAsLog(path):
			rows = append(rows, startRow{name: name, summary: "log", open: openFile(path, flags)})
		}
	}
	return rows
}

func exampleRows(flags []problem.Setting) []startRow {
	rows := []startRow{{name: "Examples"}}
	for _, e := range library.Examples.List() {
		rows = append(rows, startRow{name: e.Name, summary: e.Summary, open: openInput(problem.Input{Name: e.Name, Text: e.Text}, flags)})
	}
	rows = append(rows, startRow{name: "Logs of other provers"})
	for _, e := range library.Logs.List() {
		open := func(ctx context.Context) (*debugger.Session, error) {
			return opener.Opener{Flags: flags}.OpenExample(ctx, e)
		}
		rows = append(rows, startRow{name: e.Name, summary: e.Summary, open: open})
	}
	return rows
}

// served gives the screen the debugger's side of a session, able to open others.
func served(flags []problem.Setting, open func(context.Context) (*workbench.Session, error)) pane.Open {
	return func(ctx context.Context) (*debugger.Session, error) {
		s, err := open(ctx)
		if err != nil {
			return nil, err
		}
		opener.Opener{Flags: flags, Resume: true}.Serve(s.Session)
		return s.Session, nil
	}
}

func openLesson(path string, flags []problem.Setting) pane.Open {
	return served(flags, func(ctx context.Context) (*workbench.Session, error) {
		l, err := lesson.Open(path)
		if err != nil {
			return nil, err
		}
		return l.Start(ctx)
	})
}

func openFile(path string, flags []problem.Setting) pane.Open {
	return func(ctx context.Context) (*debugger.Session, error) {
		return opener.Opener{Flags: flags, Resume: true}.Open(ctx, path)
	}
}

func openInput(in problem.Input, flags []problem.Setting) pane.Open {
	return served(flags, func(ctx context.Context) (*workbench.Session, error) {
		return workbench.Open(ctx, workbench.Source{Input: in, Flags: flags})
	})
}
