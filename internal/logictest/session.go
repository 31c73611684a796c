package logictest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Explorable names examples that between them use every feature of the search.
var Explorable = []string{
	"figure-1", "figure-5", "bindings", "clusters", "loop", "transitivity", "diamonds", "all-proofs",
	"pigeons", "tactics", "natural-deduction", "hilbert-identity", "two-futures", "endless",
}

// Command draws a debugger command that writes no file. Many will be refused.
func Command(rules []string) *rapid.Generator[string] {
	forms := strings.Split("step,step,step N,back,back N,goto N,goto end,restart,continue,rewind,origin,forget,"+
		"up,down,down,left,right,root,focus N,move up,move down,move left,move right,move page-down,jump goal,jump action,jump proof,jump back,"+
		"apply,apply,apply RULE,apply RULE,apply RULE#2,apply RULE goal 2,hint,rules,find RULE,find-previous _,mark,marks,where,"+
		"break rule RULE,break depth N,break loop,break bind,break goal _ & _,delete,priority RULE N%,priority RULE safe,priority RULE off,"+
		"set strategy depth-first,set strategy astar,set goals first,set prune-loops on,set exhaustive on,set exhaustive off,set no-clusters on,set max-depth N,"+
		"why,why,why-not RULE,show,tree,queue,clusters,proof,model,profile,dead-ends,view,view,kinds,fold,fold all,fold failed,fold none,follow,help,compare goals first", ",")
	return rapid.Custom(func(t *rapid.T) string {
		form := rapid.SampledFrom(forms).Draw(t, "form")
		return strings.NewReplacer("RULE", rapid.SampledFrom(rules).Draw(t, "rule"), "N", fmt.Sprint(rapid.IntRange(0, 30).Draw(t, "n"))).Replace(form)
	})
}

// Homeless runs a package's tests with empty folders for the user's state and settings, in a UTF-8 locale.
func Homeless(m *testing.M) int {
	dir, err := os.MkdirTemp("", "zippy")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	for _, name := range []string{"HOME", "XDG_STATE_HOME", "XDG_CONFIG_HOME", "AppData", "LocalAppData"} {
		os.Setenv(name, filepath.Join(dir, name))
	}
	os.Setenv("LC_ALL", "C.UTF-8")
	return m.Run()
}

// Golden compares text with a file, or rewrites the file if ZIPPY_UPDATE is set.
func Golden(t *testing.T, path, got string) {
	t.Helper()
	if os.Getenv("ZIPPY_UPDATE") != "" {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != got {
		t.Errorf("%s differs (%v); ZIPPY_UPDATE=1 rewrites it. Got:\n%s", path, err, got)
	}
}
