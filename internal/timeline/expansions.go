package timeline

import "sync"

// An Expansion is the first step that worked on a goal, and the cluster that held it.
type Expansion struct{ Step, Cluster int32 }

// Expansions is read by whoever draws a snapshot while the search goes on.
type Expansions struct {
	mu    sync.Mutex
	first map[uint64]Expansion
}

// Find returns the first expansion of the goal with a key.
func (e *Expansions) Find(goal uint64) (Expansion, bool) {
	e.mu.Lock()
	defer e.mu.Unlock()
	x, ok := e.first[goal]
	return x, ok
}

func (e *Expansions) add(goal uint64, x Expansion) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if _, known := e.first[goal]; !known {
		e.first[goal] = x
	}
}

// forget drops what the steps after a given one added.
func (e *Expansions) forget(after int, future []Record) {
	e.mu.Lock()
	defer e.mu.Unlock()
	for _, r := range future {
		if int(e.first[r.Goal].Step) > after {
			delete(e.first, r.Goal)
		}
	}
}
