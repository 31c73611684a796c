package main

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestWorkOnEveryNodeKeepsToTheMemoryLimit(t *testing.T) {
	recording := filepath.Join(t.TempDir(), "long.zrec")
	refused := []string{"set strategy depth-first", "profile", "diagnose", "reload", "open " + recording}
	commands := "step 30000; save " + recording + "; back 5; set max-memory 16MiB; " +
		strings.Join(refused, "; ") + "; set max-memory 1GiB; set strategy depth-first"
	out, _ := zippy(nil, "repl", "../../testdata/branching.zippy", "--do", commands)
	if got := strings.Count(out, "needs more than max-memory 16MiB, so nothing has changed"); got != len(refused) {
		t.Errorf("%d commands were refused:\n%s", got, out)
	}
	if !strings.Contains(out, "strategy is depth-first from step 29,995 on") {
		t.Errorf("a higher limit does not help:\n%s", out)
	}
}
