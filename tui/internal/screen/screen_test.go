package screen_test

import (
	"context"
	"errors"
	"io"
	"os"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/screen"
	"github.com/zippy/zippy/tui/internal/screentest"
	"github.com/zippy/zippy/tui/internal/worker"
)

func TestASearchWithNoLogic(t *testing.T) {
	for keys, want := range map[string][]string{
		"":                    {"countdown", "step 0 · searching", "!choose a rule", "!H hint"},
		"space space u":       {"step 1 · searching"},
		"c":                   {"proved", "!p proof"},
		"tab down down enter": {"by hand: halve"},
		"M":                   {"M does nothing here"},
	} {
		d := screentest.Drive(screen.Config{Session: screentest.Session(t, 7)}, 130, 30)
		screentest.Shows(t, d.Press(keys).Text(), want...)
	}
}

func TestAClickActivatesItsPane(t *testing.T) {
	d := screentest.Drive(screen.Config{Session: screentest.Session(t, 7)}, 100, 30)
	d.Click(t, "Queue")
	screentest.Shows(t, d.Text(), "tab next pane")
	d.Click(t, "Tree")
	screentest.Shows(t, d.Text(), "!tab next pane")
}

// start runs the explorer on a pipe, and returns the keyboard and a way to wait for the end.
func start(t *testing.T, c screen.Config) (keyboard io.Writer, wait func() (*debugger.Session, string, error)) {
	t.Helper()
	in, keys, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = errors.Join(in.Close(), keys.Close()) })
	var (
		out     strings.Builder
		last    *debugger.Session
		running sync.WaitGroup
	)
	// A pipe has no size, so the first key stands for one.
	sized := false
	size := func(_ tea.Model, msg tea.Msg) tea.Msg {
		if _, isKey := msg.(tea.KeyMsg); isKey && !sized {
			sized = true
			return tea.WindowSizeMsg{Width: 80, Height: 24}
		}
		return msg
	}
	running.Go(func() {
		last, err = screen.RunWith(t.Context(), c, nil, tea.WithInput(in), tea.WithOutput(&out), tea.WithFilter(size))
	})
	_, _ = io.WriteString(keys, "\r")
	return keys, func() (*debugger.Session, string, error) {
		running.Wait()
		return last, out.String(), err
	}
}

func TestRunLeavesARuleThatIgnoresItsContext(t *testing.T) {
	for keys, want := range map[string]error{"q": nil, "\x03": context.Canceled} {
		entered, release := make(chan struct{}), make(chan struct{})
		deaf := &search.Rule[int]{Name: "deaf", Action: func(_ context.Context, at search.Zipper[int]) (search.Zipper[int], error) {
			close(entered)
			<-release
			return at, nil
		}}
		keyboard, wait := start(t, screen.Config{Session: screentest.SessionWith(t, []*search.Rule[int]{deaf}, 7), First: []string{"step"}})
		<-entered
		time.Sleep(worker.Slow)
		_, _ = io.WriteString(keyboard, keys)
		last, out, err := wait()
		close(release)
		if last != nil || !errors.Is(err, want) || !strings.Contains(out, ansi.ResetModeAltScreenSaveCursor) {
			t.Errorf("after %q: session %p, error %v, output %q", keys, last, err, out)
		}
	}
}

func TestRunLeavesNoGoroutine(t *testing.T) {
	s := screentest.Session(t, 7)
	_, wait := start(t, screen.Config{Session: s, Watch: true, First: []string{"step", "quit"}})
	if last, _, err := wait(); last != s || err != nil || s.Snapshot().Step != 1 {
		t.Fatalf("session %p, error %v", last, err)
	}
	// Those of Bubble Tea end a moment after Run.
	stacks := make([]byte, 1<<20)
	for range 3000 {
		stacks = stacks[:runtime.Stack(stacks[:cap(stacks)], true)]
		_, others, _ := strings.Cut(string(stacks), "\n\n")
		if !strings.Contains(others, "zippy/tui") && !strings.Contains(others, "bubbletea") && !strings.Contains(others, "fsnotify") {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	t.Errorf("%s", stacks)
}
