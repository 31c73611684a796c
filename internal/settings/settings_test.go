package settings

import (
	"strings"
	"testing"
)

func TestAnOptionReadsBackInItsPlainForm(t *testing.T) {
	for _, c := range [][3]string{
		{"strategy", " Depth-First ", "depth-first"}, {"--goals", "first", "first"},
		{"prune-loops", "", "on"}, {"exhaustive", "YES", "on"}, {"no-clusters", "false", "off"},
		{"max-steps", "2,000", "2000"}, {"max-steps", "2_000_000", "2000000"}, {"max-depth", "1.5e3", "1500"}, {"max-depth", "0", "0"},
		{"max-memory", "512M", "512MiB"}, {"max-memory", "1.5 gb", "1500MB"}, {"max-memory", "1024", "1KiB"}, {"max-memory", "0", "0"},
		{"timeout", "1m30s", "90s"}, {"timeout", "0.5", "500ms"}, {"timeout", "0", "0"},
	} {
		name, typed, want := c[0], c[1], c[2]
		o, again := Defaults(), Defaults()
		if err := o.Form().Set(name, typed); err != nil || o.Get(name) != want {
			t.Errorf("%s %q gives %q, %v; want %q", name, typed, o.Get(name), err, want)
		}
		if err := again.Form().Set(name, want); err != nil || again != o {
			t.Errorf("%s %q gives %+v, %v; want %+v", name, want, again, err, o)
		}
		if o.TimeoutSet != (name == "timeout") {
			t.Errorf("after setting %s, TimeoutSet is %v", name, o.TimeoutSet)
		}
	}
}

func TestABadValueIsExplainedAndChangesNothing(t *testing.T) {
	const count, size, duration = "a whole number, or 0 for no limit", "a size such as", "a time such as"
	for _, c := range [][3]string{
		{"stratgy", "x", "strategy"}, {"zzzz", "x", "the options are strategy, priority"},
		{"strategy", "astar", "breadth-first or iterative, not"}, {"goals", "", "goals needs a value: all or first"},
		{"exhaustive", "maybe", "takes off or on"},
		{"max-steps", "-1", count}, {"max-steps", "1.000", count}, {"max-steps", "1,5", count},
		{"max-steps", "1e30", count}, {"max-steps", "1e-1", count}, {"max-steps", "", count},
		{"max-memory", "-1G", size}, {"max-memory", "GiB", size}, {"max-memory", "99999999TiB", size}, {"max-memory", "2 pages", size},
		{"timeout", "-1s", duration}, {"timeout", "soon", duration}, {"timeout", "", duration},
	} {
		o := Defaults()
		err := o.Form().Set(c[0], c[1])
		if err == nil || !strings.Contains(err.Error(), c[2]) || o != Defaults() {
			t.Errorf("%s %q gives %v and %+v, want an error with %q", c[0], c[1], err, o, c[2])
		}
	}
}

func TestAFormTakesMoreStrategies(t *testing.T) {
	o := Defaults()
	if err := o.Form(AStar).Set("strategy", "astar"); err != nil || o.Strategy != AStar {
		t.Errorf("the strategy is %s, %v", o.Strategy, err)
	}
}

func TestPriorities(t *testing.T) {
	for typed, want := range map[string]string{
		"90%": "90%", "90 %": "90%", "100": "100%", "0.5%": "0.5%", "0.0001%": "0.0001%", "Safe": "safe", "OFF": "off",
	} {
		if p, err := ParsePriority(" " + typed + " "); err != nil || p.String() != want {
			t.Errorf("%q gives %v, %v; want %s", typed, p, err, want)
		}
	}
	for _, typed := range []string{"", "%", "0", "0.5", "0.00001%", "101%", "-5%", "1e1%", "NaN", "5%%", "saef"} {
		if p, err := ParsePriority(typed); err == nil {
			t.Errorf("%q is read as %v", typed, p)
		}
	}
}
