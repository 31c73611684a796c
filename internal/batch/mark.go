package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/sheet"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/jsonl"
)

// Mark marks the recordings under the arguments against c.Sheet. If ctx ends, it
// reports the hand-ins that it has finished.
func Mark(ctx context.Context, c Config) (Exit, error) {
	if c.CSV && c.JSON {
		return BadInput, errors.New("--csv and --json cannot share standard output; choose one")
	}
	set, err := sheet.Open(ctx, c.opener(), c.Sheet)
	if err != nil {
		fmt.Fprintln(c.Stderr, c.Text.Spell(source.Detail(err)))
		return BadInput, nil
	}
	code := Success
	pile := sheet.Find(ctx, c.Args)
	for _, fault := range pile.Faults {
		fmt.Fprintln(c.Stderr, c.Text.Spell(source.Detail(fault)))
		code = BadInput
	}
	if err := c.markPile(ctx, set, pile); err != nil {
		return BadInput, cli.WriteError(err)
	}
	return code, nil
}

func (c Config) markPile(ctx context.Context, set *sheet.Sheet, pile sheet.Pile) error {
	if c.CSV {
		if _, err := io.WriteString(c.Stdout, sheet.CSVHeader); err != nil {
			return err
		}
	}
	table := sheet.Table{Exercises: set.Names()}
	skipped := pile.Skipped
	for _, path := range pile.HandIns {
		results, strays := set.Mark(ctx, path)
		if ctx.Err() != nil {
			break
		}
		table.Rows = append(table.Rows, results)
		skipped = append(skipped, strays...)
		if err := c.printResults(results); err != nil {
			return err
		}
	}
	var remarks []string
	for _, skip := range skipped {
		remarks = append(remarks, source.Visible("skipped "+skip.Path+": "+skip.Why))
	}
	if len(pile.HandIns) == 0 {
		remarks = append(remarks, "there is no recording to mark")
	}
	if len(table.Rows) < len(pile.HandIns) {
		remarks = append(remarks, fmt.Sprintf("interrupted after %d of %d hand-ins", len(table.Rows), len(pile.HandIns)))
	}
	if c.CSV || c.JSON {
		return c.printLines(c.Stderr, remarks)
	}
	lines := table.Lines(c.Text)
	if lines != nil && remarks != nil {
		lines = append(lines, "")
	}
	return c.printLines(c.Stdout, append(lines, remarks...))
}

// printResults writes the formats that need not wait for the last hand-in.
func (c Config) printResults(results []sheet.Result) error {
	if c.CSV {
		return sheet.WriteCSV(c.Stdout, results)
	}
	if !c.JSON {
		return nil
	}
	for _, r := range results {
		if err := jsonl.NewEncoder(c.Stdout).Encode(r); err != nil {
			return err
		}
	}
	return nil
}

func (c Config) printLines(w io.Writer, lines []string) error {
	if len(lines) == 0 {
		return nil
	}
	_, err := fmt.Fprintln(w, c.Text.Spell(strings.Join(lines, "\n")))
	return err
}
