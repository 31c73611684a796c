package debugger

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/text/source"
)

// Recorded reports whether a file is a recording, by its name or by how it begins.
func Recorded(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	var head []byte
	if file, err := os.Open(path); err == nil {
		defer file.Close()
		head, _ = io.ReadAll(io.LimitReader(file, recordingHead)) // then only its name counts
	}
	return isRecording(path, string(head))
}

// Spare refuses to write over a file that holds the user's work. A recording may
// replace only a recording, and anything else no recording and no kind of input.
func Spare(path string, recording bool, inputs []string) error {
	target, err := os.Stat(path)
	if err != nil || !target.Mode().IsRegular() || target.Size() == 0 {
		return nil // the write has the last word on these
	}
	what := ""
	switch recorded := Recorded(path); {
	case recording && recorded:
	case slices.ContainsFunc(inputs, func(input string) bool {
		info, err := os.Stat(input)
		return err == nil && os.SameFile(target, info)
	}):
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

// filePath reads a file name as a shell would: without its quotes, and with "~" expanded.
func filePath(arg string) string {
	if len(arg) > 1 && (arg[0] == '"' || arg[0] == '\'') && arg[len(arg)-1] == arg[0] {
		arg = arg[1 : len(arg)-1]
	}
	if rest, ok := strings.CutPrefix(arg, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return arg
}
