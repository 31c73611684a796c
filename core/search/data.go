package search

import (
	"reflect"
	"sync"

	"github.com/zippy/zippy/core/lens"
)

// Data is the paper's "more" slot: an immutable record that anyone can add a
// [Field] to. Every node has one, and so has the search as a whole. Code that
// does not know a field carries it along untouched. The zero Data is empty.
type Data struct{ first *entry }

type entry struct {
	field *fieldID
	value any // of the field's own type, which only the Field knows
	rest  *entry
}

// fieldID is not empty, so that each one has an address of its own.
type fieldID struct{ _ byte }

// A Field is a typed slot in a [Data]. Make each with [NewField]. The zero
// Field[T] is one more slot for each type T: like all equal Fields, two zero
// ones of the same type are the same field.
type Field[T any] struct{ id *fieldID }

// NewField returns a field that differs from every other.
func NewField[T any]() Field[T] { return Field[T]{new(fieldID)} }

// zeroFields maps each reflect.Type to the *fieldID of its zero Field.
var zeroFields sync.Map

func (f Field[T]) slot() *fieldID {
	if f.id != nil {
		return f.id
	}
	id, _ := zeroFields.LoadOrStore(reflect.TypeFor[T](), new(fieldID))
	return id.(*fieldID)
}

// Get returns the field's value, or the zero T if it was never set.
func (f Field[T]) Get(d Data) (value T) {
	slot := f.slot()
	for e := d.first; e != nil; e = e.rest {
		if e.field == slot {
			value, _ = e.value.(T) // fails only for a nil interface, which is the zero T
			break
		}
	}
	return value
}

// Set returns d with the field set.
func (f Field[T]) Set(d Data, value T) Data {
	slot := f.slot()
	first := &entry{field: slot, value: value}
	for e := d.first; e != nil; e = e.rest {
		if e.field != slot {
			first = &entry{e.field, e.value, first}
		}
	}
	return Data{first}
}

// Lens returns the field as a lens.
func (f Field[T]) Lens() lens.Lens[Data, T] { return lens.Lens[Data, T]{Get: f.Get, Set: f.Set} }

// Data returns the data of the focused node.
func (z Zipper[G]) Data() Data { return z.node().content.head().data }

// WithData replaces the data of the focused node. An action is ranked again.
func (z Zipper[G]) WithData(d Data) Zipper[G] {
	n := *z.node()
	if n.kind == Action && n.action().gaveUp == atOwnLimit {
		d = ownLimit.Set(d, n.action().limit())
	}
	n.content = n.content.withData(d)
	if n.kind == Action {
		return z.withAction(*n.action())
	}
	return z.with(n)
}

// Shared returns the state that is threaded through the search: every move and
// every step carries it along.
func (z Zipper[G]) Shared() Data { return z.level.Inner.run.shared }

// WithShared replaces the threaded state.
func (z Zipper[G]) WithShared(d Data) Zipper[G] {
	r := *z.level.Inner.run
	r.shared = d
	z.level.Inner.run = &r
	return z
}

// NodeLens is the lens from a zipper to a field of its focused node.
func NodeLens[G, T any](f Field[T]) lens.Lens[Zipper[G], T] {
	return lens.Compose(lens.Lens[Zipper[G], Data]{Get: Zipper[G].Data, Set: Zipper[G].WithData}, f.Lens())
}

// SharedLens is the lens from a zipper to a field of the threaded state.
func SharedLens[G, T any](f Field[T]) lens.Lens[Zipper[G], T] {
	return lens.Compose(lens.Lens[Zipper[G], Data]{Get: Zipper[G].Shared, Set: Zipper[G].WithShared}, f.Lens())
}
