package problem_test

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
)

// flags reads "name=value name=value".
func flags(text string) []problem.Setting {
	var settings []problem.Setting
	for _, field := range strings.Fields(text) {
		name, value, _ := strings.Cut(field, "=")
		settings = append(settings, problem.Setting{Name: name, Value: value})
	}
	return settings
}

func load(tb testing.TB, text, flagText string) *problem.File {
	tb.Helper()
	file, err := problem.Load(problem.Input{Name: "f.zippy", Text: text}, flags(flagText))
	if err != nil {
		tb.Fatalf("%q: %s", text, source.Detail(err))
	}
	return file
}

// folder moves the test to a new folder that holds these files.
func folder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, []byte(text), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
}

func openAndLoad(arg, flagText string) (*problem.File, error) {
	in, err := problem.Open(arg, nil)
	if err != nil {
		return nil, err
	}
	return problem.Load(in, flags(flagText))
}

// meaning writes out all that a search depends on.
func meaning(file *problem.File) string {
	text := fmt.Sprintln(file.Name, file.Options, file.DefaultRules, file.TPTP, file.NoConjecture)
	for _, e := range file.Entries {
		text += fmt.Sprintln(e.Name, e.Priority, e.Rule, e.Tactic)
	}
	for _, g := range file.Goals {
		text += fmt.Sprintln(g.Name, g.Sequents, g.Err)
	}
	return text
}

func entry(file *problem.File, name string) problem.Entry {
	for _, e := range file.Entries {
		if e.Name == name {
			return e
		}
	}
	return problem.Entry{}
}

func wantErrors(t *testing.T, err error, want ...string) {
	t.Helper()
	if err == nil || !slices.EqualFunc(strings.Split(filepath.ToSlash(err.Error()), "\n"), want, strings.HasPrefix) {
		t.Errorf("got\n%v\nwant\n%s", err, strings.Join(want, "\n"))
	}
}

const whole = `logic intuitionistic
use paper                      # a built-in rule set
priority Assm 90%
set strategy depth-first

rule ∧E safe
  A, B |-
  ---
  A & B |-

axiom trans 20%
  |- less(X, Y) ; |- less(Y, Z)
  ---
  |- less(X, Z)

tactic split 70% = repeat (∧E orelse ∧I) then try Assm

goal chain: less(a, b) & less(b, c) |- less(a, c)
`

func TestEveryStatement(t *testing.T) {
	file := load(t, whole, "")
	if o := file.Options; o.Logic != logic.Intuitionistic || o.Strategy != "depth-first" || o.Rules != "paper+own" || file.DefaultRules {
		t.Errorf("options %+v", o)
	}
	var entries []string
	for _, e := range file.Entries {
		entries = append(entries, e.Name+" "+e.Priority.String())
	}
	if got := strings.Join(entries, ", "); got != "∨L 80%, ∨R 80%, →I 60%, ∧I 50%, Assm 90%, ∧E safe, trans 20%, split 70%" {
		t.Error(got)
	}
	if trans := entry(file, "trans").Rule; !trans.Axiom || len(trans.Vars()) != 3 || len(trans.Premises) != 2 {
		t.Errorf("trans is %+v", trans)
	}
	if split := entry(file, "split").Tactic; split.Op != problem.Then || split.String() != "repeat (∧E orelse ∧I) then try Assm" {
		t.Errorf("split is %v", split)
	}
	if got := fmt.Sprint(file.Goals); got != "[{chain 18 [less(a, b) ∧ less(b, c) ⊢ less(a, c)] <nil> []}]" {
		t.Error(got)
	}
}

func TestWhichRules(t *testing.T) {
	const rule = "rule mine\n---\nA\n"
	for _, c := range []struct{ text, flags, want string }{
		{"p", "", "lk classical 13 default"},
		{"p", "logic=intuitionistic", "g4ip intuitionistic 17 default"},
		{"logic intuitionistic\np", "logic=classical", "lk classical 13 default"},
		{"p", "rules=auto", "auto classical 13"},
		{"use auto\nlogic intuitionistic", "", "auto intuitionistic 17"},
		{"use lk", "", "lk classical 13"},
		{"set rules lj", "", "lj intuitionistic 12 loops"},
		{"p", "rules=lj prune-loops=off", "lj intuitionistic 12"},
		{"use nd", "", "nd intuitionistic 15 loops"},
		{"logic classical\nuse nd", "", "nd classical 16 loops"},
		{"logic classical\np", "rules=g4ip", "g4ip classical 17"},
		{"use lj\npriority →L 1%\n" + rule, "rules=paper", "paper classical 5"},
		{"p", "rules=lj rules=paper", "paper classical 5"},
		{"priority Assm 10%", "", "lk classical 13"},
		{"priority decide 10%", "", "lk classical 14"},
		{"tactic t = decide\np", "", "lk+own classical 14"},
		{"use auto\n" + rule, "", "lk+own classical 14"},
		{"use paper\nuse paper", "", "paper classical 5"},
		{rule + "p", "", "own classical 1"},
		{rule, "", "f classical 1"},
		{"use nd\npriority RAA 1%", "", "nd intuitionistic 15 loops"},
		{"fof(a,conjecture,p).", "rules=g4ip", "g4ip intuitionistic 17"},
	} {
		file := load(t, c.text, c.flags)
		got := fmt.Sprint(file.Options.Rules, " ", file.Options.Logic, " ", len(file.Entries))
		if file.Options.PruneLoops {
			got += " loops"
		}
		if file.DefaultRules {
			got += " default"
		}
		if got != c.want {
			t.Errorf("%q with %q: got %s; want %s", c.text, c.flags, got, c.want)
		}
	}
}

func TestPriorities(t *testing.T) {
	file := load(t, "priority ->I off\nuse paper\npriority ∨L safe\npriority decide 10%\ntactic t = &I then u\ntactic u = t", "")
	for name, want := range map[string]settings.Priority{
		"→I": {Percent: 60, Off: true}, "∨L": {Percent: 100, Safe: true}, "decide": {Percent: 10}, "t": {Percent: 50},
	} {
		if got := entry(file, name).Priority; got != want {
			t.Errorf("%s: got %#v", name, got)
		}
	}
	if e := entry(file, "decide"); !e.BuiltIn || e.Tactic.String() != "decide" {
		t.Errorf("decide is %+v", e)
	}
	if got := entry(file, "t").Tactic.String(); got != "∧I then u" {
		t.Errorf("t is %s", got)
	}
	wantErrors(t, entry(file, "∨L").At("x"), "f.zippy:3:10: x")
	wantErrors(t, entry(file, "∨R").At("x"), "paper:8:6: x")
}

func TestRightSides(t *testing.T) {
	for flag, want := range map[string]string{"logic=classical": "[p ⊢ ⊥ ⊢ p, q, r]", "logic=intuitionistic": "[p ⊢ ⊥ ⊢ p ∨ q ∨ r]"} {
		if got := fmt.Sprint(load(t, "p |- ; |- p, q, r", flag).Goals[0].Sequents); got != want {
			t.Errorf("%s: got %s", flag, got)
		}
	}
	wide := "|- p" + numbered(100_000, ", p%d")
	wantErrors(t, load(t, wide, "logic=intuitionistic").Goals[0].Err, `f.zippy:1:1: joined by "∨"`)
}

func TestBadGoalsLeaveTheOthers(t *testing.T) {
	var got []string
	for _, g := range load(t, "goal a: p\n(q\ngoal b: r &&& r\n\ngoal a: s\nt", "").Goals {
		got = append(got, fmt.Sprintln(g.Name, g.Line, g.Sequents, g.Err))
	}
	want := []string{"a 1 [⊢ p] <nil>", " 2 [] f.zippy:2:1:", "b 3 [] f.zippy:3:13:", `a 5 [] f.zippy:5:6: there is already a goal "a", on line 1`, " 6 [⊢ t] <nil>"}
	if !slices.EqualFunc(got, want, strings.HasPrefix) {
		t.Errorf("got %q", got)
	}
}

func TestAllErrorsInOneRun(t *testing.T) {
	_, err := problem.Load(problem.Input{Name: "f", Text: `use nd
priority Asm 10%
set stratgy astar
logic intuitionist
rule Assm 0%
---
A
rule broken
---
A &
tactic t = broken then RAA then nothing
p q
set max-steps`}, flags("timeout=soon"))
	wantErrors(t, err,
		`timeout takes a time such as`,
		`f:2:10: there is no rule or tactic "Asm" in nd+own (did you mean "Assm"?)`,
		`f:3:5: there is no option "stratgy" (did you mean "strategy"?)`,
		`f:4:7: logic takes classical or intuitionistic, not "intuitionist" (did you mean "intuitionistic"?)`,
		`f:5:6: "Assm" is already defined, at nd:7`,
		`f:10:3: a formula is missing after "&"`,
		`f:11:24: the rule "RAA" is only present in classical logic`,
		`f:11:33: there is no rule or tactic "nothing"`,
		`f:12:3: a connective is missing`,
		`f:13:5: max-steps needs a value`)
	if carets := strings.Count(source.Detail(err), "^"); carets != 9 {
		t.Errorf("%d carets in\n%s", carets, source.Detail(err))
	}
	_, err = problem.Load(problem.Input{Name: "f", Text: strings.Repeat("logic x\n", 10_000)}, nil)
	if lines := strings.Split(err.Error(), "\n"); len(lines) != 501 || lines[500] != "f: there are too many errors to go on" {
		t.Errorf("%d errors, the last %s", len(lines), lines[len(lines)-1])
	}
}

var project = map[string]string{
	"work/main.zippy":     "set max-depth 7\npriority a 10%\nuse \"lib/one.zippy\"\nuse lib\\two.zippy\np",
	"work/lib/one.zippy":  "use \"../lib/base.zippy\"\nset max-depth 8\nset max-steps 8\npriority a 20%\npriority b 20%\nnot read",
	"work/lib/two.zippy":  "use base.zippy\nuse paper",
	"work/lib/base.zippy": "set max-steps 9\nset goals first\nrule a\n---\nA\nrule b\n---\nB",
	"auto.zippy":          `use "work/lib/base.zippy"`,
	"work/main.p":         "include('Axioms/a.ax'). include('local.ax'). fof(c,conjecture,c).",
	"work/local.ax":       "fof(l,axiom,local).",
	"tptp/local.ax":       "fof(l,axiom,hidden).",
	"tptp/Axioms/a.ax":    "include('Axioms/b.ax'). fof(a,axiom,a).",
	"tptp/Axioms/b.ax":    "fof(b,axiom,b).",
}

func TestAFileOverridesThoseItUses(t *testing.T) {
	folder(t, project)
	file, err := openAndLoad("work/main.zippy", "goals=all")
	if err != nil {
		t.Fatal(err)
	}
	o := file.Options
	got := fmt.Sprintln(file.Name, o.Rules, o.MaxDepth, o.MaxSteps, o.Goals, entry(file, "a").Priority, entry(file, "b").Priority, len(file.Entries), len(file.Goals))
	if got != "main one+two 7 8 all 10% 20% 7 1\n" {
		t.Error(got)
	}
	if got := filepath.ToSlash(strings.Join(file.Paths, " ")); got != "work/main.zippy work/lib/one.zippy work/lib/base.zippy work/lib/two.zippy" {
		t.Error(got)
	}
	if file, err = openAndLoad("work/main.zippy", "rules=auto.zippy"); err != nil || file.Options.Rules != "auto.zippy" || len(file.Entries) != 2 {
		t.Errorf("with a file of rules: %+v, %v", file, err)
	}
}

func TestSourcesAreEnoughToLoadAgain(t *testing.T) {
	for _, c := range [][2]string{{"work/main.zippy", ""}, {"work/main.zippy", "rules=auto.zippy"}, {"work/main.p", "rules=auto"}, {"figure-1", ""}} {
		folder(t, project)
		t.Setenv("TPTP", "tptp")
		in, _ := problem.Open(c[0], nil)
		first, err := problem.Load(in, flags(c[1]))
		if err != nil {
			t.Fatal(err)
		}
		folder(t, map[string]string{"work/Axioms/a.ax": "fof(a,axiom,intruder)."})
		t.Setenv("TPTP", "")
		again, err := problem.Load(problem.Input{Name: in.Name, Text: in.Text, Sources: first.Sources}, flags(c[1]))
		if err != nil || meaning(again) != meaning(first) || !maps.Equal(again.Sources, first.Sources) || again.Paths != nil {
			t.Errorf("%v: %v\n%+v\n%+v", c, err, first, again)
		}
	}
}

func TestSourcesComeBeforeTheLibraryAndKeepTheDiskOut(t *testing.T) {
	folder(t, project)
	in := problem.Input{Name: "f", Text: "p", Sources: map[string]string{"built-in:lk": "rule old\n---\nA"}}
	if file, err := problem.Load(in, nil); err != nil || len(file.Entries) != 1 {
		t.Errorf("got %+v, %v", file, err)
	}
	in.Text = `use "auto.zippy"`
	if _, err := problem.Load(in, nil); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}

func TestFilesThatCannotBeUsed(t *testing.T) {
	folder(t, map[string]string{
		"a.zippy": `use "d/b.zippy"`, "d/b.zippy": `use "../a.zippy"`, "self.zippy": "use ./self.zippy",
		"many.zippy": "use papr\nuse \"gone.zippy\"\nuse \"d\"\nuse \"empty\"\nuse t.p\nuse \"lk\"\nuse bad.zippy\npriority unread 1%",
		"empty":      "", "t.p": "fof(a,axiom,p).", "bad.zippy": "\nlogic fuzzy",
	})
	for _, c := range [][]string{
		{"a.zippy", "", "d/b.zippy:1:5: these files use each other in a cycle: a.zippy → d/b.zippy → a.zippy"},
		{"self.zippy", "", "self.zippy:1:5: these files use each other in a cycle: self.zippy → self.zippy"},
		{"figure-1", "rules=g4pi", `--rules: there is no rule set or file "g4pi" (did you mean "g4ip"?)`},
		{
			"many.zippy", "", "bad.zippy:2:7: logic takes",
			`many.zippy:1:5: there is no rule set or file "papr" (did you mean "paper"?)`,
			`many.zippy:2:5: cannot read "gone.zippy": there is no such file`,
			`many.zippy:3:5: cannot read "d": this is a folder`,
			`many.zippy:4:5: cannot read "empty": the file is empty`,
			`many.zippy:5:5: "t.p" is a TPTP file`,
			`many.zippy:6:5: there is no file "lk"; for the built-in rule set, leave out the quotes`,
		},
	} {
		_, err := openAndLoad(c[0], c[1])
		wantErrors(t, err, c[2:]...)
	}
}

func TestOpen(t *testing.T) {
	folder(t, map[string]string{"paper": "mine", "lk/x": "", "d/x": "", "lj": " \n", "binary": "\x7fELF\x02\x01\x01\x00\x00\x00\x00", "hw.zippy": "p"})
	for arg, want := range map[string]string{"paper": "mine", "lk": "# Gentzen", "figure-1": "# The paper", "-": "piped"} {
		if in, err := problem.Open(arg, strings.NewReader("piped")); err != nil || !strings.HasPrefix(in.Text, want) {
			t.Errorf("%s: got %.20q, %v", arg, in.Text, err)
		}
	}
	for arg, want := range map[string]string{
		"d":       "this is a folder",
		"lj":      "the file is empty",
		"binary":  "this is a binary file",
		"d/gone":  "there is no such file",
		"figure1": `there is no such file or example (did you mean "figure-1"?)`,
		"hw":      `there is no such file (did you mean "hw.zippy"?)`,
		"p -> p":  "there is no such file; to give a goal on the command line, put -e before it",
	} {
		_, err := problem.Open(arg, nil)
		wantErrors(t, err, arg+": "+want)
	}
}

func TestInline(t *testing.T) {
	file, err := problem.Load(problem.Inline("cafe\u0301\u00a0-> café"), nil)
	if err != nil || file.Name != "goal" || file.Paths != nil || fmt.Sprint(file.Goals[0].Sequents) != "[⊢ café → café]" {
		t.Errorf("got %+v, %v", file, err)
	}
	_, err = problem.Load(problem.Inline(" "), nil)
	wantErrors(t, err, "-e: the goal is empty")
}

func TestSizeLimitCountsEveryFile(t *testing.T) {
	half := "#" + strings.Repeat("x", source.MaxBytes/2) + "\n"
	for _, in := range []problem.Input{
		{Name: "f", Text: half + half},
		{Name: "f", Text: half + "use g.zippy", Sources: map[string]string{"file:g.zippy": half}},
	} {
		if _, err := problem.Load(in, nil); !errors.Is(err, source.ErrTooLarge) {
			t.Errorf("got %v", err)
		}
	}
}
