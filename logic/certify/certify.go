// Package certify takes derivations and rules to the kernel. It turns a
// derivation made with any rule set into a [kernel.Theorem], and finds
// counterexamples to rules that are unsound or unsafe. Like the search, it is
// not trusted: a mistake here can only make the kernel say no.
package certify

import (
	"context"
	"sync"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/kernel"
)

// A Checker works in one logic, and remembers a theorem for each rule that it
// has met, so a rule must not change afterwards. It is safe for concurrent use.
type Checker struct {
	logic logic.Logic

	mu    sync.RWMutex
	rules map[*logic.Rule]kernel.Theorem
}

// New returns a checker for l.
func New(l logic.Logic) *Checker {
	return &Checker{logic: l, rules: map[*logic.Rule]kernel.Theorem{}}
}

// rule returns r's [kernel.Statement], proved if it can be and otherwise assumed.
// No lock is held while it decides, so one caller never waits for another's context.
func (c *Checker) rule(ctx context.Context, r *logic.Rule) (kernel.Theorem, error) {
	c.mu.RLock()
	theorem, known := c.rules[r]
	c.mu.RUnlock()
	if known {
		return theorem, nil
	}
	result, err := decide.Decide(ctx, c.logic, kernel.Statement(r))
	if err != nil {
		return kernel.Theorem{}, err
	}
	theorem = result.Theorem
	if !result.Valid {
		theorem = kernel.Assume(r)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.rules[r] = theorem
	return theorem, nil
}
