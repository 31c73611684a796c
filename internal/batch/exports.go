package batch

import (
	"bytes"
	"context"
	"fmt"

	"github.com/zippy/zippy/internal/atomicfile"
	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/workbench"
)

// exports gathers what is to go into the one output file.
type exports struct {
	bytes.Buffer
	// solutions has the problems that are to share one document.
	solutions workbench.Solutions
}

// finishExports writes what had to wait for the last problem. An interrupted
// batch has no solutions, since they would pass for those of the whole sheet.
func (b *batch) finishExports(ctx context.Context, all *exports) error {
	if ctx.Err() == nil {
		if err := all.solutions.Export(all, b.Export); err != nil {
			return fmt.Errorf("nothing was exported: %w", err)
		}
	}
	switch {
	case all.Len() == 0:
		return nil
	case b.exportsToStdout():
		_, err := all.WriteTo(b.out)
		return cli.WriteError(err)
	}
	return atomicfile.Write(b.Output, atomicfile.Bytes(all.Bytes()))
}
