package tui

import (
	"fmt"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func instanceProblems(t rapid.TB) string {
	text, err := source.ReadFile("../testdata/instances.zippy")
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// withHypotheses is a problem whose every step takes one hypothesis apart, after many that no rule fits.
func withHypotheses(count int) string {
	var b strings.Builder
	b.WriteString("rule split 90%\nA, B ⊢\n---\nA ∧ B ⊢\ngoal ")
	for i := range count {
		fmt.Fprintf(&b, "holds(item_%d, box), ", i)
	}
	return b.String() + "a ∧ b ∧ c ∧ d ⊢ the_conclusion"
}

// goalPaneText runs together what the goal pane shows, without its spaces.
func goalPaneText(frame string) string {
	var b strings.Builder
	left := -1
	for line := range strings.SplitSeq(frame, "\n") {
		if before, _, found := strings.Cut(line, "╭─ Goal"); found {
			left = ansi.StringWidth(before)
		} else if left >= 0 {
			b.WriteString(ansi.TruncateLeft(line, left, ""))
		}
	}
	return strings.NewReplacer(" ", "", "│", "").Replace(b.String())
}

func TestEveryConclusionCanBeReadWithOneKey(t *testing.T) {
	m := explore(t, instanceProblems(t), 80, 24, Config{}).Press("c")
	for n := range m.Shown().Root.Walk(nil) {
		m.Press(fmt.Sprintf("esc :focus_%d enter", n.ID()))
		var goals []tree.Goal
		if account := m.Shown().Account(); account != nil {
			goals = append(goals, account.Goal)
		} else {
			for _, goal := range tree.All(n.Goals()) {
				goals = append(goals, goal)
			}
		}
		for _, goal := range goals {
			conclusion := strings.ReplaceAll(goal.Sides().Conclusions.Clip(0, 1000), " ", "")
			if !strings.Contains(goalPaneText(m.Text()), conclusion) {
				screentest.Shows(t, m.Text(), "press I")
				m.Press("I")
			}
			if !strings.Contains(goalPaneText(m.Text()), conclusion) {
				t.Errorf("no %s in\n%s", conclusion, m.Text())
			}
		}
	}
}

func TestTheGoalPaneAndTheLayout(t *testing.T) {
	many := withHypotheses(10_000)
	for _, c := range []struct {
		what, keys string
		want       []string
	}{
		{many, "space", []string{"»a ∧ b ∧ c ∧ d«", "⊢ the_conclusion", "- a ∧ b ∧ c ∧ d", "+ a ", "+ b ∧ c ∧ d", "A = a", "more: press I"}},
		{many, "a", []string{"»a ∧ b ∧ c ∧ d«", "split would match", "!+ a "}},
		{many, "I down pgdown", []string{"holds(item_9, box)", "!holds(item_0, box)", "⊢ the_conclusion"}},
		{many, "I end", []string{"holds(item_9999, box)", "⊢ the_conclusion"}},
		{"transitivity", "space space space", []string{"binds ?Y_2 = c", "»less(c, d)«"}},
		{"figure-1", "space space", []string{"at [1] [0]×2", "├─ Clusters 1 ", "!shares nothing"}},
		{"figure-1", "e", []string{"─ Tree", "!─ Goal", "esc unzoom"}},
		{"figure-1", "tab e", []string{"─ Queue", "!─ Tree"}},
		{"figure-1", "I I", []string{"─ Tree", "─ Goal"}},
		{"figure-1", "I esc", []string{"─ Tree", "─ Goal"}},
		{"figure-1", "s space", []string{"─ Tree", "!─ Queue", "s side panes"}},
		{"figure-1", "s s", []string{"─ Tree", "─ Queue"}},
		{"figure-1", ":zoom_gaol enter", []string{"goal", "─ Tree"}},
	} {
		screentest.Shows(t, explore(t, c.what, 80, 24, Config{}).Press(c.keys).Text(), c.want...)
	}
}

func TestLongGoalsFitEveryLayout(t *testing.T) {
	problems := []string{instanceProblems(t), withHypotheses(300), awkward, "transitivity", "lesson 3",
		"goal " + strings.Repeat("f(", 300) + "x" + strings.Repeat(")", 300) + " ∧ q ⊢ q ∧ p, r"}
	keys := strings.Fields("e I s tab shift+tab shift+tab down down down up pgdown pgup end home space > u v 4 esc a w")
	rapid.Check(t, func(t *rapid.T) {
		widths, heights := rapid.IntRange(20, 200), rapid.IntRange(5, 60)
		width, height := widths.Draw(t, "width"), heights.Draw(t, "height")
		c := Config{ASCII: rapid.Bool().Draw(t, "ascii"), Flags: []problem.Setting{{Name: "max-steps", Value: "60"}}}
		m := explore(t, problems[rapid.IntRange(0, len(problems)-1).Draw(t, "problem")], width, height, c)
		for _, key := range rapid.SliceOfN(rapid.SampledFrom(append(keys, "resize")), 5, 30).Draw(t, "keys") {
			if key == "resize" {
				width, height = widths.Draw(t, "width"), heights.Draw(t, "height")
				m.Send(tea.WindowSizeMsg{Width: width, Height: height})
			} else {
				m.Press(key)
			}
			frame := m.Text()
			lines := strings.Split(frame, "\n")
			for _, line := range lines {
				if len(lines) > height || ansi.StringWidth(line) > width {
					t.Fatalf("at %dx%d:\n%s", width, height, frame)
				}
			}
		}
	})
}

// BenchmarkManyHypotheses reports the mean time from a key to its frame on a
// goal with 10,000 hypotheses, as a multiple of that with 100, which fill the pane too.
func BenchmarkManyHypotheses(b *testing.B) {
	for _, c := range []struct{ name, first, keys string }{
		{"move", "> g", "down down up up"},
		{"step", "", "space space u u"},
		{"scroll", "I down", "down pgdown end up home down"},
	} {
		b.Run(c.name, func(b *testing.B) {
			small := explore(b, withHypotheses(100), 100, 30, Config{}).Press(c.first)
			large := explore(b, withHypotheses(10_000), 100, 30, Config{}).Press(c.first)
			keys := strings.Fields(c.keys)
			var onSmall, onLarge time.Duration
			for b.Loop() {
				for _, key := range keys {
					onSmall += timed(small, key)
					onLarge += timed(large, key)
				}
			}
			b.ReportMetric(float64(onLarge)/float64(onSmall), "ratio")
			b.ReportMetric(float64(onLarge.Microseconds())/float64(b.N*len(keys)), "µs/key")
		})
	}
}
