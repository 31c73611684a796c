package browse

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/text/fit"
)

// table is filled by init, because the commands in it lead back to it.
var table *debugger.Table

func init() {
	table = debugger.NewTable()
	table.Owner = "a log"
	table.Remove("apply", "priority", "set", "forget")
	editCommands(table)
	table.InsertBefore("export",
		debugger.OpenCommand(library.Openable()),
		debugger.Command{Name: "problem", Args: "[N|NAME|failed|next-failed|largest]", Help: "list the log's searches, or open one", Run: chooseSearch, Effect: debugger.Pick,
			Words: debugger.OneOfWords(firstFailed, nextFailed, largest),
			More:  "A search that met a limit counts as failed. If none failed, any that was not proved does.",
			Keys: []debugger.Key{
				debugger.Bind("problem", "choose a search of the log", "G"),
				debugger.Bind("problem "+nextFailed, "open the next search that failed", "F"),
				debugger.Bind("problem "+largest, "open the largest search", "B"),
			}},
		debugger.Command{Name: "reload", Help: "read the log again, at the same step", Run: reload, Steps: true, Keys: []debugger.Key{debugger.Bind("reload", "", "R")},
			More: "From the end of the log it goes to the new end."},
	)
	table.InsertAfter("export", debugger.MenuCommand())
	editLegend(table)
}

func editCommands(t *debugger.Table) {
	*t.Command("compare") = debugger.Command{Name: "compare", Args: "FILE", Help: "go to the first step at which another log differs", Run: compare, Bounded: true, Steps: true,
		More: "It takes the search with the same number there. The names of unknowns do not count."}
	show := t.Command("show")
	show.Help = "show the focus in full, with its lines of the log"
	show.Keys = []debugger.Key{debugger.Bind("show", "", "i", "enter")}
	t.Command("goto").Keys[0].Help = "go to the end of the search"
	t.Command("back").More = ""
	t.Command("why").Help = "explain the focus's status"
	t.Command("profile").Help = "show steps and failures by rule"
}

// editLegend shows no sequents or settings, and explains the nodes that are not the prover's.
func editLegend(t *debugger.Table) {
	plain := strings.NewReplacer("A ⊢ B", "goal", "∧I 50%", "rule")
	for i := range t.Legend {
		t.Legend[i].Term = plain.Replace(t.Legend[i].Term)
	}
	t.Legend = slices.Concat(t.Legend, []fit.Pair{
		{Term: "attempt", Text: "one visit to a premise that the prover came back to"},
		{Term: "limit", Text: "the prover met its limit here"},
		{Term: "untried", Text: "the log shows no more work on this goal"},
	})
}
