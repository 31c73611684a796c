package workbench

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const homework = "goal one: p -> p\ngoal two: p | q |- p\ngoal three: p & q |- q\n"

func writeSheet(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// handOut writes the homework, for a user with an empty state folder.
func handOut(t *testing.T) (path string) {
	t.Helper()
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	path = filepath.Join(t.TempDir(), "hw.zippy")
	writeSheet(t, path, homework)
	return path
}

func resume(t *testing.T, path string) *Session {
	t.Helper()
	s := reopen(t, path)
	s.Resume(t.Context())
	return s
}

func wantIn(t *testing.T, got string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
}

func refused(t *testing.T, s *Session, line string) string {
	t.Helper()
	err := s.Do(t.Context(), line).Err
	if err == nil {
		t.Fatalf("%s was not refused", line)
	}
	return err.Error()
}

func TestRefute(t *testing.T) {
	s := open(t, "p -> q, q |- p")
	wantIn(t, refused(t, s, "refute {p}"), "premise p → q is false", "premise q is false", "conclusion p is true")
	wantIn(t, refused(t, s, "refute {} < {q}"), "one world")
	wantIn(t, do(t, s, "refute {q}"), "refuted by hand")

	s = open(t, "p | ~p", "logic=intuitionistic")
	wantIn(t, refused(t, s, "refute {}"), "conclusion p ∨ ¬p is true")
	wantIn(t, do(t, s, "refute w0 {} < w1 {p}"), "refuted by hand")
	wantIn(t, refused(t, open(t, "p |- ?X"), "refute {p}"), "metavariables")
}

func TestHelpStaysOnRecord(t *testing.T) {
	for commands, want := range map[string]string{
		"refute q; model; dead-ends on; continue":     "",
		"apply ∨L; refute q":                          "",
		"model; refute q":                             "countermodel",
		"hint; afresh":                                "hint countermodel",
		"dead-ends on; dead-ends off":                 "dead_ends",
		"continue; restart; forget; refute q":         "search",
		"compare strategy depth-first":                "search",
		"continue; export text -; restart; forget":    "countermodel search",
		"model; set rules lj; set logic classical":    "countermodel",
		"model; problem 3; reload; problem 2; reload": "countermodel",
	} {
		t.Run(commands, func(t *testing.T) {
			path := handOut(t)
			saved := path + ".zrec"
			do(t, resume(t, path), "problem 2; "+commands+"; problem 1; save "+saved)
			for _, s := range []*Session{reopen(t, saved), resume(t, path)} {
				do(t, s, "problem 2")
				if got := strings.Join(s.GoalWork().Help.Names(), " "); got != want {
					t.Errorf("the help is %q, want %q", got, want)
				}
			}
		})
	}
}

func TestDecideThatLeavesNoStepIsHelp(t *testing.T) {
	failed, dropped := open(t, "p |- q"), open(t, "p |- p")
	refused(t, failed, "apply decide")
	do(t, failed, "refute p")
	do(t, dropped, "apply decide; back; apply Assm")
	if !failed.GoalWork().Help.Search || !dropped.GoalWork().Help.Search {
		t.Error("decide left no trace")
	}
}

func TestResumeFollowsTheGoalsThroughAnEdit(t *testing.T) {
	path := handOut(t)
	first := resume(t, path)
	do(t, first, "apply →R; apply Assm; problem 2; refute q; problem 3; apply ∧L")
	writeSheet(t, path, "goal new: r -> r\ngoal two: p | q |- p\ngoal renamed: p -> p\ngoal three: q & r |- r\n")
	const want = "1 new: ⊢ r → r 2 refuted two: p ∨ q ⊢ p 3 proved renamed: ⊢ p → p 4 three:"
	s := resume(t, path)
	wantIn(t, s.Snapshot().Heading.Warning, "Resumed your work on 2 goals")
	wantIn(t, do(t, s, "problem"), want)
	wantIn(t, do(t, first, "reload; problem"), "2 refuted two", "3 proved renamed: ⊢ p → p 4 three")
	s = resume(t, path)
	wantIn(t, do(t, s, "afresh all"), "2 steps by hand and 1 countermodel on 2 goals went into")
	wantIn(t, do(t, resume(t, path), "problem"), "2 two: p ∨ q ⊢ p 3 renamed")
}

func TestTwoProgramsLoseNothing(t *testing.T) {
	path := handOut(t)
	a, b := resume(t, path), resume(t, path)
	do(t, a, "apply →R; apply Assm; problem 2; refute q")
	wantIn(t, do(t, b, "problem 3; apply ∧L; problem 2; apply ∨L"), "held other work by hand, and went into")
	s := resume(t, path)
	wantIn(t, do(t, s, "problem"), "1 proved", "2 begun", "3 begun")
	if s.Source().Goal != 1 {
		t.Errorf("it opened at goal %d, and not the first that is not done", s.Source().Goal+1)
	}
}

func TestDamagedStateIsPutAside(t *testing.T) {
	path := handOut(t)
	do(t, resume(t, path), "apply →R")
	kept, _ := filepath.Glob(filepath.Join(os.Getenv("XDG_STATE_HOME"), "zippy", "sheets", "*.zrec"))
	writeSheet(t, kept[0], "{")
	wantIn(t, resume(t, path).Snapshot().Heading.Warning, "goal 1 was not resumed", "went into")
}

func TestWithoutAssistance(t *testing.T) {
	s := open(t, "use lk\nset assistance off\ntactic all = repeat ∨L\ntactic sly = try decide\npriority all off\npriority sly off\ngoal p | q |- p\ngoal p |- q")
	for _, line := range []string{"hint", "model", "dead-ends", "step", "goto 1", "continue", "diagnose", "compare logic intuitionistic", "apply decide", "apply all", "apply sly"} {
		wantIn(t, refused(t, s, line), "assistance off")
	}
	wantIn(t, refused(t, s, "set assistance on"), "only the sheet")
	wantIn(t, do(t, s, "apply ∨L; back; step"), "step 1 by hand")
	do(t, s, "problem 2; set rules lk")
	wantIn(t, do(t, s, "export text -"), "stuck")
	wantIn(t, do(t, s, "refute p; model"), "true: p")
	if s.GoalWork().Help.Any() {
		t.Error("there was help")
	}
}

func TestVersion2OpensGoalByGoal(t *testing.T) {
	src, err := Read("../../testdata/version-2.zrec", nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	describe := func() string {
		handIn, err := OpenHandIn(src)
		if err != nil {
			t.Fatal(err)
		}
		var text string
		for i := range handIn.Len() {
			w, err := handIn.Replay(t.Context(), i)
			text += fmt.Sprintln(w.Outcome.Verdict, w.Proof.Hand, w.Proof.Hint, w.Claim != nil, w.Help.Names(), err)
		}
		return text
	}
	wantIn(t, describe(), "proved 2 0 false [] <nil>\nrefuted 0 0 true [] <nil>\nproved 1 1 false [hint] <nil>\nsearching 0 0 false [countermodel] <nil>\n")

	forged := sealed(strings.Replace(bodyOf(src.Input.Text), `"atoms":["q"]`, `"atoms":["p"]`, 1))
	src.Input.Text = strings.Replace(forged, `"version":1`, `"version":2`, 1)
	wantIn(t, describe(), "proved 2 0", "its countermodel is wrong", "proved 1 1")
}
