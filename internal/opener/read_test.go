package opener

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/source"
)

func TestMain(m *testing.M) { os.Exit(logictest.Homeless(m)) }

func readText(t *testing.T, text string) (Input, error) {
	return Opener{Stdin: strings.NewReader(text)}.Read(t.Context(), "-")
}

func sketch(log *logs.Log) string {
	text := log.Warning()
	for _, s := range log.Searches {
		text += s.Sketch()
	}
	return text
}

func coqLog() string {
	example, _ := library.Logs.Find("coq-missing")
	return example.Text
}

func TestALogReadsAlikeInEveryForm(t *testing.T) {
	for _, example := range library.Logs.List() {
		clean, err := readText(t, example.Text)
		if err != nil || clean.Log == nil || clean.Log.Unplaced > 0 || example.Summary == "" {
			t.Fatalf("%s: %+v, %v", example.Name, clean.Log, err)
		}
		forms := logictest.SavedForms(example.Text)
		for _, layout := range []string{"tabs", "indented", "blank-lines", "no-final-newline", "cr", "dos-end-mark"} {
			delete(forms, layout) // a log's layout has meaning, and a last line with no end may be cut short
		}
		lines := strings.TrimSuffix(example.Text, "\n")
		wrap := func(before, after string) []byte {
			return []byte(before + strings.ReplaceAll(lines, "\n", after+"\n"+before) + after + "\n")
		}
		forms["cr"] = []byte(strings.ReplaceAll(example.Text, "\n", "\r"))
		forms["coloured"] = wrap("\x1b[32m", "\x1b[0m")
		forms["stamped"] = wrap("2031-05-06T07:08:09.1234567Z ", "")
		forms["after a progress bar"] = wrap("[3/9] building\r", "")
		forms["half a character"] = []byte(example.Text + "\xe2\x9c")
		for form, data := range forms {
			in, err := readText(t, string(data))
			if err != nil || in.Log == nil || sketch(in.Log) != sketch(clean.Log) {
				t.Errorf("%s, %s: it reads otherwise (%v)", example.Name, form, err)
			}
		}
	}
}

func TestALogCutAnywhereOpensOrSaysWhyNot(t *testing.T) {
	const samples = 120
	for _, example := range library.Logs.List() {
		opened := 0
		for cut := 1; cut < len(example.Text); cut += len(example.Text)/samples | 1 {
			for _, part := range []string{example.Text[:cut], example.Text[cut:]} {
				in, err := readText(t, part)
				if err != nil && !strings.HasPrefix(err.Error(), "stdin:") {
					t.Errorf("%s cut at %d: the error has no place: %v", example.Name, cut, err)
				}
				if in.Log != nil {
					opened++
					replayAll(t, in)
				}
			}
		}
		if opened < samples/2 {
			t.Errorf("only %d parts of %s opened", opened, example.Name)
		}
	}
}

func TestWhatIsNoLog(t *testing.T) {
	commented := "# " + strings.ReplaceAll(coqLog(), "\n", "\n# ") + "\np -> p\n"
	for _, text := range []string{
		commented, "/*\n" + coqLog() + "*/\nfof(a, conjecture, p).\n",
		"p & (q\n", "p q\nq &\n", "done\n", "Homework for week three\np -> p\nq | ~q\n",
		"Class C := {}.\nGoal p -> p.\n", "import Aesop\naxiom P : Prop\n", "% facts\non(a, b).\nup(X) :- on(X, _).\n",
		"goal p\nError: this line\n", "% a comment\nfof(a, conjecture, p\n",
	} {
		if in, err := readText(t, text); err != nil || in.Log != nil || in.Source.Input.Text != text {
			t.Errorf("%.40q does not reach the problem reader: %v", text, err)
		}
	}
	for _, text := range []string{
		"COQC a.v\ndone\n", "File \"./a.v\", line 3, characters 0-5:\nError: no\n", "a.lean:3:0: error: failed\n",
		"Compiling the first module\nLinking the whole program\nok\n",
	} {
		if _, err := readText(t, text); !errors.Is(err, logs.ErrNoSearch) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestLimitsOnSize(t *testing.T) {
	for _, c := range []struct {
		head, maxMemory string
		size            int64
		want            string
	}{
		{coqLog(), "0", logs.MaxBytes + 1, logs.ErrTooLarge.Error()},
		{coqLog(), "64MiB", source.MaxBytes + 2, "--max-memory 64MiB"},
		{"p -> p\n", "0", source.MaxBytes + 1, source.ErrTooLarge.Error()},
	} {
		path := filepath.Join(t.TempDir(), "large")
		err := os.WriteFile(path, []byte(c.head+strings.Repeat("\n", 5000)), 0o600)
		if err := errors.Join(err, os.Truncate(path, c.size)); err != nil {
			t.Fatal(err)
		}
		_, err = Opener{Flags: []problem.Setting{{Name: "max-memory", Value: c.maxMemory}}}.Read(t.Context(), path)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%d bytes give %v, want %q", c.size, err, c.want)
		}
	}
}

// A cancellingTerminal interrupts once something has been shown on it.
type cancellingTerminal struct {
	shown  bytes.Buffer
	cancel func()
}

func (c *cancellingTerminal) Write(p []byte) (int, error) {
	defer c.cancel()
	return c.shown.Write(p)
}

func TestASilentPipeShowsProgressAndCanBeInterrupted(t *testing.T) {
	silent, writer := io.Pipe()
	defer writer.Close()
	ctx, cancel := context.WithCancel(t.Context())
	terminal := &cancellingTerminal{cancel: cancel}
	ctx, stop := progress.Show(ctx, terminal)
	_, err := Opener{Stdin: io.MultiReader(bytes.NewReader(make([]byte, 3<<10)), silent)}.Read(ctx, "-")
	stop()
	if shown := terminal.shown.String(); !errors.Is(err, context.Canceled) || !strings.HasSuffix(shown, "3 KiB\r\x1b[K") {
		t.Errorf("it shows %q, and ends with %v", shown, err)
	}
}

func TestGatherJoinsItsPiecesInOrder(t *testing.T) {
	text := strings.Repeat("0123456", 500_000)
	for _, size := range []int64{0, 100, int64(len(text))} {
		got, err := gather(text[:5], iotest.HalfReader(strings.NewReader(text[5:])), size, int64(len(text)-1))
		if err != nil || got != text[:len(text)-1] {
			t.Errorf("expecting %d bytes, it gave %d: %v", size, len(got), err)
		}
	}
}
