// Package atomicfile writes files so that a full disk or a kill leaves the old
// one whole, and finds the folder for the user's state.
package atomicfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

// Write replaces the file at path with what fill writes. It keeps the old
// file's permissions and follows symbolic links. A device or a pipe cannot be
// replaced, and is written to directly.
func Write(path string, fill func(io.Writer) error) error {
	return Explain(path, write(path, fill))
}

// Explain words an error from writing to path. It returns nil for nil.
func Explain(path string, err error) error {
	var onPath *fs.PathError
	var onLink *os.LinkError
	switch {
	case errors.Is(err, fs.ErrNotExist):
		err = errors.New("its folder does not exist")
	case errors.As(err, &onPath):
		err = onPath.Err
	case errors.As(err, &onLink):
		err = onLink.Err
	case err == nil:
		return nil
	}
	return fmt.Errorf("cannot write %s: %w", source.Visible(path), err)
}

// A file has such a name until it is whole.
const tempPrefix, tempSuffix = ".zippy-", ".tmp"

// IsLeftover reports whether a base name is one that a killed [Write] leaves behind.
func IsLeftover(name string) bool {
	return strings.HasPrefix(name, tempPrefix) && strings.HasSuffix(name, tempSuffix)
}

func write(path string, fill func(io.Writer) error) error {
	old, err := os.Stat(path)
	exists := err == nil
	if exists {
		// Renaming would get round a file that is read-only, so open it first.
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		if !old.Mode().IsRegular() {
			return errors.Join(buffered(file, fill), file.Close())
		}
		file.Close()
		path, err = filepath.EvalSymlinks(path)
		if err != nil {
			return err
		}
	}
	name := filepath.Join(filepath.Dir(path), fmt.Sprintf("%s%x%s", tempPrefix, rand.Uint64(), tempSuffix))
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(name)
	defer file.Close()
	if exists {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	if err := buffered(file, fill); err != nil {
		return err
	}
	if err := errors.Join(file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(name, path)
}

func buffered(file *os.File, fill func(io.Writer) error) error {
	w := bufio.NewWriter(file)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}

// StateDir returns the folder for lesson progress and unsaved work. It may not exist yet.
func StateDir() (string, error) {
	if dir := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(dir) { // the standard has a relative one ignored
		return filepath.Join(dir, "zippy"), nil
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		dir, err := os.UserConfigDir()
		return filepath.Join(dir, "zippy", "state"), err
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state", "zippy"), err
}

// WriteState is Write for a file in the state folder. It returns the file's path.
func WriteState(name string, fill func(io.Writer) error) (string, error) {
	dir, err := StateDir()
	if err != nil {
		return "", err
	}
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", Explain(path, err)
	}
	return path, Write(path, fill)
}

// Bytes returns the fill function that writes data.
func Bytes(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}
