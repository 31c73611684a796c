package lesson

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/workbench"
)

// A tutor is the [debugger.Tutor] for a lesson.
type tutor struct {
	lesson *Lesson
	index  int
	moment moment
	// searchedBefore counts the search's steps at the start of the task.
	searchedBefore int
	feedback       string
	done, last     bool
	// remember says that progress is kept.
	remember bool
}

// Start opens a session at the first task that the user has not done.
func (l *Lesson) Start(ctx context.Context) (*workbench.Session, error) {
	return l.session(ctx, &tutor{remember: true}, l.resumeAt())
}

func (l *Lesson) resumeAt() int {
	progress, _ := LoadProgress() // finishing a task reports it
	return max(slices.IndexFunc(l.tasks, func(t task) bool { return !progress.has(l, t) }), 0)
}

func (l *Lesson) session(ctx context.Context, t *tutor, index int) (*workbench.Session, error) {
	s, err := workbench.New(workbench.Source{Input: *l.tasks[0].problem})
	if err != nil {
		return nil, err
	}
	return s, t.enter(ctx, s, l, index)
}

// enter sets the session up for a task. It always plays the solutions before
// it, so the text fits the screen whatever the learner did with those.
func (t *tutor) enter(ctx context.Context, s *workbench.Session, l *Lesson, index int) error {
	from := index
	for l.tasks[from].problem == nil {
		from--
	}
	s.Tutor = nil
	defer func() {
		s.Tutor = t
		s.SuitView()
	}()
	if err := s.Start(workbench.Source{Input: *l.tasks[from].problem}); err != nil {
		return err
	}
	view := debugger.Diagram
	if _, prefersFitch := subject.Writes(s.Time.Setup()); prefersFitch {
		view = debugger.Fitch
	}
	commands := []command{{line: "view " + string(view)}, {line: "kinds off"}, {line: "follow on"}, {line: "dead-ends off"}}
	for _, before := range l.tasks[from:index] {
		commands = slices.Concat(commands, before.start, before.solution)
	}
	commands = slices.DeleteFunc(commands, func(c command) bool { return workbench.Table().Name(c.line) == "answer" })
	if err := l.do(ctx, s, append(commands, l.tasks[index].start...)); err != nil {
		return err
	}
	*t = tutor{lesson: l, index: index, moment: moment{ran: map[string]bool{}}, remember: t.remember}
	_, _, t.searchedBefore = s.Authorship()
	return nil
}

func (l *Lesson) do(ctx context.Context, s *workbench.Session, commands []command) error {
	for _, c := range commands {
		if err := s.Do(ctx, c.line).Err; err != nil {
			return l.text.ErrorAt(c.at, fmt.Sprintf("%q cannot be done here: %v", c.line, err))
		}
	}
	return nil
}

// Rehearse plays every task's solution, and fails unless that is what finishes it.
func (l *Lesson) Rehearse(ctx context.Context) error {
	for i, task := range l.tasks {
		t := &tutor{}
		s, err := l.session(ctx, t, i)
		if err != nil {
			return err
		}
		t.look(s)
		if task.until(&t.moment) {
			return l.text.ErrorAt(task.at, "this task is done before the learner has done anything")
		}
		if err := l.do(ctx, s, task.solution); err != nil {
			return err
		}
		if !t.done {
			return l.text.ErrorAt(task.solution[0].at, `this solution does not meet the task's "until:"`)
		}
	}
	return nil
}

func (t *tutor) task() task { return t.lesson.tasks[t.index] }

func (t *tutor) Card() *debugger.Card {
	task := t.task()
	return &debugger.Card{
		Lesson: t.lesson.Title, Title: task.title, Task: t.index + 1, Tasks: t.lesson.Len(),
		Text: task.text, Ask: task.ask, Feedback: t.feedback, Done: t.done, Last: t.last,
		ByHand: task.byHand(), Question: task.solvedWith("answer"),
	}
}

func (t *tutor) look(s *workbench.Session) {
	t.moment.Snapshot = s.Snapshot()
	_, _, searched := s.Authorship()
	t.moment.searched = searched - t.searchedBefore
}

func (t *tutor) Observe(session *debugger.Session, r debugger.Result) string {
	s := &workbench.Session{Session: session}
	name := workbench.Table().Name(r.Command)
	if t.done || r.Err != nil || name == "lesson" {
		return ""
	}
	t.moment.ran[name] = true
	if name != "answer" {
		t.moment.answer = ""
	}
	before := t.feedback
	t.look(s)
	if t.task().until(&t.moment) {
		t.finish()
	} else {
		t.feedback = t.correction(s)
	}
	if t.feedback == before && name != "answer" {
		return ""
	}
	if t.done && !t.last && !s.Screen {
		return t.feedback + ` Type "lesson next" to go on.`
	}
	return t.feedback
}

func (t *tutor) finish() {
	t.done = true
	t.feedback = cmp.Or(t.task().then, "That is it.")
	if t.index == t.lesson.Len()-1 {
		t.feedback += " That ends the lesson."
		t.last = t.lesson.successor() == nil
	}
	if t.remember {
		if err := record(t.lesson, t.task()); err != nil {
			t.feedback += fmt.Sprintf(" (Your progress is not kept: %v.)", err)
		}
	}
}

// correction answers a state that is off the track, or returns "".
func (t *tutor) correction(s *workbench.Session) string {
	m := &t.moment
	for _, mistake := range t.task().wrong {
		if mistake.when(m) {
			return mistake.answer
		}
	}
	if m.answer != "" {
		return fmt.Sprintf(`No, not %s. Look again; "lesson solve" gives the answer.`, visible(m.answer))
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	if hand, _, _ := s.Authorship(); hand > 0 && m.ran["apply"] {
		if bad, hopeless, _ := m.Oracle.FirstHopeless(ctx, workbench.Typed(m.Focus)); hopeless && bad.ID() > 0 {
			return fmt.Sprintf("Step %d left a goal that cannot be proved. Go back with u, or ask for a hint with H.", bad.Step())
		}
	}
	if m.Outcome.Verdict != prover.Searching && (m.searched > 0 || m.ran["apply"]) && !t.asksQuestion() {
		return `The search has ended, but this is not what the task asks. Go back with u, or start again with ":lesson again".`
	}
	return ""
}

// asksQuestion reports whether the task ends with something other than a step.
func (t *tutor) asksQuestion() bool {
	solution := t.task().solution
	return !slices.Contains([]string{"step", "continue", "apply", "goto"}, workbench.Table().Name(solution[len(solution)-1].line))
}

func (t *tutor) Answer(text string) error {
	if !t.task().solvedWith("answer") {
		return errors.New("this task asks no question")
	}
	t.moment.answer = text
	return nil
}

func (t *tutor) Turn(ctx context.Context, s *debugger.Session, word string) (string, error) {
	l, index := t.lesson, t.index
	switch word {
	case "solve":
		var lines []string
		for _, c := range t.task().solution {
			lines = append(lines, visible(c.line))
		}
		return "From the start of the task: " + strings.Join(lines, "; "), nil
	case "back":
		index--
		if index < 0 {
			return "", errors.New("this is the first task")
		}
	case "next":
		index++
		if index == l.Len() {
			l, index = l.successor(), 0
			if l == nil {
				return "", errors.New("this is the last task; you can go on exploring, or quit")
			}
		}
	}
	if word != "" {
		if err := t.enter(ctx, &workbench.Session{Session: s}, l, index); err != nil {
			return "", err
		}
	}
	if s.Screen {
		return "", nil
	}
	card := t.Card()
	text := fmt.Sprintf("%s, %d of %d: %s\n%s\n%s", card.Lesson, card.Task, card.Tasks, card.Title, card.Text, card.Ask)
	return strings.Join(s.Text.Wrap(text), "\n"), nil
}

func (l *Lesson) successor() *Lesson {
	all := BuiltIn()
	if i := slices.IndexFunc(all, func(other *Lesson) bool { return other.Name == l.Name }); l.builtIn && i+1 < len(all) {
		return all[i+1]
	}
	return nil
}
