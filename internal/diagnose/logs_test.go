package diagnose_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/logs/replay"
	"github.com/zippy/zippy/internal/logs/transcript"
)

const storedLogs = "../../../shared/logs"

func searchesIn(tb testing.TB, text string) []*transcript.Search {
	tb.Helper()
	log, err := logs.Parse(tb.Context(), "log", text)
	if err != nil {
		tb.Fatal(err)
	}
	return log.Searches
}

func ofLog(tb testing.TB, s *transcript.Search) diagnose.Report {
	tb.Helper()
	return reportOn(tb, replay.Setup(s), len(s.Steps))
}

func readStored(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join(storedLogs, name))
	if os.IsNotExist(err) {
		tb.Skip("the stored logs are not in ../shared/logs")
	}
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// described has the goals of those rows of the table that only describe them.
var described = map[string]string{
	"coq/setoid_cut.log":         "Proper (Qeq ==> ?r) odd",
	"prolog/backtrack.log":       "edge(d, ",
	"prolog/backtrack_unify.log": "edge(d, ",
	"prolog/loop.log":            "above(a, ",
	"prolog/repeat.log":          "fib(1, ",
}

// names reports whether the cause, as the table words it, names the finding's goal or rules.
func names(cause string, f diagnose.Finding) bool {
	goal := f.Goal
	if _, conclusion, ok := strings.Cut(goal, "⊢ "); ok {
		goal = conclusion
	}
	if strings.HasPrefix(goal, "(") {
		goal = goal[1 : len(goal)-1]
	}
	inCause := func(rule string) bool { return strings.Contains(cause, rule) }
	switch f.Kind {
	case diagnose.Loop, diagnose.Growth:
		return len(f.Rules) > 0 && !slices.ContainsFunc(f.Rules, func(rule string) bool { return !inCause(rule) })
	case diagnose.DeadEnd:
		return inCause(goal) || slices.ContainsFunc(f.Rules, inCause)
	}
	return inCause(goal)
}

func TestStoredLogsGiveTheirCauseFirst(t *testing.T) {
	whichSearch := regexp.MustCompile(`^search (\d+):`)
	for _, row := range strings.Split(strings.TrimSpace(readStored(t, "expected.tsv")), "\n")[1:] {
		cells := strings.Split(row, "\t")
		file, kinds, cause := cells[0], strings.Split(cells[3], "+"), cells[4]
		if strings.HasSuffix(file, ".sh") {
			continue
		}
		t.Run(file, func(t *testing.T) {
			number := 1
			if match := whichSearch.FindStringSubmatch(cause); match != nil {
				number, _ = strconv.Atoi(match[1])
			}
			s := searchesIn(t, readStored(t, file))[number-1]
			report := ofLog(t, s)
			t.Log(sketch(report))
			if report.Goals != s.Goals || report.Distinct != s.Distinct {
				t.Errorf("%d goals, %d distinct; the reader counts %d and %d", report.Goals, report.Distinct, s.Goals, s.Distinct)
			}
			switch kinds[0] {
			case "none":
				if len(report.Findings) > 0 {
					t.Error("want no finding")
				}
				return
			case "other":
				if has(report, diagnose.Missing) || has(report, diagnose.Loop) {
					t.Error("nothing is missing, and nothing loops")
				}
				return
			}
			f := first(t, report)
			named := names(cause, f)
			if goal, ok := described[file]; ok {
				named = strings.Contains(f.Goal, goal)
			}
			if string(f.Kind) != kinds[0] || !named || f.Line == 0 {
				t.Errorf("the first finding is %s %q %q at line %d, want %s: %s", f.Kind, f.Goal, f.Rules, f.Line, kinds[0], cause)
			}
			if repeats := slices.Contains(kinds, "repeat"); has(report, diagnose.Repeat) != repeats {
				t.Errorf("want a repeat: %v", repeats)
			}
		})
	}
}

func TestAClassIsBlamedBeforeTheStrongerOnesThatImplyIt(t *testing.T) {
	const log = `[Meta.synthInstance] ❌️ Ring (Box Foo)
  [Meta.synthInstance] ✅️ new goal Ring (Box Foo)
    [Meta.synthInstance.instances] #[@ringBox]
  [Meta.synthInstance.apply] ✅️ apply @ringBox to Ring (Box Foo)
    [Meta.synthInstance] ✅️ new goal Ring Foo
      [Meta.synthInstance.instances] #[@Field.toRing]
  [Meta.synthInstance.apply] ✅️ apply @Field.toRing to Ring Foo
    [Meta.synthInstance] ✅️ no instances for Field Foo
      [Meta.synthInstance.instances] #[]
  [Meta.synthInstance] result <not-available>
`
	report := ofLog(t, searchesIn(t, log)[0])
	if len(report.Findings) != 2 || report.Findings[0].Goal != "Ring Foo" || report.Findings[1].Goal != "Field Foo" {
		t.Errorf("got:%s", sketch(report))
	}
}

func TestASetoidRewriteCutShortShowsNoLoop(t *testing.T) {
	lines := slices.Collect(strings.Lines(readStored(t, "coq/setoid_big.log")))
	for end := 20; end < len(lines); end += 37 {
		report := ofLog(t, searchesIn(t, strings.Join(lines[:end], ""))[0])
		if has(report, diagnose.Loop) || has(report, diagnose.Growth) {
			t.Errorf("cut after line %d:%s", end, sketch(report))
		}
	}
}

// BenchmarkDiamond diagnoses Coq's logs of two hierarchies, one with eight times the goals of the other.
func BenchmarkDiamond(b *testing.B) {
	generator := readStored(b, "coq/gen_diamond.sh")
	for _, levels := range []string{"11", "14"} {
		b.Run(levels, func(b *testing.B) {
			program, err := exec.Command(logictest.Program(b, "sh"), "-c", generator, "gen_diamond.sh", levels).Output()
			if err != nil {
				b.Fatal(err)
			}
			s := searchesIn(b, runCoq(b, string(program)))[0]
			setup := replay.Setup(s)
			root := rootAfter(b, setup, len(s.Steps))
			for b.Loop() {
				if _, err := diagnose.Run(b.Context(), setup, root); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
