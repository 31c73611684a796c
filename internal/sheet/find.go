package sheet

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/zippy/zippy/internal/atomicfile"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/source"
)

// A Pile is what some paths hold.
type Pile struct {
	HandIns []string
	Skipped []Skip
	// Faults has an error for each of the given paths that cannot be read.
	Faults []error
}

// Find lists the recordings in files and folders, at any depth, each once.
func Find(ctx context.Context, paths []string) Pile {
	f := finder{ctx: ctx, seen: map[string]string{}}
	for _, path := range paths {
		if err := f.visit(path); err != nil {
			f.Faults = append(f.Faults, source.Unreadable(path, err))
		}
	}
	for i := 0; i < len(f.links); i++ {
		f.visitInner(f.links[i])
	}
	return f.Pile
}

type finder struct {
	Pile
	ctx context.Context
	// seen gives, for each real path, the name by which it was first reached.
	seen map[string]string
	// links wait until last, so that a hand-in goes by its own name if it can.
	links []string
}

func (f *finder) skip(path, why string) { f.Skipped = append(f.Skipped, Skip{path, why}) }

func (f *finder) visitInner(path string) {
	if err := f.visit(path); err != nil {
		f.skip(path, source.Unreadable(path, err).Cause)
	}
}

func (f *finder) visit(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	name := filepath.Base(path)
	switch {
	case !info.IsDir() && !info.Mode().IsRegular():
		f.skip(path, "not an ordinary file")
	case !f.isNew(path):
	case info.IsDir():
		return f.folder(path)
	case atomicfile.IsLeftover(name):
		f.skip(path, "left by a save that was cut short")
	case strings.HasPrefix(name, "._"):
		f.skip(path, "attributes that macOS keeps beside a file")
	case files.Recorded(path):
		f.HandIns = append(f.HandIns, path)
	default:
		file, err := os.Open(path)
		if err != nil {
			return err
		}
		f.skip(path, "not a recording")
		return file.Close()
	}
	return nil
}

// isNew reports whether path has not been reached before. If it has, by another name, that is a skip.
func (f *finder) isNew(path string) bool {
	target := path
	if absolute, err := filepath.Abs(target); err == nil {
		target = absolute
	}
	if resolved, err := filepath.EvalSymlinks(target); err == nil {
		target = resolved
	}
	first, seen := f.seen[target]
	if !seen {
		f.seen[target] = path
	} else if filepath.Clean(first) != filepath.Clean(path) {
		f.skip(path, "the same as "+first)
	}
	return !seen
}

func (f *finder) folder(path string) error {
	entries, err := os.ReadDir(path)
	for _, entry := range entries {
		inner := filepath.Join(path, entry.Name())
		switch {
		case f.ctx.Err() != nil:
		case entry.Type()&fs.ModeSymlink != 0:
			f.links = append(f.links, inner)
		default:
			f.visitInner(inner)
		}
	}
	return err
}
