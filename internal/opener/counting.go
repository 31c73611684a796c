package opener

import (
	"context"
	"io"
	"os"

	"github.com/charmbracelet/x/term"

	"github.com/zippy/zippy/internal/progress"
)

// counting returns a reader that shows its progress, and fails once ctx has
// ended. The size is 0 if it is not known.
func counting(ctx context.Context, from io.Reader, size int64) io.Reader {
	kibibytes := func(bytes int64) int { return int((bytes + 1023) >> 10) }
	stage := progress.Count(ctx, "reading until the input ends", "KiB")
	if size > 0 {
		stage = progress.Share(ctx, "reading", kibibytes(size))
	}
	file, isFile := from.(*os.File)
	typed := isFile && size == 0 && term.IsTerminal(file.Fd()) // its echo must not be written over
	var bytes int64
	count := func(n int) {
		bytes += int64(n)
		if !typed {
			stage.Reach(kibibytes(bytes))
		}
	}
	count(0)
	return readerFunc(func(p []byte) (int, error) {
		if ctx.Err() != nil {
			return 0, context.Cause(ctx)
		}
		n, err := from.Read(p)
		count(n)
		return n, err
	})
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }
