package logic

import (
	"math"
	"sync"
	"weak"
)

// tables holds every live formula, by hash. The references are weak, so a
// finished search gives its formulas back. There are many tables so that
// goroutines rarely meet and no single resize is long.
var tables [64]table

// A table is open-addressed. A slot whose formula was collected stays as a
// tombstone until a resize finds many of them.
type table struct {
	mu    sync.Mutex
	slots []slot
	used  int
}

type slot struct {
	hash    uint64 // never 0 in a used slot
	formula weak.Pointer[Formula]
}

// intern returns the one formula with these parts.
func intern(op Op, name string, left, right *Formula) *Formula {
	want := describe(op, name, left, right)
	t := &tables[want.hash>>58]
	t.mu.Lock()
	defer t.mu.Unlock()
	if 4*t.used >= 3*len(t.slots) {
		t.resize()
	}
	mask := uint64(len(t.slots) - 1)
	i := want.hash & mask
	for ; t.slots[i].hash != 0; i = (i + 1) & mask {
		if t.slots[i].hash != want.hash {
			continue
		}
		f := t.slots[i].formula.Value()
		if f != nil && *f == want {
			return f
		}
	}
	f := new(Formula)
	*f = want
	t.slots[i] = slot{f.hash, weak.Make(f)}
	t.used++
	return f
}

// mostlyLive judges by the first few slots, which the hash makes a fair sample.
// Asking a weak pointer is slow, and in a growing search nearly all are live.
func (t *table) mostlyLive() bool {
	const sample, mostDead = 64, 4
	dead := 0
	for _, s := range t.slots[:min(sample, len(t.slots))] {
		if s.hash != 0 && s.formula.Value() == nil {
			dead++
		}
	}
	return dead <= mostDead
}

func (t *table) resize() {
	keepAll := t.mostlyLive()
	live := t.slots[:0]
	for _, s := range t.slots {
		if s.hash != 0 && (keepAll || s.formula.Value() != nil) {
			live = append(live, s)
		}
	}
	size := 32
	for size < 2*len(live) {
		size *= 2
	}
	t.slots = make([]slot, size)
	t.used = len(live)
	mask := uint64(size - 1)
	for _, s := range live {
		i := s.hash & mask
		for t.slots[i].hash != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = s
	}
}

// describe works out the cached fields of a formula from its parts.
func describe(op Op, name string, left, right *Formula) Formula {
	f := Formula{op: op, name: name, left: left, right: right}
	hash := mix(0, uint64(op)+1)
	size := uint64(1)
	switch op {
	case OpMeta:
		f.holes = hasMeta
	case OpVar:
		f.holes = hasVar
	case opArg:
		size = 0
	default:
	}
	for i := range len(name) {
		hash = mix(hash, uint64(name[i]))
	}
	for _, part := range [...]*Formula{left, right} {
		if part != nil {
			hash = mix(hash, part.hash)
			size += uint64(part.size)
			f.holes |= part.holes
		}
	}
	f.hash = max(hash, 1)
	f.size = uint32(min(size, math.MaxUint32))
	return f
}

// mix folds x into the hash h. The order of arguments matters.
func mix(h, x uint64) uint64 {
	h = (h*0x9e3779b97f4a7c15 + 1) ^ x
	h = (h ^ h>>31) * 0xbf58476d1ce4e5b9
	return h ^ h>>29
}
