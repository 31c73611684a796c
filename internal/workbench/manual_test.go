package workbench

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/logictest"
)

const manualHead = `# Keys and commands

One table serves the keys, the ` + "`:`" + ` prompt, ` + "`--do`, `repl`" + `, the help screen and this page. Separate commands with ` + "`;`" + `.
A line that begins with ` + "`#`" + ` is a comment. A command that cannot be done says why, and changes nothing.

<!-- Made from the command table by: ZIPPY_UPDATE=1 go test ./internal/workbench -->
`

func TestTheManualIsTheTable(t *testing.T) {
	cell := strings.NewReplacer("|", `\|`)
	var b strings.Builder
	keyTable := func(keys []debugger.Key) {
		b.WriteString("\n| Key | What it does |\n|---|---|\n")
		for _, k := range keys {
			fmt.Fprintf(&b, "| `%s` | %s |\n", strings.ReplaceAll(k.Label(), " ", "` `"), cell.Replace(k.Help))
		}
	}
	b.WriteString(manualHead + "\n## Reading the tree\n\n| Sign | Meaning |\n|---|---|\n")
	for _, row := range table.Legend {
		fmt.Fprintf(&b, "| `%s` | %s |\n", row.Term, row.Text)
	}
	for _, g := range table.Groups {
		fmt.Fprintf(&b, "\n## %s\n\n| Command | What it does |\n|---|---|\n", g.Title)
		for _, c := range g.Commands {
			fmt.Fprintf(&b, "| `%s` | %s |\n", cell.Replace(c.Synopsis()), cell.Replace(strings.TrimSpace(debugger.Capital(c.Help)+". "+strings.ReplaceAll(c.More, "_", `\_`))))
		}
		if keys := g.Keys(); keys != nil {
			keyTable(keys)
		}
	}
	b.WriteString("\n## The screen\n")
	keyTable(debugger.ScreenKeys)
	logictest.Golden(t, "../../docs/commands.md", b.String())
}
