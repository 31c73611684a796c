package program

import (
	"math"
	"slices"
	"sync"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
)

// A roster lists the rules that a space has offered, in order of appearance,
// each with the priority that it first had. Snapshots read it while it grows.
type roster struct {
	mu    sync.Mutex
	rules []subject.Rule
	known map[string]bool
}

func (r *roster) add(name string, cost search.Cost, safe bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.known[name] {
		return
	}
	if r.known == nil {
		r.known = map[string]bool{}
	}
	r.known[name] = true
	const digits = 1e4 // the finest that a priority can be typed
	percent := math.Round(100*cost.Fraction()*digits) / digits
	r.rules = append(r.rules, subject.Rule{Name: name, Priority: settings.Priority{Percent: percent, Safe: safe}})
}

func (r *roster) has(name string) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.known[name]
}

func (r *roster) list() []subject.Rule {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.rules)
}
