// Package files guards the files that a user names: it keeps an output from
// replacing their work, and reads a name as a shell would.
package files

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

// What a recording says of itself.
const (
	RecordingFormat = "zippy-recording"
	RecordingSuffix = ".zrec"
	// RecordingHead is how far into a recording the name of its format must come.
	RecordingHead = 200
)

// IsRecording reports whether a text is a recording, by its name or by how it begins.
func IsRecording(name, text string) bool {
	head := strings.TrimSpace(text[:min(len(text), RecordingHead)])
	saysSo := strings.HasPrefix(head, "{") && strings.Contains(head, `"`+RecordingFormat+`"`)
	return saysSo || strings.HasSuffix(name, RecordingSuffix)
}

// Recorded reports whether a file is a recording, by its name or by how it begins.
func Recorded(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	var head []byte
	if file, err := os.Open(path); err == nil {
		defer file.Close()
		head, _ = io.ReadAll(io.LimitReader(file, RecordingHead)) // then only its name counts
	}
	return IsRecording(path, string(head))
}

// Spare refuses to write over a file that holds the user's work. A recording may
// replace only a recording, and anything else no recording and no kind of input.
func Spare(path string, recording bool, inputs []string) error {
	target, err := os.Stat(path)
	if err != nil || !target.Mode().IsRegular() || target.Size() == 0 {
		return nil // the write has the last word on these
	}
	isTarget := func(input string) bool {
		info, err := os.Stat(input)
		return err == nil && os.SameFile(target, info)
	}
	recorded := Recorded(path)
	what := ""
	switch {
	case recording && recorded:
	case slices.ContainsFunc(inputs, isTarget):
		what = "part of the problem"
	case recording:
		what = "not a recording"
	case recorded:
		what = "a recording"
	case slices.Contains([]string{".zippy", ".p", ".ax", ".tptp", ".lesson", ".toml"}, filepath.Ext(path)):
		what = "a file for Zippy to read"
	}
	if what != "" {
		return fmt.Errorf("%s is %s, and would be lost; choose another name", source.Visible(path), what)
	}
	return nil
}

// Path reads a file name as a shell would: without its quotes, and with "~" expanded.
func Path(arg string) string {
	opensQuote := len(arg) > 1 && (arg[0] == '"' || arg[0] == '\'')
	if opensQuote && arg[len(arg)-1] == arg[0] {
		arg = arg[1 : len(arg)-1]
	}
	if rest, ok := strings.CutPrefix(arg, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return arg
}
