//go:build unix

package sheet

import (
	"errors"
	"os"
	"slices"
	"syscall"
	"testing"
)

func TestFindPassesLoopsAndPipes(t *testing.T) {
	t.Chdir(t.TempDir())
	err := errors.Join(
		os.MkdirAll("in/deep", 0o700),
		os.WriteFile("in/deep/bo.zrec", nil, 0o600),
		os.WriteFile("in/deep/._bo.zrec", nil, 0o600),
		os.Symlink("deep/bo.zrec", "in/ada.zrec"),
		os.Symlink("..", "in/deep/up"),
		os.Symlink("self", "in/self"),
		syscall.Mkfifo("in/pipe.zrec", 0o600),
	)
	if err != nil {
		t.Fatal(err)
	}
	pile := Find(t.Context(), []string{"in", "./in/deep/bo.zrec"})
	var skipped []string
	for _, skip := range pile.Skipped {
		skipped = append(skipped, skip.Path)
	}
	wantSkipped := []string{"in/deep/._bo.zrec", "in/pipe.zrec", "in/ada.zrec", "in/deep/up", "in/self"}
	if !slices.Equal(pile.HandIns, []string{"in/deep/bo.zrec"}) || !slices.Equal(skipped, wantSkipped) || pile.Faults != nil {
		t.Errorf("got %+v", pile)
	}
}
