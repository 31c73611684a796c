package problem

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// An Input is the text of a problem, and the means to find the files that it names.
type Input struct {
	// Name is what errors call it: its path as typed.
	Name, Text string
	// Dir is the folder of an input that is a file on disk, and otherwise "".
	Dir string
	// Sources are those of an earlier [File], and come before the disk and the
	// library. With Sources and no Dir, only a flag can name a file on disk.
	Sources map[string]string
	// Sealed keeps the flags off the disk too, for when they are not the user's own.
	Sealed bool
	// Literal reads the input and its sources as version 1 of recordings does: as
	// [parser.Statements] or TPTP, with nothing that a [parser.Sheet] adds.
	Literal bool
}

const inlineName = "-e"

// Inline returns the input for a goal typed on the command line.
func Inline(goal string) Input { return Input{Name: inlineName, Text: goal} }

// Open reads the file at arg, or else the example or rule set of that name, or
// standard input for "-".
func Open(arg string, stdin io.Reader) (Input, error) {
	if arg == "-" {
		text, err := source.Read("stdin", stdin)
		return Input{Name: "stdin", Text: text}, err
	}
	text, err := source.ReadFile(arg)
	if err == nil {
		return Input{Name: arg, Text: text, Dir: filepath.Dir(arg)}, nil
	}
	if info, statErr := os.Stat(arg); statErr == nil && !info.IsDir() {
		return Input{}, err
	}
	for _, shelf := range [...]library.Shelf{library.Examples, library.Rules} {
		if entry, ok := shelf.Find(arg); ok {
			return Input{Name: arg, Text: entry.Text}, nil
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		return Input{}, &source.Error{File: arg, Cause: missing(arg), Err: err}
	}
	return Input{}, err
}

// missing says that arg names nothing, and what may have been meant.
func missing(arg string) string {
	if _, err := os.Stat(arg + ".zippy"); err == nil {
		return "there is no such file (did you mean " + source.Quote(arg+".zippy") + "?)"
	}
	if strings.ContainsAny(arg, "&|~>¬∧∨→↔⊢") {
		return "there is no such file; to give a goal on the command line, put -e before it"
	}
	hint := suggest.Hint(stem(arg), slices.Concat(library.Examples.Names(), library.Logs.Names(), library.Rules.Names()))
	if filepath.Base(arg) != arg || hint == "" && filepath.Ext(arg) != "" {
		return "there is no such file"
	}
	return "there is no such file or example" + hint
}

// stem returns a base name without its extension.
func stem(name string) string {
	base := filepath.Base(name)
	if short := strings.TrimSuffix(base, filepath.Ext(base)); short != "" {
		return short
	}
	return base
}
