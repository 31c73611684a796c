package trace

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/logs/transcript"
	problems "github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
)

func readText(tb testing.TB, text string) *transcript.Input {
	in := transcript.NewInput(tb.Context(), text)
	Format.Read(in)
	return in
}

func sketch(in *transcript.Input) string {
	var b strings.Builder
	for _, s := range in.Searches {
		b.WriteString(s.Sketch())
		for _, remark := range s.Remarks {
			b.WriteString(remark + "\n")
		}
	}
	return b.String()
}

const foreign = `{"step": 0, "clusters": [["twice"]]}
{"step": 1, "action": "split", "goal": "twice", "clusters": [["a"], ["a"], ["b"], ["c"]]}
{"step": 2, "action": "fact", "goal": "a", "clusters": []}
some other output
{"step": 3, "action": "fact", "goal": "a", "clusters": []}
{"step": 4, "action": "fact", "goal": "b", "status": "failed"}
`

func TestTheFewestFields(t *testing.T) {
	logictest.Golden(t, "testdata/foreign.golden", sketch(readText(t, foreign)))
}

func TestTracesOfTheRelease(t *testing.T) {
	text, err := os.ReadFile("testdata/released.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	logictest.Golden(t, "testdata/released.golden", sketch(readText(t, string(text))))
	lines := strings.SplitAfter(string(text), "\n")
	logictest.Golden(t, "testdata/paste.golden", sketch(readText(t, strings.Join(lines[2:6], ""))))
	for from := range lines {
		for to := from; to < len(lines); to++ {
			if in := readText(t, strings.Join(lines[from:to], "")); in.Unplaced > 0 {
				t.Fatalf("lines %d to %d: %v unplaced", from+1, to, in.FirstUnplaced)
			}
		}
	}
}

func TestBadLinesAreExplained(t *testing.T) {
	for line, want := range map[string]string{
		`{"step":5,"action":"r","go`:                          "whole JSON",
		`{"step":5,"goal":"c"}`:                               `no "action"`,
		`{"step":5,"action":"r","goal":"z"}`:                  "no earlier line",
		`{"step":5,"action":"r","goal":"c","clusters":["a"]}`: "cannot have a JSON string",
		`{"step":5,"action":"r","goal":"c","clusters":[[]]}`:  "is empty",
		`{"step":5,"action":"r","goal":"c","status":"bad"}`:   `"status" must`,
	} {
		in := readText(t, foreign+line)
		if got := sketch(in); in.Unplaced != 1 || !strings.Contains(got, "Line 7") || !strings.Contains(got, want) {
			t.Errorf("%s: %d unplaced\n%s", line, in.Unplaced, got)
		}
	}
}

func TestATraceReadsAsItsSearch(t *testing.T) {
	want := map[prover.Verdict]transcript.Outcome{
		prover.Proved: transcript.Proved, prover.Refuted: transcript.Failed, prover.Stuck: transcript.Failed, prover.Limited: transcript.Limit,
	}
	rapid.Check(t, func(r *rapid.T) {
		goal := logictest.Sequent(3).Draw(r, "goal").String() + rapid.SampledFrom([]string{"", " ; p, q ⊢ ?X ∧ ?Y ; q ⊢ ?X"}).Draw(r, "more")
		text := fmt.Sprintf("use %s\nset max-steps 60\nset max-depth %d\ngoal %s\n",
			rapid.SampledFrom([]string{"lk", "paper", "nd", "g4ip"}).Draw(r, "rules"), rapid.IntRange(1, 9).Draw(r, "depth"), goal)
		file, err := problems.Load(problems.Input{Name: "random.zippy", Text: text}, nil)
		if err != nil || file.Goals[0].Err != nil {
			r.Fatal(err, file)
		}
		p := prover.NewFactory(file, false).For(file.Goals[0])
		var log strings.Builder
		var rules []string
		request := p.Traced(prover.Request{}, &log)
		write := request.Observe
		request.Observe = func(step prover.Step) error {
			rules = append(rules, prover.EntryName(step.Action))
			return write(step)
		}
		outcome := p.Prove(t.Context(), request)

		in := readText(t, log.String())
		s := in.Searches[0]
		var replayed []string
		for _, try := range s.Steps {
			if !try.Unnamed {
				replayed = append(replayed, try.Rule)
			}
		}
		if in.Unplaced > 0 || s.Outcome != want[outcome.Verdict] || !slices.Equal(replayed, rules) {
			r.Fatalf("%s by %v reads as\n%s", outcome.Verdict, rules, s.Sketch())
		}
		var proved, solved int
		for z := range outcome.Search.Root().Walk(func(prover.Zipper) bool { return true }) {
			if z.Kind() == search.Cluster && z.Status() == search.Proved {
				proved++
			}
		}
		for _, try := range append(s.Steps, &s.Root) {
			for _, g := range try.Subgoals {
				if g.Solved() {
					solved++
				}
			}
		}
		if solved != proved {
			r.Fatalf("%d clusters were proved, but it reads as\n%s", proved, s.Sketch())
		}
	})
}

func FuzzRead(f *testing.F) {
	f.Add(foreign)
	f.Add(`{"step":2,"action":"r","goal":"?a","parent":1,"priority":0.5,"clusters":[["?a","?b"]],"cluster_nodes":[3],"dead":[3],"cut":[1]}`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, s := range readText(t, text).Searches {
			if s.Outcome == "" || s.Goals == 0 {
				t.Errorf("an empty search:\n%s", s.Sketch())
			}
		}
	})
}
