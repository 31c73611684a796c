package tactic

import (
	"slices"

	"github.com/zippy/zippy/logic"
)

// An index finds the rules whose shape fits a goal, without looking at the
// others. It is a discrimination tree: a trie over formulas read in preorder,
// with a wildcard for each variable. It may return a rule that does not match,
// but never leaves out one that does.
type index struct {
	left, right trie
	always      []int // tactics, and rules with an empty conclusion
}

type trie struct {
	entries  []int
	branches map[symbol]*trie
	wildcard *trie
	claims   int // how many conclusions have a formula that ends here
}

type symbol struct {
	op    logic.Op
	name  string
	arity int
}

func operands(f *logic.Formula) []*logic.Formula {
	if f.Op().Binary() {
		return []*logic.Formula{f.Left(), f.Right()}
	}
	return f.Args()
}

func symbolOf(f *logic.Formula) symbol { return symbol{f.Op(), f.Name(), len(operands(f))} }

func isVariable(f *logic.Formula) bool { return f.Op() == logic.OpVar || f.Op() == logic.OpMeta }

// newIndex files each rule under one formula of its conclusion: the one that
// it shares with the fewest other rules. A nil pattern fits every goal.
func newIndex(patterns map[int]*pattern) *index {
	x := &index{}
	type figure struct {
		entry int
		ends  []*trie
	}
	var figures []figure
	for entry, p := range patterns {
		if p == nil {
			figures = append(figures, figure{entry: entry})
		}
		for ; p != nil; p = p.also {
			figures = append(figures, figure{entry, x.claim(p)})
		}
	}
	for _, f := range figures {
		if len(f.ends) == 0 {
			x.always = append(x.always, f.entry)
			continue
		}
		end := slices.MinFunc(f.ends, func(a, b *trie) int { return x.crowding(a) - x.crowding(b) })
		end.entries = append(end.entries, f.entry)
	}
	return x
}

// claim inserts the formulas of a figure's conclusion, and returns where they end.
func (x *index) claim(p *pattern) (ends []*trie) {
	for _, part := range p.parts {
		root := &x.left
		if part.right {
			root = &x.right
		}
		end := root.insert(part.formula)
		end.claims++
		ends = append(ends, end)
	}
	return ends
}

func (x *index) crowding(end *trie) int {
	if end == x.left.wildcard || end == x.right.wildcard {
		return 1 << 30 // a bare variable fits everything
	}
	return end.claims
}

func (t *trie) insert(f *logic.Formula) *trie {
	if isVariable(f) {
		if t.wildcard == nil {
			t.wildcard = &trie{}
		}
		return t.wildcard
	}
	s := symbolOf(f)
	if t.branches == nil {
		t.branches = map[symbol]*trie{}
	}
	if t.branches[s] == nil {
		t.branches[s] = &trie{}
	}
	t = t.branches[s]
	for _, operand := range operands(f) {
		t = t.insert(operand)
	}
	return t
}

// candidates returns the entries that may fit goal, in order.
func (x *index) candidates(goal logic.Sequent) []int {
	found := append(make([]int, 0, len(x.always)+8), x.always...)
	var seen []*trie
	collect := func(end *trie) {
		if !slices.Contains(seen, end) && len(end.entries) > 0 {
			found = append(found, end.entries...)
			if len(seen) < longSide {
				seen = append(seen, end)
			}
		}
	}
	for _, f := range goal.Left {
		x.left.fit(f, collect)
	}
	for _, f := range goal.Right {
		x.right.fit(f, collect)
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// fit calls reached with each node that reading f can lead to.
func (t *trie) fit(f *logic.Formula, reached func(*trie)) {
	if isVariable(f) {
		t.skip(1, reached)
		return
	}
	if t.wildcard != nil {
		reached(t.wildcard)
	}
	if t.branches == nil {
		return
	}
	parts := operands(f)
	if branch := t.branches[symbol{f.Op(), f.Name(), len(parts)}]; branch != nil {
		branch.fitAll(parts, reached)
	}
}

func (t *trie) fitAll(fs []*logic.Formula, reached func(*trie)) {
	if len(fs) == 0 {
		reached(t)
		return
	}
	t.fit(fs[0], func(next *trie) { next.fitAll(fs[1:], reached) })
}

// skip calls reached with each node that lies n whole formulas further on.
func (t *trie) skip(n int, reached func(*trie)) {
	if n == 0 {
		reached(t)
		return
	}
	if t.wildcard != nil {
		t.wildcard.skip(n-1, reached)
	}
	for s, branch := range t.branches {
		branch.skip(n-1+s.arity, reached)
	}
}
