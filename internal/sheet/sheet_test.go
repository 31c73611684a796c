package sheet

import (
	"context"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
)

func load(t *testing.T, text string) *Sheet {
	t.Helper()
	file, err := problem.LoadContext(t.Context(), problem.Input{Name: "sheet.zippy", Text: text}, nil)
	if err != nil {
		t.Fatal(err)
	}
	s, err := sheetOf(file, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestRulesGoByTheirContent(t *testing.T) {
	const (
		both = "rule both\n|- A ; |- B\n---\n|- A & B\n"
		have = "rule have\n---\nA |- A\n"
		ours = "logic intuitionistic\n" + both + have +
			"rule dne classical\n|- ~~A\n---\n|- A\n" +
			"rule intro strict\nA |- B\n---\n|- A -> B\n" +
			"axiom step\n|- at(X)\n---\n|- at(s(X))\n" +
			"tactic go = have orelse (both then go)\n"
	)
	for _, c := range []struct{ name, rules, foreign string }{
		{"fewer", have, ""},
		{"renamed and reordered", "rule pair 5%\n|- Y ; |- X\n---\n|- X & Y\n", ""},
		{"a premise short", "rule both\n|- A\n---\n|- A & B\n", "both"},
		{"a premise twice", "rule both\n|- A ; |- A\n---\n|- A & B\n", "both"},
		{"variables split", "rule have\n---\nA |- B\n", "have"},
		{"variables merged", "rule intro strict\nA |- A\n---\n|- A -> A\n", "intro"},
		{"no longer classical", "rule dne\n|- ~~A\n---\n|- A\n", "dne"},
		{"no longer strict", "rule intro\nA |- B\n---\n|- A -> B\n", "intro"},
		{"a further figure", have + "rule have also\n---\n|- A\n", "have"},
		{"an axiom", "axiom next\n|- at(N)\n---\n|- at(s(N))\n", ""},
		{"no longer an axiom", "rule step\n|- at(X)\n---\n|- at(s(X))\n", "step"},
		{"another function", "axiom step\n|- at(X)\n---\n|- at(t(X))\n", "step"},
		{"a tactic renamed", both + have + "tactic run = have orelse (both then run)\n", ""},
		{"a tactic changed", both + have + "tactic go = both orelse (both then go)\n", "go"},
		{"a tactic that decides", both + have + "tactic go = decide orelse (both then go)\n", "go"},
	} {
		theirs := load(t, "logic intuitionistic\n"+c.rules+"goal p\n")
		var names []string
		for _, e := range foreignEntries(theirs.exercises[0], load(t, ours+"goal p\n").exercises[0]) {
			names = append(names, e.Name)
		}
		if got := strings.Join(names, " "); got != c.foreign {
			t.Errorf("%s: %q is foreign, want %q", c.name, got, c.foreign)
		}
	}
}

func TestWhichExerciseAGoalIsFor(t *testing.T) {
	ours := load(t, "goal a: p -> p\ngoal b: q, r |- q & r\ngoal c: s | ~s\ngoal d: p -> p\n")
	for _, c := range []struct {
		name, goals string
		want        []int
		changed     bool
	}{
		{"under another's name", "goal c: r, q |- q & r", []int{1}, false},
		{"set twice", "goal p -> p", []int{0, 3}, false},
		{"changed, by name", "goal c: q |- q", []int{2}, true},
		{"changed, by the gap it leaves", "goal a: t -> t\ngoal p -> p\ngoal q, r |- q & r", []int{2}, true},
		{"changed, by likeness", "goal q & r |- q & r", []int{1}, true},
		{"added", "goal t -> t\ngoal p -> p\ngoal q, r |- q & r\ngoal s | ~s", nil, true},
	} {
		got := place(ours.goals, load(t, c.goals).goals, 0)
		if !slices.Equal(got.exercises, c.want) || got.changed != c.changed {
			t.Errorf("%s: got %v and %v, want %v and %v", c.name, got.exercises, got.changed, c.want, c.changed)
		}
	}
}

func TestAPanicOrAHangCostsOneHandIn(t *testing.T) {
	s := &Sheet{}
	_, err := within(t.Context(), s.newBudget(), func(context.Context) (int, error) { panic("boom") })
	if err == nil || !strings.Contains(reasonFor(err), "boom") {
		t.Errorf("a panic gave %v", err)
	}
	s.flags = []problem.Setting{{Name: "timeout", Value: "10ms"}}
	testEnded := t.Context().Done()
	_, err = within(t.Context(), s.newBudget(), func(context.Context) (int, error) {
		<-testEnded
		return 0, nil
	})
	if err == nil || !strings.Contains(reasonFor(err), "--timeout") {
		t.Errorf("a hang gave %v", err)
	}
}

func TestAHugeHandInIsNotRead(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge.zrec")
	if err := os.WriteFile(path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Truncate(path, 600<<20); err != nil {
		t.Fatal(err)
	}
	results, _ := load(t, "goal p").Mark(t.Context(), path)
	if r := results[0]; r.Mark != Invalid || !strings.Contains(r.Reason, "512 MiB") {
		t.Errorf("got %+v", r)
	}
}

func TestNamesStayTextInTheCSV(t *testing.T) {
	for _, name := range []string{"=1+1", "+a", "-a", "@a", "\ta", "\ra", " =a", `="a,b"`} {
		var out strings.Builder
		if err := WriteCSV(&out, []Result{{File: name, Exercise: name, Mark: Invalid, Reason: name}}); err != nil {
			t.Fatal(err)
		}
		row, err := csv.NewReader(strings.NewReader(out.String())).Read()
		text := "'" + source.Visible(name)
		if want := []string{text, text, "invalid", text}; err != nil || !slices.Equal(row, want) {
			t.Errorf("%q became %q (%v)", name, row, err)
		}
	}
}
