package diagnose_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/logictest"
)

// A term is a type, or a class applied to one. A name that starts with a capital is a variable.
type term struct {
	name string
	args []term
}

func apply(name string, args ...term) term { return term{name, args} }

func (t term) coq() string {
	if len(t.args) == 0 {
		return t.name
	}
	text := "(" + t.name
	for _, arg := range t.args {
		text += " " + arg.coq()
	}
	return text + ")"
}

func (t term) prolog() string {
	if len(t.args) == 0 {
		return t.name
	}
	var args []string
	for _, arg := range t.args {
		args = append(args, arg.prolog())
	}
	return t.name + "(" + strings.Join(args, ", ") + ")"
}

type instance struct {
	name     string
	head     term
	premises []term
}

// A hierarchy is some classes whose query fails for one planted reason.
type hierarchy struct {
	classes   []string
	instances []instance
	query     term
	fault     diagnose.Kind
	// culprit is the goal that is missing, and cycle the instances that loop or grow.
	culprit term
	cycle   []instance
}

// randomHierarchy hides a faulty type in a random one. Each constructor passes
// its arguments on to a random class, and some classes have, as a distraction,
// an instance for every type that leads nowhere.
func randomHierarchy(seed uint64) hierarchy {
	random := rand.New(rand.NewPCG(seed, 0))
	h := hierarchy{fault: []diagnose.Kind{diagnose.Missing, diagnose.Loop, diagnose.Growth}[seed%3]}
	class := func() string {
		h.classes = append(h.classes, fmt.Sprintf("c%d_%d", seed, len(h.classes)))
		return h.classes[len(h.classes)-1]
	}
	add := func(head term, premises ...term) instance {
		h.instances = append(h.instances, instance{fmt.Sprintf("i%d_%d", seed, len(h.instances)), head, premises})
		return h.instances[len(h.instances)-1]
	}
	a, b := apply("A"), apply("B")
	layers := []string{class(), class(), class()}[:1+random.IntN(3)]
	pick := func() string { return layers[random.IntN(len(layers))] }
	faulty := pick()
	h.culprit = apply(faulty, apply("bad"))
	h.query = h.culprit
	for level := range 1 + random.IntN(4) {
		outer, inner, within := pick(), h.query.name, h.query.args[0]
		one, two := fmt.Sprint("one", level), fmt.Sprint("two", level)
		switch random.IntN(3) {
		case 0:
			add(apply(outer, apply(one, a)), apply(inner, a))
			h.query = apply(outer, apply(one, within))
		case 1:
			add(apply(outer, apply(two, a, b)), apply(pick(), a), apply(inner, b))
			h.query = apply(outer, apply(two, apply("good"), within))
		default:
			add(apply(outer, apply(two, a, b)), apply(inner, a), apply(pick(), b))
			h.query = apply(outer, apply(two, within, apply("good")))
		}
	}
	for _, layer := range layers {
		add(apply(layer, apply("good")))
		// Such an instance for the faulty class would make the missing goal another one.
		for from, links := layer, random.IntN(3); links > 0 && layer != faulty; links-- {
			to := class()
			add(apply(from, a), apply(to, a))
			from = to
		}
		if random.IntN(2) == 0 {
			level := random.IntN(4)
			add(apply(layer, apply(fmt.Sprint("one", level), a)), apply(class(), apply(fmt.Sprint("one", level), a)))
		}
	}
	switch h.fault {
	case diagnose.Loop:
		from := h.culprit
		for range 1 + random.IntN(2) {
			to := apply(class(), apply("bad"))
			h.cycle = append(h.cycle, add(from, to))
			from = to
		}
		h.cycle = append(h.cycle, add(from, h.culprit))
	case diagnose.Growth:
		growing := class()
		add(h.culprit, apply(growing, apply("bad")))
		h.cycle = append(h.cycle, add(apply(growing, a), apply(growing, apply("one0", a))))
	}
	random.Shuffle(len(h.instances), func(i, j int) { h.instances[i], h.instances[j] = h.instances[j], h.instances[i] })
	return h
}

const (
	hierarchies = 60
	depthLimit  = 14
)

func (h hierarchy) coq() string {
	var b strings.Builder
	for _, class := range h.classes {
		fmt.Fprintf(&b, "Class %s (A : Type) := {}.\n", class)
	}
	for _, in := range h.instances {
		fmt.Fprintf(&b, "#[local] Instance %s", in.name)
		for _, variable := range []string{"A", "B"} {
			if strings.Contains(in.head.coq(), variable) {
				fmt.Fprintf(&b, " (%s : Type)", variable)
			}
		}
		for _, premise := range in.premises {
			fmt.Fprintf(&b, " (_ : %s)", premise.coq())
		}
		fmt.Fprintf(&b, " : %s := {}.\n", in.head.coq())
	}
	fmt.Fprintf(&b, "Goal %s. Set Typeclasses Debug. Fail typeclasses eauto %d. Unset Typeclasses Debug. Abort.\n", h.query.coq(), depthLimit)
	return b.String()
}

func (h hierarchy) prolog() string {
	var b strings.Builder
	for _, class := range h.classes {
		fmt.Fprintf(&b, ":- dynamic %s/1.\n", class)
	}
	for _, in := range h.instances {
		b.WriteString(in.head.prolog())
		separator := " :- "
		for _, premise := range in.premises {
			b.WriteString(separator + premise.prolog())
			separator = ", "
		}
		b.WriteString(".\n")
	}
	return b.String()
}

func runProver(tb testing.TB, file, program string, command ...string) string {
	tb.Helper()
	run := exec.CommandContext(tb.Context(), logictest.Program(tb, command[0]), append(command[1:], file)...)
	run.Dir = tb.TempDir()
	if err := os.WriteFile(filepath.Join(run.Dir, file), []byte(program), 0o600); err != nil {
		tb.Fatal(err)
	}
	out, err := run.CombinedOutput()
	if len(out) == 0 {
		tb.Fatal(err)
	}
	return string(out)
}

func runCoq(tb testing.TB, program string) string {
	return runProver(tb, "planted.v", program, "coqc", "-q", "-noglob")
}

// checkPlanted needs a log with a search for each hierarchy.
func checkPlanted(t *testing.T, log string, names func(hierarchy, diagnose.Finding) bool, program func(hierarchy) string) {
	t.Helper()
	searches := searchesIn(t, log)
	if len(searches) != hierarchies {
		t.Fatalf("%d searches, want %d; the log ends:\n%s", len(searches), hierarchies, log[max(len(log)-500, 0):])
	}
	for seed, s := range searches {
		h := randomHierarchy(uint64(seed))
		report := ofLog(t, s)
		if len(report.Findings) == 0 || report.Findings[0].Kind != h.fault || !names(h, report.Findings[0]) {
			t.Errorf("seed %d has the fault %s at %s, but got:%s\n%s", seed, h.fault, h.culprit.prolog(), sketch(report), program(h))
		}
	}
}

func TestAFaultPlantedForCoqIsFoundFirst(t *testing.T) {
	program := "Parameters good bad : Type.\nParameters one0 one1 one2 one3 : Type -> Type.\nParameters two0 two1 two2 two3 : Type -> Type -> Type.\n"
	for seed := range uint64(hierarchies) {
		program += randomHierarchy(seed).coq()
	}
	names := func(h hierarchy, f diagnose.Finding) bool {
		if h.fault == diagnose.Missing {
			return strings.Trim(f.Goal, "()") == strings.Trim(h.culprit.coq(), "()")
		}
		absent := func(in instance) bool { return !slices.Contains(f.Rules, in.name) }
		return len(f.Rules) == len(h.cycle) && !slices.ContainsFunc(h.cycle, absent)
	}
	checkPlanted(t, runCoq(t, program), names, hierarchy.coq)
}

func TestAFaultPlantedForPrologIsFoundFirst(t *testing.T) {
	program := ":- style_check(-discontiguous).\n:- leash(-all).\n"
	for seed := range uint64(hierarchies) {
		h := randomHierarchy(seed)
		program += h.prolog()
		program += fmt.Sprintf("query%d :- call_with_depth_limit(%s, %d, R), R \\== depth_limit_exceeded.\n", seed, h.query.prolog(), depthLimit)
		program += fmt.Sprintf(":- (trace, query%d -> notrace ; notrace).\n", seed)
	}
	names := func(h hierarchy, f diagnose.Finding) bool {
		if h.fault == diagnose.Missing {
			return f.Goal == h.culprit.prolog()
		}
		return slices.ContainsFunc(h.cycle, func(in instance) bool { return strings.HasPrefix(f.Goal, in.head.name+"(") })
	}
	checkPlanted(t, runProver(t, "planted.pl", program, "swipl", "-q", "-f", "none", "-t", "halt"), names, hierarchy.prolog)
}
