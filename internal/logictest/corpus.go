package logictest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zippy/zippy/logic"
)

// A CorpusFile is one problem of the ILTP library with its known verdicts.
type CorpusFile struct {
	Name, Path string
	Valid      map[logic.Logic]bool
}

// Textbook reports whether the problem is outside the twelve scalable families.
func (f CorpusFile) Textbook() bool { return !strings.HasPrefix(f.Name, "SYJ2") }

// Corpus lists the folder that ZIPPY_CORPUS names, and skips the test if it is unset.
func Corpus(tb testing.TB) []CorpusFile {
	tb.Helper()
	dir := os.Getenv("ZIPPY_CORPUS")
	if dir == "" {
		tb.Skip("ZIPPY_CORPUS does not name a folder of ILTP problems")
	}
	table, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		tb.Fatal(err)
	}
	var files []CorpusFile
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Fields(row)
		files = append(files, CorpusFile{cells[0], filepath.Join(dir, cells[0]), map[logic.Logic]bool{
			logic.Classical:      cells[1] == "proved",
			logic.Intuitionistic: cells[2] == "proved",
		}})
	}
	return files
}

// Program returns the path of another program, and skips the test if it is absent.
func Program(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		tb.Skipf("%s is not installed", name)
	}
	return path
}
