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
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && IsRecording(path, headOf(path))
}

// headOf returns the start of a file, or "" if it cannot be read.
func headOf(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	head, _ := io.ReadAll(io.LimitReader(file, RecordingHead))
	return source.Salvage(string(head))
}

// Spare refuses to write over the user's work: any of the inputs, any file that
// the process has read, or one that a standard stream is redirected to. Besides, a
// recording may replace only a recording, and anything else no recording and no
// kind of input.
func Spare(path string, recording bool, inputs []string) error {
	what := holds(path, recording, slices.Concat(inputs, source.Inputs()))
	if what == "" {
		return nil
	}
	return fmt.Errorf("%s is %s, and would be lost; choose another name", source.Visible(path), what)
}

var inputSuffixes = []string{".zippy", ".p", ".ax", ".tptp", ".lesson", ".toml"}

// holds says what a write to path would destroy, or "" for nothing.
func holds(path string, recording bool, inputs []string) string {
	target := placeOf(path)
	hasData := target.file != nil && target.file.Mode().IsRegular() && target.file.Size() > 0
	switch {
	case target.isOpenAs(os.Stdout):
		return "where standard output goes"
	case target.isOpenAs(os.Stderr) && path != "/dev/stderr":
		return "where standard error goes"
	case recording && hasData && IsRecording("", headOf(path)):
		return "" // work goes back into the recording that it came from
	case target.isOpenAs(os.Stdin):
		return "standard input"
	case slices.ContainsFunc(inputs, target.isPath):
		return "part of the problem or another input"
	case !hasData || recording && Recorded(path):
		return ""
	case recording:
		return "not a recording"
	case Recorded(path):
		return "a recording"
	case slices.Contains(inputSuffixes, filepath.Ext(path)):
		return "a file for Zippy to read"
	}
	return ""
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
