package memory

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

// The percentages by which the heap may grow between collections.
const (
	firstGrowth     = 800 // most problems are over before a first collection at 32 MiB
	searchGrowth    = 600 // a step copies a path of the tree, and nine tenths of that is soon garbage
	gatheringGrowth = 220
	usualGrowth     = 70
	leastGrowth     = 25
)

// extraRoom is the most that a search's heap gets on top of the usual growth.
// Beyond it, fresh pages cost more time than they save the collector.
const extraRoom = 448 << 20

// A workload is what the collector's pace depends on, besides the live data.
type workload struct {
	searching bool
	gatherers int
	// limit is the soft limit on memory.
	limit int64
}

// growth returns the percentage by which a heap with so much live data may grow.
// A search trades memory for speed while it has plenty, and stops at two
// thirds of the soft limit for as long as that leaves it the least growth.
func (w workload) growth(live int64) int {
	if w.gatherers > 0 {
		return gatheringGrowth
	}
	if !w.searching {
		return usualGrowth
	}
	percent := max(live/100, 1)
	wanted := min(searchGrowth, usualGrowth+extraRoom/percent)
	allowed := max((w.limit/3*2-live)/percent, leastGrowth)
	return int(min(wanted, allowed))
}

// collector is the state of the process's one collector.
var collector = struct {
	sync.Mutex
	workload
	tuned bool
	// The collector takes the ballast for live data, and so leaves a small heap
	// alone. Its pages are never touched, so it takes no real memory.
	ballast *[8 << 20]byte
}{workload: workload{limit: math.MaxInt64}}

// Below a limit of small there is no room for ballast.
const small = 1 << 30

// Tune is for the start of a process. From then on the collector's pace is set
// after each collection, unless GOGC sets it.
func Tune() {
	collector.Lock()
	defer collector.Unlock()
	if collector.tuned || os.Getenv("GOGC") != "" {
		return
	}
	collector.tuned = true
	debug.SetGCPercent(firstGrowth)
	afterCollection(retune)
}

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(do func()) { do() }, do)
}

func retune() {
	collector.Lock()
	defer collector.Unlock()
	if collector.ballast == nil && collector.limit >= small {
		collector.ballast = new([8 << 20]byte)
	}
	debug.SetGCPercent(collector.growth(liveHeap()))
	afterCollection(retune)
}

// Gathering has the collector run less often until done is called. It suits work
// that keeps most of what it allocates, as reading a log does. Limits still hold.
func Gathering() (done func()) {
	gather(1)
	return func() { gather(-1) }
}

func gather(more int) {
	collector.Lock()
	defer collector.Unlock()
	collector.gatherers += more
	if collector.tuned {
		debug.SetGCPercent(collector.growth(liveHeap()))
	}
}

func pace(maxMemory int64, searching bool) {
	const least = 16 << 20
	soft := int64(math.MaxInt64)
	if maxMemory > 0 {
		soft = max(maxMemory/8*7, least)
	}
	collector.Lock()
	defer collector.Unlock()
	collector.searching = searching
	if soft < small {
		collector.ballast = nil
	}
	if collector.limit != soft {
		collector.limit = soft
		debug.SetMemoryLimit(soft)
	}
}
