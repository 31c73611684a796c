package lesson

import (
	"fmt"
	"os"
	"sync"
	"testing"

	"github.com/zippy/zippy/internal/atomicfile"
)

// Each writer opens the files for itself, as another program would.
func TestWritersAtOnceLoseNoProgress(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	const writers, tasks = 8, 5
	shared := &Lesson{Name: "shared"}
	var all sync.WaitGroup
	for w := range writers {
		all.Go(func() {
			for i := range tasks {
				if err := record(shared, task{title: fmt.Sprint(w, "/", i)}); err != nil {
					t.Error(err)
				}
			}
		})
	}
	all.Wait()
	p, err := LoadProgress()
	if got := len(p.Done[shared.key()]); err != nil || got != writers*tasks || p.Version != 1 {
		t.Errorf("%d tasks in version %d, %v", got, p.Version, err)
	}
}

// The sample was written by the first release, with every task of its eight lessons done.
func TestStoredProgressStaysGood(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("XDG_STATE_HOME", dir)
	stored, err := os.ReadFile("testdata/progress-version-1.json")
	if err == nil {
		_, err = atomicfile.WriteState(progressFile, atomicfile.Bytes(stored))
	}
	if err != nil {
		t.Fatal(err)
	}
	progress, err := LoadProgress()
	if err != nil {
		t.Fatal(err)
	}
	for i, l := range BuiltIn() {
		want := ""
		if i < 8 {
			want = "done"
		}
		if got := progress.Of(l); got != want {
			t.Errorf("lesson %d, %s, is %q; want %q", i+1, l.Name, got, want)
		}
	}
}
