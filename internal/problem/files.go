package problem

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/source"
)

// A root is what a relative path starts from.
type root string

// Recordings keep these words in the keys of their sources, so they must not change.
const (
	besideInput root = "file"
	workingDir  root = "flag"
	builtIn     root = "built-in"
	underTPTP   root = "tptp"
)

// A ref names a file in a way that depends on no folder of the machine.
type ref struct {
	root root
	path string // with forward slashes
}

func (r ref) key() string { return string(r.root) + ":" + r.path }

// beside returns the file that a path written in r refers to.
func (r ref) beside(written string) ref {
	written = strings.ReplaceAll(written, `\`, "/")
	if absolute(written) {
		return ref{r.root, written}
	}
	return ref{r.root, path.Join(path.Dir(r.path), written)}
}

func absolute(p string) bool { return path.IsAbs(p) || len(p) > 2 && p[1:3] == ":/" }

// under returns r's path from a folder.
func (r ref) under(dir string) string {
	if absolute(r.path) {
		return filepath.FromSlash(r.path)
	}
	return filepath.Join(dir, filepath.FromSlash(r.path))
}

// files finds the files that an input names, and remembers what it read.
type files struct {
	in      Input
	sources map[string]string
	paths   []string
	// sought has the paths on disk that were tried, whether or not they could be read.
	sought []string
	size   int
	// reading holds the files that are being read, outermost first.
	reading []ref
}

func (f *files) input() ref { return ref{besideInput, filepath.Base(f.in.Name)} }

// name is what errors call a file.
func (f *files) name(r ref) string {
	switch r.root {
	case besideInput:
		return r.under(filepath.Dir(f.in.Name))
	case underTPTP:
		return r.under("$TPTP")
	default:
		return r.under("")
	}
}

// identity is the same for two ways of writing the path of a file.
func (f *files) identity(r ref) string {
	if r.root == builtIn {
		return r.key()
	}
	return f.name(r)
}

// cycle describes the cycle that reading r would close, as "a → b → a".
func (f *files) cycle(r ref) (string, bool) {
	first := slices.IndexFunc(f.reading, func(open ref) bool { return f.identity(open) == f.identity(r) })
	if first < 0 {
		return "", false
	}
	var names []string
	for _, open := range f.reading[first:] {
		names = append(names, f.name(open))
	}
	return strings.Join(append(names, f.name(r)), " → "), true
}

// read returns the first of the candidates that exists. Recorded sources come
// first, so that a replay makes the choice that the first load made.
func (f *files) read(candidates ...ref) (ref, string, error) {
	for _, r := range candidates {
		if text, ok := f.in.Sources[r.key()]; ok {
			return r, text, f.keep(r, text)
		}
	}
	for _, r := range candidates {
		if text, ok := f.sources[r.key()]; ok {
			return r, text, nil
		}
		text, err := f.fetch(r)
		if err == nil {
			return r, text, f.keep(r, text)
		}
		if !notFound(err) {
			return r, "", err
		}
	}
	return candidates[0], "", errNotFound(f.name(candidates[0]))
}

func (f *files) keep(r ref, text string) error {
	if _, known := f.sources[r.key()]; !known && r.root != builtIn {
		if f.size += len(text); f.size > source.MaxBytes {
			return &source.Error{File: f.name(r), Cause: "with this file, " + source.ErrTooLarge.Error(), Err: source.ErrTooLarge}
		}
	}
	f.sources[r.key()] = text
	return nil
}

func (f *files) fetch(r ref) (string, error) {
	var dir string
	switch r.root {
	case builtIn:
		if entry, ok := library.Rules.Find(r.path); ok {
			return entry.Text, nil
		}
		return "", errNotFound(r.path)
	case besideInput:
		dir = f.in.Dir
	case underTPTP:
		dir = os.Getenv("TPTP")
	case workingDir:
	}
	replay := f.in.Sealed || f.in.Sources != nil && f.in.Dir == "" && r.root != workingDir
	if replay || r.root == underTPTP && dir == "" {
		return "", errNotFound(f.name(r))
	}
	onDisk := r.under(dir)
	f.sought = append(f.sought, onDisk)
	text, err := source.ReadFile(onDisk)
	if err == nil && !slices.Contains(f.paths, onDisk) {
		f.paths = append(f.paths, onDisk)
	}
	return text, err
}

func errNotFound(name string) error {
	return &source.Error{File: name, Cause: "there is no such file", Err: fs.ErrNotExist}
}

func notFound(err error) bool { return errors.Is(err, fs.ErrNotExist) }
