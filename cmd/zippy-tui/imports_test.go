package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
)

const module = "github.com/zippy/zippy/"

// A group lists packages. "a/..." stands for a and every package below it.
type group []string

// A layer may reach itself and the layers before it, and no later one.
type layer struct {
	packages group
	// never is what it may not reach besides, even through other packages.
	never group
	// only, if set, is all that it may import directly but the standard library.
	only group
}

var (
	screen   = group{"themes", "github.com/charmbracelet/bubbletea/...", "github.com/charmbracelet/bubbles/..."}
	explorer = append(group{"internal/debugger", "tui/..."}, screen...)
)

// layers places every package of the module, the lowest first.
var layers = []layer{
	// The explorer of any search, which knows no logic.
	{packages: group{"core/..."}, only: group{"core/..."}},
	{packages: group{"internal/text/...", "internal/source"}, never: screen},
	{packages: group{"internal/atomicfile", "internal/progress", "internal/files", "internal/memory", "internal/picture"}, never: screen},
	{packages: group{"internal/tree", "internal/settings"}, never: screen},
	{packages: group{"internal/timeline", "internal/find", "internal/view", "internal/diagnose", "internal/subject", "internal/loading"}, never: screen},
	{packages: group{"internal/debugger"}, never: screen},
	{packages: group{"internal/program", "internal/repl", "internal/cli", "themes"}},
	{packages: group{"tui/internal/..."}},
	{packages: group{"tui/explorer"}},
	{packages: group{"examples/..."}, only: group{"core/...", "tui/explorer"}},

	// The logic, which knows no explorer. The trusted kernel leans on formulas alone.
	{packages: group{"logic"}, never: explorer},
	{packages: group{"logic/kernel"}, only: group{"logic"}},
	{packages: group{"logic/...", "internal/draw", "internal/fitch"}, never: explorer},
	{packages: group{"parser"}, never: append(group{"core/..."}, explorer...)},
	{packages: group{"internal/library", "internal/problem", "internal/modeltext"}, never: explorer},
	{packages: group{"internal/notes", "internal/planner", "internal/prover"}, never: explorer},

	// What joins the two.
	{packages: group{"internal/workbench", "internal/recording", "internal/logs/..."}},
	{packages: group{"internal/opener"}},
	{packages: group{"internal/lesson", "internal/sheet", "internal/batch"}},
	{packages: group{"tui"}},
	{packages: group{"cmd/..."}},

	// What only tests use.
	{packages: group{"bench", "internal/logictest", "internal/termtest", "internal/draw/drawtest", "internal/fitch/fitchtest", "internal/tree/treetest"}},
}

func (g group) has(name string) bool {
	return slices.ContainsFunc(g, func(pattern string) bool {
		folder, below := strings.CutSuffix(pattern, "/...")
		return name == folder || below && strings.HasPrefix(name, folder+"/")
	})
}

// layerOf returns the index of the first layer that has the package, or -1.
func layerOf(name string) int {
	return slices.IndexFunc(layers, func(l layer) bool { return l.packages.has(name) })
}

// A listing is one package of the module, and what it needs outside the
// standard library. The module's own packages are named by their folders.
type listing struct {
	name             string
	imports, reaches []string
}

// faults says how p breaks the layers.
func (p listing) faults() []string {
	own := layerOf(p.name)
	if own < 0 {
		return []string{"is in no layer; add it to the table in imports_test.go"}
	}
	l := layers[own]
	var faults []string
	for _, name := range p.imports {
		if l.only != nil && !l.only.has(name) {
			faults = append(faults, "imports "+name)
		}
	}
	for _, name := range p.reaches {
		if layerOf(name) > own || l.never.has(name) {
			faults = append(faults, "reaches "+name)
		}
	}
	return faults
}

func listPackages(t *testing.T) []listing {
	t.Helper()
	const format = `{{.ImportPath}};{{join .Imports " "}};{{join .Deps " "}}`
	list := exec.Command(logictest.Program(t, "go"), "list", "-f", format, module+"...")
	list.Env = startEnv
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	var packages []listing
	for line := range strings.Lines(string(out)) {
		fields := strings.Split(line, ";")
		packages = append(packages, listing{
			name:    strings.TrimPrefix(fields[0], module),
			imports: nonStandard(fields[1]),
			reaches: nonStandard(fields[2]),
		})
	}
	return packages
}

// nonStandard keeps the import paths that begin with a host's name.
func nonStandard(paths string) []string {
	var names []string
	for path := range strings.FieldsSeq(paths) {
		host, _, _ := strings.Cut(path, "/")
		if strings.Contains(host, ".") {
			names = append(names, strings.TrimPrefix(path, module))
		}
	}
	return names
}

func TestImportsGoOneWay(t *testing.T) {
	packages := listPackages(t)
	for _, p := range packages {
		for _, fault := range p.faults() {
			t.Errorf("%s %s", p.name, fault)
		}
	}
	reachesKernel := func(p listing) bool { return slices.Contains(p.reaches, "logic/kernel") }
	if !slices.ContainsFunc(packages, reachesKernel) {
		t.Errorf("the listing is misread: none of its %d packages reaches the kernel", len(packages))
	}
}

func TestEachKindOfWrongImportIsFound(t *testing.T) {
	for _, p := range []listing{
		{name: "internal/unplaced"},
		{name: "tui/explorer", reaches: []string{"logic"}},
		{name: "tui/internal/pane", reaches: []string{"tui/explorer"}},
		{name: "internal/debugger", reaches: []string{"github.com/charmbracelet/bubbles/key"}},
		{name: "internal/prover", reaches: []string{"internal/debugger"}},
		{name: "logic/kernel", imports: []string{"internal/text/fit"}},
		{name: "parser", reaches: []string{"core/search"}},
	} {
		if faults := p.faults(); len(faults) != 1 {
			t.Errorf("%+v has the faults %q, want one", p, faults)
		}
	}
}
