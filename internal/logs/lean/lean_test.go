package lean_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logs/lean"
	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/leantrace/tracetest"
)

func trees(t *testing.T, text string) string {
	t.Helper()
	return tracetest.Trees(tracetest.Place(t, lean.Format, text))
}

func TestStoredLogs(t *testing.T) { tracetest.Golden(t, lean.Format) }

func TestJumbles(t *testing.T) {
	for _, name := range []string{"tabled.log", "several.log", "shared_mvar.log"} {
		tracetest.Jumbles(t, lean.Format, name)
	}
}

func TestCuts(t *testing.T) {
	for _, name := range []string{"backtrack.log", "missing.log", "cycle.jsonl", "no_unify.log", "diamond.log", "wrapped.log", "profiler.log"} {
		tracetest.Cuts(t, lean.Format, name)
	}
}

func TestOtherDress(t *testing.T) {
	text := tracetest.File(t, "backtrack.log")
	want := trees(t, text)
	for name, changes := range map[string][]string{
		"older":   {"\uFE0F", "", ".apply]", "]", "] ✅", "] [0.1s] ✅", "✅\uFE0F new goal", "new goal"},
		"lake":    {"\n[Meta", "\n✔ [2/4] Built A\ninfo: ././A.lean:3:0: [Meta"},
		"editor":  {"  [Meta.synthInstance]", "  []", "[Meta.synthInstance.", "[", "Nat)\n", "Nat) ▼\n"},
		"noise":   {"size: 1\n", "size: 1\nwarning: B.lean:1:0: unused variable\n  x\n\n"},
		"quoted":  {"\n", "\n    "},
		"unended": {"result showPair\n", "result showPair"},
	} {
		if got := trees(t, strings.NewReplacer(changes...).Replace(text)); got != want {
			t.Errorf("%s:\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestPositionsAndExcerpts(t *testing.T) {
	s := tracetest.Place(t, lean.Format, tracetest.File(t, "cycle.jsonl"))[0]
	excerpt := s.Steps[0].Excerpts[0]
	if s.Name != "cycle.lean:7:0" || excerpt.Line != 2 || !strings.HasSuffix(excerpt.Text, "apply @eqbOfOrder to Eqb Nat") {
		t.Errorf("got %q and %v", s.Name, excerpt)
	}
	s = tracetest.Place(t, lean.Format, "info: ./A.lean:3:0: [Meta.synthInstance] ❌ C ?m.7\n      [a] ?m.7 _tc.0 x.get?\n")[0]
	if g := s.Root.Subgoals[0]; s.Name != "A.lean:3:0" || g.Key != "C ?1 [a] ?1 ?2 x.get?" {
		t.Errorf("got %q and %q", s.Name, g.Key)
	}
}

func TestMissingParts(t *testing.T) {
	lines := slices.Collect(strings.Lines(tracetest.File(t, "missing.log")))
	s := tracetest.Place(t, lean.Format, strings.Join(lines[12:], ""))[0]
	if s.Outcome != "failed" || !slices.Contains(s.Remarks, leantrace.StartMissing) || !strings.Contains(s.Sketch(), "✗ Show Unit") {
		t.Errorf("without its start: %v\n%s", s.Remarks, s.Sketch())
	}
	s = tracetest.Place(t, lean.Format, strings.Join(lines[:15], "")+"  9 more entries...\n")[0]
	if s.Outcome != "unfinished" || !strings.Contains(s.Remarks[0], "maxTraceChildren") || !strings.Contains(s.Sketch(), "✗ Show Nat [unfinished]") {
		t.Errorf("without its end:\n%s", s.Sketch())
	}
}

func TestStrayStepIsReported(t *testing.T) {
	const last = "  [Meta.synthInstance] result"
	text := strings.Replace(tracetest.File(t, "cycle.log"), last, "  [Meta.synthInstance.apply] ✅ apply x to Y\n"+last, 1)
	if in := tracetest.Read(t, lean.Format, text); in.Unplaced != 1 || in.FirstUnplaced[0].Line != 14 {
		t.Errorf("unplaced: %v", in.FirstUnplaced)
	}
}

const nested = `[Meta.synthInstance] ✅ A
  [Meta.synthInstance] ✅ new goal A
    [Meta.synthInstance.instances] #[never, a]
  [Meta.synthInstance.apply] ✅ apply a to A
    [Meta.synthInstance.tryResolve] ✅ A ≟ A
      [Meta.synthInstance] ❌ B
        [Meta.synthInstance] ✅ no instances for B
        [Meta.synthInstance] result <not-available>
      [Meta.synthInstance] ✅ C
        [Meta.synthInstance] result c (cached)
    [Meta.synthInstance.answer] ✅ A
  [Meta.synthInstance] result a
`

func TestInnerSearches(t *testing.T) {
	const want = "proved\n✓ A\n 1. a\n  ✓ C\n   3. from the cache\n 2. unification\n  ✗ B\n"
	searches := tracetest.Place(t, lean.Format, nested)
	if got := tracetest.Trees(searches); got != want {
		t.Errorf("got\n%s", got)
	}
	if remark := searches[0].Root.Subgoals[0].Remark; remark != "not tried: never" {
		t.Errorf("the remark is %q", remark)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(nested)
	for _, name := range []string{"cycle.log", "cycle.jsonl", "no_unify.log"} {
		f.Add(tracetest.File(f, name))
	}
	f.Fuzz(func(t *testing.T, text string) { tracetest.Read(t, lean.Format, text) })
}
