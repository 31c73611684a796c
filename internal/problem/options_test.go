package problem_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/settings"
)

func TestDefaults(t *testing.T) {
	var got []string
	for _, name := range problem.OptionNames() {
		got = append(got, problem.Defaults().Get(name))
	}
	if want := "classical lk best-first product all off off off 1000000 1000 2GiB 60s"; strings.Join(got, " ") != want {
		t.Errorf("got %v", got)
	}
	if problem.Defaults().TimeoutSet || problem.Defaults().Get("colour") != "" {
		t.Error("the defaults hold more than they should")
	}
}

func TestSet(t *testing.T) {
	for _, c := range [][3]string{
		{"logic", "Intuitionistic", "intuitionistic"}, {"--strategy", " astar ", "astar"},
		{"exhaustive", "", "on"}, {"exhaustive", "YES", "on"}, {"no-clusters", "true", "on"}, {"prune-loops", "no", "off"},
		{"max-steps", "0", "0"}, {"max-steps", "1,500", "1500"}, {"max-steps", "2_000", "2000"}, {"max-depth", "1e3", "1000"},
		{"max-memory", "512m", "512MiB"}, {"max-memory", "1.5 GiB", "1536MiB"}, {"max-memory", "2GB", "2GB"},
		{"max-memory", "100", "100B"}, {"max-memory", "0", "0"},
		{"timeout", "2m", "120s"}, {"timeout", "0.5", "500ms"}, {"timeout", "0", "0"},
	} {
		o := problem.Defaults()
		if err := o.Set(c[0], c[1]); err != nil || o.Get(c[0]) != c[2] || o.TimeoutSet != (c[0] == "timeout") {
			t.Errorf("%q: got %s, %v", c, o.Get(c[0]), err)
		}
	}
}

func TestABadSettingChangesNothing(t *testing.T) {
	for _, c := range [][3]string{
		{"colour", "red", "the options are logic, rules"}, {"maxsteps", "1", `did you mean "max-steps"`},
		{"strategy", "depth", `did you mean "depth-first"`}, {"rules", "", "needs a value"}, {"exhaustive", "maybe", "off or on"},
		{"max-steps", "-1", "whole number"}, {"max-steps", "1.000", "whole number"}, {"max-steps", "1,5", "whole number"},
		{"max-steps", "1e99", "whole number"}, {"max-memory", "GiB", "a size"}, {"max-memory", "-1", "a size"},
		{"max-memory", "9999999999TiB", "a size"}, {"timeout", "-1s", "a time"}, {"timeout", "", "needs a value"},
	} {
		o := problem.Defaults()
		if err := o.Set(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) || o != problem.Defaults() {
			t.Errorf("%q: got %v", c, err)
		}
	}
}

func TestGetThenSet(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := problem.Options{Options: settings.Options{
			MaxSteps: rapid.IntMin(0).Draw(t, "steps"), MaxMemory: rapid.Int64Min(0).Draw(t, "memory"),
			Timeout: time.Duration(rapid.Int64Min(0).Draw(t, "timeout")), TimeoutSet: true,
		}}
		got := problem.Defaults()
		for _, name := range problem.OptionNames() {
			if values := problem.OptionValues(name); values != nil {
				if err := want.Set(name, rapid.SampledFrom(values).Draw(t, name)); err != nil {
					t.Fatal(err)
				}
			}
			if err := got.Set(name, want.Get(name)); err != nil {
				t.Fatal(err)
			}
		}
		if got != want {
			t.Fatalf("got %+v; want %+v", got, want)
		}
	})
	if rules := problem.OptionValues("rules"); !slices.Contains(rules, "auto") || !slices.Contains(rules, "paper") {
		t.Errorf("the rule sets are %v", rules)
	}
}

func TestParsePriority(t *testing.T) {
	for text, want := range map[string]string{"90%": "90%", "90": "90%", "12.5 %": "12.5%", "0.0001%": "0.0001%", "SAFE": "safe", "off": "off"} {
		if p, err := settings.ParsePriority(text); err != nil || p.String() != want {
			t.Errorf("%s: got %v, %v", text, p, err)
		}
	}
	for _, text := range []string{"", "%", "0%", "101%", "-5%", "0.5", "NaN%", "1e1%", "saef"} {
		if p, err := settings.ParsePriority(text); err == nil {
			t.Errorf("%q is read as %v", text, p)
		}
	}
}
