package debugger

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
)

const manualHead = `# Keys and commands

One table serves the keys, the ` + "`:`" + ` prompt, ` + "`--do`, `repl`" + `, the help screen and this page. Separate commands with ` + "`;`" + `.
A line that begins with ` + "`#`" + ` is a comment. A command that cannot be done says why, and changes nothing.

<!-- Made from internal/debugger/table.go by: ZIPPY_UPDATE=1 go test ./internal/debugger -->
`

func TestTheManualIsTheTable(t *testing.T) {
	cell := strings.NewReplacer("|", `\|`)
	var b strings.Builder
	keyTable := func(keys []Key) {
		b.WriteString("\n| Key | What it does |\n|---|---|\n")
		for _, k := range keys {
			fmt.Fprintf(&b, "| `%s` | %s |\n", strings.ReplaceAll(k.Label(), " ", "` `"), cell.Replace(k.Help))
		}
	}
	b.WriteString(manualHead + "\n## Reading the tree\n\n| Sign | Meaning |\n|---|---|\n")
	for _, row := range legend {
		fmt.Fprintf(&b, "| `%s` | %s |\n", row[0], row[1])
	}
	for _, g := range groups {
		fmt.Fprintf(&b, "\n## %s\n\n| Command | What it does |\n|---|---|\n", g.title)
		for _, c := range g.commands {
			fmt.Fprintf(&b, "| `%s` | %s |\n", cell.Replace(c.synopsis()), cell.Replace(strings.TrimSpace(capital(c.help)+". "+strings.ReplaceAll(c.more, "_", `\_`))))
		}
		if keys := g.keys(); keys != nil {
			keyTable(keys)
		}
	}
	b.WriteString("\n## The screen\n")
	keyTable(screenKeys)
	logictest.Golden(t, "../../docs/commands.md", b.String())
}
