// Package lesson reads lessons, and leads a debugger session through one.
// docs/lessons.md describes the format.
package lesson

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/workbench"
)

// Suffix ends the name of a lesson file.
const Suffix = ".lesson"

// A Lesson is a list of tasks.
type Lesson struct {
	Name, Title, Summary string

	text    *source.Text
	tasks   []task
	builtIn bool
}

type task struct {
	title, text, ask, then string
	at                     int // the offset of its first line
	// problem is nil if the task goes on from the solution of the one before.
	problem         *problem.Input
	start, solution []command
	until           condition
	wrong           []mistake
	// barsSearch says that its condition has the test "not searched".
	barsSearch bool
}

// solvedWith reports whether the task's solution uses one of these commands.
func (t task) solvedWith(names ...string) bool {
	return slices.ContainsFunc(t.solution, func(c command) bool { return slices.Contains(names, workbench.Table().Name(c.line)) })
}

// byHand reports whether the learner is to choose the steps.
func (t task) byHand() bool {
	onlyApplies := t.solvedWith("apply") && !t.solvedWith("step", "continue")
	return onlyApplies || t.solvedWith("hint") || t.barsSearch || strings.Contains(strings.ToLower(t.ask), "by hand")
}

// A command keeps its place, for the error if it cannot be done.
type command struct {
	line string
	at   int
}

type mistake struct {
	when   condition
	answer string
}

// Len counts the tasks.
func (l *Lesson) Len() int { return len(l.tasks) }

// BuiltIn returns the lessons that ship with the program, in teaching order.
func BuiltIn() []*Lesson {
	var lessons []*Lesson
	for _, e := range library.Lessons.List() {
		l, _ := Parse(e.Name+Suffix, e.Text) // a test plays them all
		_, l.Name, _ = strings.Cut(e.Name, "-")
		l.Summary, l.builtIn = e.Summary, true
		lessons = append(lessons, l)
	}
	return lessons
}

// Open returns the built-in lesson with a name or a number, or the one in a file.
func Open(arg string) (*Lesson, error) {
	var names []string
	for i, l := range BuiltIn() {
		if names = append(names, l.Name); arg == l.Name || arg == fmt.Sprint(i+1) {
			return l, nil
		}
	}
	text, err := source.ReadFile(arg)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, &source.Error{File: arg, Cause: `there is no such lesson or file` + suggest.Hint(arg, names) + `; "zippy-tui examples" lists the lessons`}
	} else if err != nil {
		return nil, err
	}
	return Parse(arg, text)
}

var (
	keywords = []string{"title", "task", "problem", "start", "say", "ask", "until", "wrong", "solution", "then"}
	keyed    = regexp.MustCompile(`^([A-Za-z]+) *:[ \t]*`)
)

// A reader builds a lesson line by line, and collects every fault.
type reader struct {
	*Lesson
	faults []error
	// prose is where a line without a keyword goes.
	prose *string
}

// Parse reads a lesson. Its error joins every fault, each with its place.
func Parse(path, text string) (*Lesson, error) {
	r := reader{Lesson: &Lesson{Name: strings.TrimSuffix(filepath.Base(path), Suffix), text: &source.Text{Name: path, Body: text}}}
	offset := 0
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		if trimmed != "" && trimmed[0] != '#' {
			r.line(trimmed, offset+strings.Index(line, trimmed))
		}
		offset += len(line)
	}
	if r.Title == "" {
		r.Title = r.Name
	}
	if r.tasks == nil && r.faults == nil {
		r.fail(0, `the lesson has no task; one begins with "task: TITLE"`)
	}
	for i, t := range r.tasks {
		r.complete(i, t)
	}
	return r.Lesson, errors.Join(r.faults...)
}

func (r *reader) fail(at int, cause string) { r.faults = append(r.faults, r.text.ErrorAt(at, cause)) }

func (r *reader) line(text string, at int) {
	parts := keyed.FindStringSubmatch(text)
	keyword := ""
	if parts != nil {
		keyword = strings.ToLower(parts[1])
	}
	switch hint := suggest.Hint(keyword, keywords); {
	case slices.Contains(keywords, keyword):
		r.field(keyword, text[len(parts[0]):], at, at+len(parts[0]))
	case parts != nil && (r.prose == nil || hint != "" && keyword == parts[1]):
		r.fail(at, fmt.Sprintf("there is no keyword %s%s", source.Quote(parts[1]), hint))
	case r.prose == nil:
		r.fail(at, "this line needs a keyword: "+strings.Join(keywords, ":, ")+":")
	default:
		*r.prose = strings.TrimSpace(*r.prose + " " + visible(text))
	}
}

func visible(text string) string { return source.Visible(strings.Join(strings.Fields(text), " ")) }

func (r *reader) field(keyword, value string, lineAt, at int) {
	r.prose = nil
	switch {
	case keyword == "title":
		r.Title = visible(value)
		return
	case keyword == "task":
		r.tasks = append(r.tasks, task{title: visible(value), at: lineAt})
		return
	case r.tasks == nil:
		r.fail(lineAt, fmt.Sprintf(`"%s:" belongs to a task, and none has begun; put "task: TITLE" before it`, keyword))
		return
	}
	t := &r.tasks[len(r.tasks)-1]
	switch keyword {
	case "say", "ask", "then":
		r.prose = map[string]*string{"say": &t.text, "ask": &t.ask, "then": &t.then}[keyword]
		*r.prose = strings.TrimSpace(*r.prose + " " + visible(value))
	case "problem":
		r.problemLine(t, value, at)
	case "start":
		t.start = append(t.start, r.commands(value, at)...)
	case "solution":
		t.solution = append(t.solution, r.commands(value, at)...)
	case "until":
		t.until = r.condition(value, at)
		t.barsSearch = strings.Contains(visible(value), "not searched")
	case "wrong":
		arrow := strings.LastIndex(value, " :: ")
		if arrow < 0 {
			r.fail(at, `a mistake is written "wrong: CONDITION :: ANSWER"`)
			return
		}
		t.wrong = append(t.wrong, mistake{r.condition(value[:arrow], at), visible(value[arrow+4:])})
		r.prose = &t.wrong[len(t.wrong)-1].answer
	}
}

// problemLine keeps each line at its own line and column, so that the problem's
// errors have their places in the lesson.
func (r *reader) problemLine(t *task, value string, at int) {
	if t.problem == nil {
		t.problem = &problem.Input{Name: r.text.Name, Dir: filepath.Dir(r.text.Name)}
	}
	place := r.text.ErrorAt(at, "")
	t.problem.Text += strings.Repeat("\n", place.Line-1-strings.Count(t.problem.Text, "\n")) + strings.Repeat(" ", place.Column-1) + value
}

func (r *reader) commands(value string, at int) (commands []command) {
	for _, line := range debugger.Split(value) {
		c := command{line, at + max(strings.Index(value, line), 0)}
		if err := workbench.Table().Check(line); err != nil {
			r.fail(c.at, err.Error())
		} else if name := workbench.Table().Name(line); slices.Contains([]string{"open", "save", "export", "lesson", "quit"}, name) {
			r.fail(c.at, "a lesson may not run "+name)
		}
		commands = append(commands, c)
	}
	return commands
}

func (r *reader) condition(text string, at int) condition {
	c, err := parseCondition(text)
	if err != nil {
		r.fail(at, err.Error())
		return func(*moment) bool { return false }
	}
	return c
}

func (r *reader) complete(i int, t task) {
	switch {
	case i == 0 && t.problem == nil:
		r.fail(t.at, `the first task needs a problem, such as "problem: goal p -> p"`)
	case t.until == nil:
		r.fail(t.at, `this task needs an "until:" line, which says when it is done`)
	case t.solution == nil:
		r.fail(t.at, `this task needs a "solution:" line, with commands that finish it`)
	}
	if t.problem != nil {
		if _, err := workbench.New(workbench.Source{Input: *t.problem}); err != nil {
			r.faults = append(r.faults, err)
		}
	}
}
