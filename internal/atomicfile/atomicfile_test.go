package atomicfile

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestAFailedWriteLeavesTheOldFileWhole(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "work.zrec")
	writing := func(text string, then error) error {
		return Write(path, func(w io.Writer) error {
			_, _ = io.WriteString(w, strings.Repeat(text, 10000))
			if now, _ := os.ReadFile(path); strings.Contains(string(now), text) {
				t.Error("the new text is in place before it is complete")
			}
			return then
		})
	}
	if err := writing("old", nil); err != nil {
		t.Fatal(err)
	}
	if err := writing("new", syscall.ENOSPC); err == nil || !strings.Contains(err.Error(), "cannot write") {
		t.Fatalf("got %v", err)
	}
	files, _ := os.ReadDir(dir)
	if now, _ := os.ReadFile(path); string(now) != strings.Repeat("old", 10000) || len(files) != 1 {
		t.Fatalf("the folder has %d files, and the file %d bytes", len(files), len(now))
	}
	path = filepath.Join(dir, "missing", "work.zrec")
	if err := writing("any", nil); err == nil || !strings.HasSuffix(err.Error(), "its folder does not exist") {
		t.Fatalf("got %v", err)
	}
}
