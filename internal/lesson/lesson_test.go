package lesson

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
)

func TestMain(m *testing.M) { os.Exit(logictest.Homeless(m)) }

func do(t *testing.T, s *workbench.Session, commands string) *debugger.Card {
	t.Helper()
	for _, line := range debugger.Split(commands) {
		if err := s.Do(t.Context(), line).Err; err != nil {
			t.Fatalf("%s: %v", line, err)
		}
	}
	return s.Snapshot().Lesson
}

func start(t *testing.T, name string) *workbench.Session {
	t.Helper()
	l, err := Open(name)
	if err != nil {
		t.Fatal(err)
	}
	s, err := l.Start(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// One session goes through the whole course, as a learner's would.
func TestEveryLessonPlaysToItsEnd(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	lessons, s := BuiltIn(), start(t, "1")
	for i, l := range lessons {
		for n, task := range l.tasks {
			if card := s.Snapshot().Lesson; card.Done || card.Title != task.title || card.Text == "" || card.Ask == "" {
				t.Fatalf("%s, task %d begins as %+v", l.Name, n+1, card)
			}
			for _, c := range task.solution {
				do(t, s, c.line)
			}
			if card := s.Snapshot().Lesson; !card.Done {
				t.Fatalf("%s, task %d is not done: %s", l.Name, n+1, card.Feedback)
			}
			if err := s.Do(t.Context(), "lesson next").Err; (err != nil) != (i == len(lessons)-1 && n == l.Len()-1) {
				t.Fatalf("after %s, task %d: %v", l.Name, n+1, err)
			}
		}
		if progress, err := LoadProgress(); err != nil || progress.Of(l) != "done" {
			t.Errorf("%s is recorded as %q, %v", l.Name, progress.Of(l), err)
		}
	}
	if len(lessons) < 8 {
		t.Errorf("only %d lessons", len(lessons))
	}
}

func TestBuiltInLessonsRehearse(t *testing.T) {
	for _, e := range library.Lessons.List() {
		l, err := Parse(e.Name, e.Text)
		if err == nil {
			err = l.Rehearse(t.Context())
		}
		if err != nil {
			t.Error(err)
		}
	}
}

func TestWrongMovesAreAnswered(t *testing.T) {
	for _, c := range []struct{ lesson, commands, want string }{
		{"trees", "apply ∨R2", "we want to see a dead end"},
		{"trees", "apply ∨R2; back", ""},
		{"sequents", "lesson next; lesson next; lesson next; lesson next; step", "the search's choice"},
		{"zippers", "move down", "Now go right"},
		{"priorities", "lesson next; answer 50%", "Multiply it"},
		{"priorities", "lesson next; answer 7", "No, not 7"},
		{"priorities", "lesson next; lesson next; lesson next; continue", "not in four steps"},
		{"clusters", "lesson next; apply Assm", "Step 1 left a goal that cannot be proved"},
		{"loops", "lesson next; lesson next; lesson next; continue", "no breakpoint caught it"},
	} {
		t.Setenv("XDG_STATE_HOME", t.TempDir())
		if card := do(t, start(t, c.lesson), c.commands); card.Done || !strings.Contains(card.Feedback, c.want) || c.want == "" && card.Feedback != "" {
			t.Errorf("%s, %s: %+v", c.lesson, c.commands, card)
		}
	}
}

func TestProgress(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("XDG_STATE_HOME", dir)
	do(t, start(t, "sequents"), "apply Assm")
	if card := start(t, "sequents").Snapshot().Lesson; card.Task != 2 {
		t.Errorf("resumed at task %d", card.Task)
	}
	path := filepath.Join(dir, "zippy", progressFile)
	for text, want := range map[string]string{
		`{"version":1,"done":{"sequents":["What a sequent says"]}}`: "",
		`{"version":2}`: "newer",
		`{"version":1,`: "damaged",
	} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		s := start(t, "sequents")
		if want == "" {
			if s.Snapshot().Lesson.Task != 2 {
				t.Error("version 1 was not read")
			}
			continue
		}
		card := do(t, s, "apply Assm")
		if kept, _ := os.ReadFile(path); !strings.Contains(card.Feedback, want) || string(kept) != text {
			t.Errorf("with %s: %s; the file is now %s", text, card.Feedback, kept)
		}
	}
}

const small = `title: Café
task: One
problem: goal p ⊢ p
say: First line,
  second line.
until: proved
solution: apply Assm
`

func TestSavedFormsReadTheSame(t *testing.T) {
	for form, data := range logictest.SavedForms(small) {
		path := filepath.Join(t.TempDir(), "a"+Suffix)
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		l, err := Open(path)
		if err == nil {
			err = l.Rehearse(t.Context())
		}
		if err != nil || l.Title != "Café" || l.tasks[0].text != "First line, second line." {
			t.Errorf("%s: %v, %+v", form, err, l)
		}
	}
}

func TestFaultsHaveTheirPlaces(t *testing.T) {
	for _, c := range [][3]string{
		{"until:", "untl:", `a:6:1: there is no keyword "untl" (did you mean "until"?)`},
		{"proved", "provd", `a:6:8: there is no test "provd" (did you mean "proved"?)`},
		{"goal p", "goal (p", `a:3:15: this "(" is not closed`},
		{"apply Assm", "step; aply", `a:7:17: there is no command "aply"`},
		{"apply Assm", "save x", `a:7:11: a lesson may not run save`},
		{"apply Assm", "apply ∧R", `a:7:11: "apply ∧R" cannot be done here`},
		{"apply Assm", "why", `a:7:11: this solution does not meet`},
		{"until: proved", "until: searching", `a:2:1: this task is done before`},
		{"until: proved\n", "", `a:2:1: this task needs an "until:"`},
		{"task: One\n", "", `a:2:1: "problem:" belongs to a task`},
	} {
		l, err := Parse("a", strings.Replace(small, c[0], c[1], 1))
		if err == nil {
			err = l.Rehearse(t.Context())
		}
		if err == nil || !strings.Contains(source.Detail(err), c[2]) {
			t.Errorf("with %q: %v", c[1], err)
		}
	}
}

// namesFile finds what could make a lesson read a file that is not the test's.
var namesFile = regexp.MustCompile(`(?i)use.*["'./]|(set|compare)[\s-]+rules|include`)

func FuzzLesson(f *testing.F) {
	f.Add(small)
	for _, e := range library.Lessons.List() {
		f.Add(e.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if namesFile.MatchString(text) {
			return
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		l, err := Parse("a", source.Clean(text))
		if err == nil {
			err = l.Rehearse(ctx)
		}
		if err != nil && !strings.HasPrefix(err.Error(), "a:") {
			t.Errorf("an error without a place: %v", err)
		}
	})
}

func TestTasksByHandAreToldFromTheirText(t *testing.T) {
	for lines, want := range map[string]bool{
		"until: proved\nsolution: apply Assm":                       true,
		"until: proved\nsolution: hint; apply":                      true,
		"until: proved and not  searched\nsolution: continue":       true,
		"ask: Prove it by hand.\nuntil: proved\nsolution: continue": true,
		"until: proved\nsolution: continue":                         false,
		"until: answer 1\nsolution: answer 1":                       false,
	} {
		l, err := Parse("a", "task: One\nproblem: goal p ⊢ p\n"+lines)
		if err != nil {
			t.Fatal(err)
		}
		if got := l.tasks[0].byHand(); got != want {
			t.Errorf("%q is by hand: %v", lines, got)
		}
	}
}

func TestTheLessonsRulesAreThePapers(t *testing.T) {
	figures := func(name string) string {
		e, _ := library.Rules.Find(name)
		return regexp.MustCompile(`(?m)^#.*\n|^rule \S+`).ReplaceAllString(e.Text, "")
	}
	if figures("primer") != figures("paper") || figures("paper") == "" {
		t.Errorf("primer has\n%s\nand paper has\n%s", figures("primer"), figures("paper"))
	}
}
