package tui

import (
	"context"
	"fmt"
	"os"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestMain(m *testing.M) { os.Exit(logictest.Homeless(m)) }

// explore opens an example, a lesson or a text, or for "" the start screen.
func explore(t rapid.TB, what string, width, height int, c Config) screentest.Driver {
	t.Helper()
	var s *workbench.Session
	var err error
	src := workbench.Source{Input: problem.Inline(what), Flags: c.Flags}
	if example, ok := library.Examples.Find(what); ok {
		src.Input = problem.Input{Name: example.Name, Text: example.Text}
	}
	if name, ok := strings.CutPrefix(what, "lesson "); ok {
		l, _ := lesson.Open(name)
		s, err = l.Start(context.Background())
	} else if what != "" {
		s, err = workbench.Open(context.Background(), src)
	}
	if err != nil {
		t.Fatal(err)
	}
	if s != nil {
		c.Session = s.Session
	}
	return screentest.Drive(c.screen(), width, height)
}

func TestFrames(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	for _, c := range []struct {
		name, what, keys string
		width, height    int
	}{
		{"start", "", "p_&_(q", 80, 24},
		{"step-4", "figure-1", "space space space space", 80, 24},
		{"four-kinds", "figure-1", "space space 4", 100, 30},
		{"outline", "figure-1", "c v", 80, 24},
		{"map", "natural-deduction", "c v v", 80, 24},
		{"dead-ends", "figure-1", "c d", 80, 24},
		{"chooser", "not-not", "enter enter enter", 80, 24},
		{"clusters", "transitivity", "space space space tab tab down", 120, 36},
		{"countermodel", "two-futures", "c M", 80, 40},
		{"why", "figure-1", "space space /∧I enter w", 80, 24},
		{"loop", "loop", ":break_loop enter c space down", 80, 24},
		{"stuck", "missing-rule", "c", 80, 24},
		{"diagnosis", "loop", "D", 80, 24},
		{"finding", "loop", "D enter", 80, 24},
		{"wide", "pigeons", ":view_diagram enter > > >", 160, 50},
		{"help", "figure-1", "?", 80, 24},
		{"lesson", "lesson trees", "down right enter", 80, 24},
		{"goals", "exercises", "G down", 80, 12},
		{"sheet", "goal one: p -> p\ngoal two: p | q |- p\ngoal three: p & q |- q\ngoal four: p |- p | q\ngoal five: q -> p -> q", ":apply_→R enter :apply_Assm enter G enter X q enter G enter H enter c G enter :apply_∨R enter G", 80, 12},
		{"unassisted", "set assistance off\ngoal p | q |- p", "H", 80, 16},
		{"filter", "figure-1", "c /ass enter &", 80, 24},
		{"matches", "figure-1", "c /ass enter L down", 80, 12},
		{"tiny", "figure-1", "space", 20, 5},
	} {
		logictest.Golden(t, "../testdata/frames/"+c.name+".txt", explore(t, c.what, c.width, c.height, Config{}).Press(c.keys).Text()+"\n")
	}
	logictest.Golden(t, "../testdata/frames/ascii.txt", explore(t, "figure-1", 80, 24, Config{ASCII: true}).Press("> u u").Text()+"\n")
}

// awkward has names that are wide, combining, very long and full of escapes.
var awkward = "rule 規則\u0301 60%\n⊢ A\n---\n⊢ A ∨ B\ngoal 雨が降る, 'e\\u{301}\\u{1b}[31m', '👩‍👩‍👧' ⊢ 雨が降る ∨ " + strings.Repeat("long", 60) + " ∨ ?X ; ?X"

func TestFramesFitTheirTerminal(t *testing.T) {
	keys := strings.Fields("tab tab shift+tab esc enter enter space space : / x")
	for _, k := range workbench.Table().Keys() {
		if k.Line != "quit" && k.Line != "open " && k.Line != "save " && k.Line != "export " {
			keys = append(keys, strings.ReplaceAll(k.Names[0], " ", "space"))
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		size := func() (int, int) {
			if rapid.IntRange(0, 9).Draw(t, "tiny") == 0 {
				return rapid.IntRange(1, 20).Draw(t, "width"), rapid.IntRange(1, 5).Draw(t, "height")
			}
			return rapid.IntRange(20, 170).Draw(t, "width"), rapid.IntRange(5, 55).Draw(t, "height")
		}
		what := rapid.SampledFrom(append([]string{awkward, "", "lesson 3", "lesson 7", "exercises"}, logictest.Explorable...)).Draw(t, "problem")
		width, height := size()
		ascii := rapid.Bool().Draw(t, "ascii")
		m := explore(t, what, width, height, Config{ASCII: ascii, Flags: []problem.Setting{{Name: "max-steps", Value: "120"}}})
		for range rapid.IntRange(1, 30).Draw(t, "length") {
			switch kind := rapid.IntRange(0, 9).Draw(t, "kind"); {
			case kind == 0:
				width, height = size()
				m.Send(tea.WindowSizeMsg{Width: width, Height: height})
			case kind == 1:
				m.Send(tea.MouseMsg{X: rapid.IntRange(0, width).Draw(t, "x"), Y: rapid.IntRange(0, height).Draw(t, "y"), Button: tea.MouseButton(rapid.IntRange(1, 5).Draw(t, "button"))})
			case kind < 5 && m.Shown() != nil && !m.Prompting():
				ruleNames := (&workbench.Session{Session: m.Session()}).Snapshot().Prover.Names()
				m.Press(": " + strings.ReplaceAll(logictest.Command(ruleNames).Draw(t, "command"), " ", "_") + " enter")
			default:
				m.Press(rapid.SampledFrom(keys).Draw(t, "key"))
			}
			lines := strings.Split(m.Text(), "\n")
			hidesStep := false
			if snap := m.Shown(); snap != nil && width >= 20 && height > 1 {
				caveatComesFirst := width < 60 && (len(snap.Outcome.Assumes) > 0 || snap.Outcome.Scope != "")
				hidesStep = !caveatComesFirst && !strings.Contains(lines[0], fmt.Sprint("step ", snap.Step))
			}
			if len(lines) > height || hidesStep {
				t.Fatalf("at %dx%d:\n%s", width, height, m.Text())
			}
			for _, line := range lines {
				if ansi.StringWidth(line) > width || strings.ContainsFunc(line, func(r rune) bool { return unicode.IsControl(r) || ascii && r > '~' }) {
					t.Fatalf("at %dx%d: %q in\n%s", width, height, line, m.Text())
				}
			}
		}
	})
}

func TestAwkwardNamesKeepThePanesAligned(t *testing.T) {
	m := explore(t, awkward, 81, 24, Config{})
	for _, keys := range []string{"", "space", "v", "g enter"} {
		if strings.Contains(m.Press(keys).View(), "\x1b[31m") {
			t.Error("a name reached the terminal as an escape sequence")
		}
		for _, line := range strings.Split(m.Text(), "\n")[1:20] {
			if ansi.StringWidth(line) != 81 || !strings.ContainsAny(line[len(line)-3:], "│╮╯┤") {
				t.Errorf("after %q: %q", keys, line)
			}
		}
	}
}

func TestTheFocusIsAlwaysOnScreen(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := explore(t, rapid.SampledFrom(logictest.Explorable).Draw(t, "problem"), rapid.IntRange(30, 120).Draw(t, "width"), rapid.IntRange(8, 40).Draw(t, "height"), Config{View: "diagram"})
		m.Press(rapid.SampledFrom([]string{"", "v", "4", "v 4"}).Draw(t, "view"))
		for _, key := range rapid.SliceOfN(rapid.SampledFrom(strings.Fields("> > space up down down left right z x a")), 1, 20).Draw(t, "keys") {
			m.Press(key + " esc")
			if !strings.Contains(m.Text(), "»") || !strings.Contains(m.Text(), "«") {
				t.Fatalf("no focus in\n%s", m.Text())
			}
		}
	})
}

func TestKeysAndMouse(t *testing.T) {
	for _, c := range []struct{ what, keys, want string }{
		{"figure-1", "up", "nothing above"},
		{"figure-1", "f space space", "»[A ⊢ (B → C) ∨ (A ∧ A)]«"},
		{"figure-1", "enter down enter", "step 1 by hand: ∨R"},
		{"figure-1", "tab down down enter", "step 1 by hand: ∨R"},
		{"figure-1", "H enter H enter H enter H enter", "step 4 · proved"},
		{"figure-1", ":prio tab As tab 90% enter", "Assm is 90%"},
		{"figure-1", ":step_2 enter :back enter : up up enter", "step 3 ·"},
		{"figure-1", ":break_rule_&I;_continue enter", "step 3 ·"},
		{"figure-1", ":up;_step enter", "up: nothing above"},
		{"figure-1", "p space space space space", "─ ∧I"},
		{"figure-1", "T", "theme light"},
		{"figure-1", ":theme_lihgt enter", `did you mean "light"`},
		{"figure-1", "Q down enter", "AND/OR trees"},
		{"exercises", "G down down enter", "curry (3 of 6)"},
		{"", "p->q enter c", "refuted"},
		{"", "p_&&_q", "reads as ⊢ p ∧ q"},
		{"lesson fitch-proofs", "+ + + + + + :apply_IP enter :apply_~E_with_~~p enter enter", "Type a goal"},
		{"lesson clusters", "+ + + space", "with ?Y_2 = b"},
		{"figure-1", ":priority_or tab", ":priority ∨L"},
		{"lesson sequents", "enter enter enter", "2 of 6"},
	} {
		t.Setenv("XDG_STATE_HOME", t.TempDir())
		if got := explore(t, c.what, 80, 24, Config{}).Press(c.keys).Text(); !strings.Contains(got, c.want) {
			t.Errorf("%s, %s: no %q in\n%s", c.what, c.keys, c.want, got)
		}
	}
	m := explore(t, "figure-1", 80, 24, Config{}).Press("c")
	m.Click(t, "→I 60%")
	if !strings.Contains(m.Text(), "»✗ →I 60%«") {
		t.Errorf("after a click on a node:\n%s", m.Text())
	}
	m.Click(t, "━")
	if m.Shown().Step != 0 {
		t.Errorf("a click on the start of the timeline went to step %d", m.Shown().Step)
	}
}

func TestNoColour(t *testing.T) {
	if frame := explore(t, "figure-1", 80, 24, Config{NoColour: true}).Press("c T").View(); strings.Contains(frame, "38;") || strings.Contains(frame, "48;") || !strings.Contains(frame, "\x1b[") {
		t.Errorf("%q", frame)
	}
}
