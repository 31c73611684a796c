// Package tracetest has the checks that the readers of Lean's traces share.
package tracetest

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// File returns a log in testdata.
func File(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Read reads any text, and checks that no step comes before the one that made its goal.
func Read(t *testing.T, format transcript.Format, text string) *transcript.Input {
	t.Helper()
	in := transcript.NewInput(t.Context(), text)
	format.Read(in)
	for _, s := range in.Searches {
		for _, try := range s.Steps {
			for _, g := range try.Subgoals {
				for _, below := range g.Tries {
					if below.Step() <= try.Step() || try.Kind == transcript.Refused {
						t.Fatalf("step %d cannot be replayed in\n%s", below.Step(), s.Sketch())
					}
				}
			}
		}
	}
	return in
}

// Place reads a real log or a part of one. Every line must find its place, and a
// tree must be solved just if its search is proved.
func Place(t *testing.T, format transcript.Format, text string) []*transcript.Search {
	t.Helper()
	in := Read(t, format, text)
	if in.Unplaced > 0 {
		t.Fatalf("unplaced: %v in\n%s", in.FirstUnplaced, text)
	}
	for _, s := range in.Searches {
		decided := s.Outcome != transcript.CutShort && s.Outcome != transcript.Unknown
		if decided && s.Root.Subgoals[0].Solved() != (s.Outcome == transcript.Proved) {
			t.Fatalf("the tree and the outcome differ:\n%s\nin\n%s", s.Sketch(), text)
		}
	}
	return in.Searches
}

// Trees sketches searches, without their places in the log.
func Trees(searches []*transcript.Search) string {
	var b strings.Builder
	for _, s := range searches {
		_, sketch, _ := strings.Cut(s.Sketch(), ": ")
		b.WriteString(sketch)
	}
	return b.String()
}

// Golden compares each log in testdata with its sketch. A log in JSON shares that of its plain twin.
func Golden(t *testing.T, format transcript.Format) {
	for _, pattern := range []string{"*.log", "*.jsonl"} {
		paths, _ := filepath.Glob(filepath.Join("testdata", pattern))
		for _, path := range paths {
			got := Trees(Place(t, format, File(t, filepath.Base(path))))
			unended := strings.TrimSuffix(File(t, filepath.Base(path)), "\n")
			if Trees(Place(t, format, unended)) != got {
				t.Errorf("%s reads differently without its last newline", path)
			}
			golden := strings.TrimSuffix(path, filepath.Ext(path)) + ".sketch"
			if os.Getenv("ZIPPY_UPDATE") != "" && pattern == "*.log" {
				if err := os.WriteFile(golden, []byte(got), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			if got != File(t, filepath.Base(golden)) {
				t.Errorf("%s differs from %s; ZIPPY_UPDATE=1 rewrites that. Got:\n%s", path, golden, got)
			}
		}
	}
}

// Cuts reads a log of one search with its start or its end cut off, at many bytes.
// No part may claim another outcome than the whole has, or one of those allowed.
func Cuts(t *testing.T, format transcript.Format, name string, allowed ...transcript.Outcome) {
	t.Helper()
	text := File(t, name)
	fine := map[transcript.Outcome]bool{transcript.CutShort: true, transcript.Unknown: true}
	for _, outcome := range append(allowed, Place(t, format, text)[0].Outcome) {
		fine[outcome] = true
	}
	const cuts = 700
	for at := 0; at < len(text); at += 1 + len(text)/cuts {
		for _, part := range []string{text[:at], text[at:]} {
			searches := Place(t, format, part)
			if len(searches) > 1 || len(searches) == 1 && !fine[searches[0].Outcome] {
				t.Fatalf("%s, cut at byte %d:\n%s\nfrom\n%s", name, at, Trees(searches), part)
			}
		}
	}
}

// Jumbles reads a log with some of its lines lost, repeated or moved. It must stay fit to replay.
func Jumbles(t *testing.T, format transcript.Format, name string) {
	lines := slices.Collect(strings.Lines(File(t, name)))
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		jumbled := slices.Clone(lines)
		for range 1 + random.IntN(len(lines)/4) {
			jumbled[random.IntN(len(lines))] = lines[random.IntN(len(lines))]
		}
		Read(t, format, strings.Join(jumbled, ""))
	}
}
