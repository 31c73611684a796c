package lesson

import (
	"fmt"
	"sync"
	"testing"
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
