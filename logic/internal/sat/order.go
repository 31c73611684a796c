package sat

import "github.com/zippy/zippy/logic/internal/proof"

// An order is a heap of variables, those in recent conflicts first. It costs
// nothing until start is called.
type order struct {
	activity []float64
	place    []int32 // by variable: its index in heap, or absent or barred
	heap     []int32
	bump     float64
}

const (
	absent = -1
	barred = -2
)

func (o *order) ready() bool { return o.place != nil }

func (o *order) start(wanted []bool) {
	o.activity = make([]float64, len(wanted))
	o.place = make([]int32, len(wanted))
	o.bump = 1
	for v := range int32(len(wanted)) {
		o.place[v] = barred
		if wanted[v] && v != proof.Guard.Node() {
			o.place[v] = absent
			o.insert(v)
		}
	}
}

// admit lets in a variable that was in no clause when the order started.
func (o *order) admit(v int32) {
	if o.ready() && o.place[v] == barred && v != proof.Guard.Node() {
		o.place[v] = absent
		o.insert(v)
	}
}

func (o *order) insert(v int32) {
	if o.ready() && o.place[v] == absent {
		o.heap = append(o.heap, v)
		o.up(int32(len(o.heap)-1), v)
	}
}

// favour raises the activity of v.
func (o *order) favour(v int32) {
	if !o.ready() {
		return
	}
	o.activity[v] += o.bump
	if o.place[v] >= 0 {
		o.up(o.place[v], v)
	}
}

// age makes all activity so far count for less.
func (o *order) age(slowly bool) {
	decay := 0.9
	if slowly {
		decay = 0.98
	}
	o.bump /= decay
	if o.bump > 1e100 {
		for v := range o.activity {
			o.activity[v] /= 1e100
		}
		o.bump /= 1e100
	}
}

func (o *order) put(i, v int32) {
	o.heap[i] = v
	o.place[v] = i
}

func (o *order) up(i, v int32) {
	for ; i > 0 && o.activity[o.heap[(i-1)/2]] < o.activity[v]; i = (i - 1) / 2 {
		o.put(i, o.heap[(i-1)/2])
	}
	o.put(i, v)
}

func (o *order) pop() (int32, bool) {
	if len(o.heap) == 0 {
		return 0, false
	}
	size := int32(len(o.heap) - 1)
	top := o.heap[0]
	last := o.heap[size]
	i := int32(0)
	for child := int32(1); child < size; child = 2*i + 1 {
		if child+1 < size && o.activity[o.heap[child+1]] > o.activity[o.heap[child]] {
			child++
		}
		if o.activity[o.heap[child]] <= o.activity[last] {
			break
		}
		o.put(i, o.heap[child])
		i = child
	}
	o.put(i, last)
	o.heap = o.heap[:size]
	o.place[top] = absent
	return top, true
}
