package search

// Kind is one of the four kinds of node. They alternate in this order, and an
// application's child is a goal state again.
type Kind uint8

// The node kinds.
const (
	State       Kind = iota // goals that must all be proved; its children are its clusters
	Cluster                 // goals that share metavariables; its children are the ways to attack them
	Action                  // a rule aimed at one goal; its children are its results so far
	Application             // one result of an action; its child is the new goal state
)

// String returns the kind's name in lower case.
func (k Kind) String() string { return [...]string{"state", "cluster", "action", "application"}[k] }

// Status says how the search below a node has turned out.
type Status uint8

// Every status but Open is called settled.
const (
	Open   Status = iota
	Proved        // all clusters of a state are, or some child of any other node
	Failed        // nothing is left to try
	Cut           // nothing is left to try, but only because of a limit
)

// String returns the status's name in lower case.
func (s Status) String() string { return [...]string{"open", "proved", "failed", "cut"}[s] }

// Hold says why an action is disabled.
type Hold uint8

// The reasons. All but Exhausted and Abandoned follow from the settings, and
// lapse when those change.
const (
	Enabled   Hold = iota
	Exhausted      // it has given all its results
	Abandoned      // it gave up at a limit of its own
	Withdrawn      // its rule is not, or is no longer, offered for this goal
	Dropped        // a safe rule has been applied to its cluster
	TooDeep        // it stands at the depth limit
)

// A node is what changes as the search goes on. It is kept small because every
// step copies a path of nodes; all else is in the content, which they share.
type node[G any] struct {
	content  content[G]
	children *row[G]
	kind     Kind
	status   Status
	// enabled is set on an action whose hold is Enabled.
	enabled bool
	// closed says that the actions at and below this node have left the queue.
	closed bool
}

// content is a *state, *cluster, *action or *application. It is never changed
// once it is in a tree.
type content[G any] interface {
	head() *header
	withData(Data) content[G]
}

type header struct {
	id   int32 // larger than that of the parent and of every older node
	step int32 // the step that made the node
	data Data
}

func (h *header) head() *header { return h }

type state[G any] struct {
	header
	goals   []G
	revised *revision
}

type cluster[G any] struct {
	header
	goals []G
	// places gives each goal's index in the parent state. It is nil if the
	// cluster is the whole state.
	places []int32
}

type action[G any] struct {
	header
	rule *Rule[G]
	// next is what runs when the action is chosen; nil once it has nothing left.
	next ActionFunc[G]
	key  key
	goal int32 // an index into the cluster's goals
	hold Hold
	// gaveUp is not 0 if it was abandoned. Its limit method says at what.
	gaveUp uint8
	flags  actionFlags
}

type actionFlags uint8

const (
	withdrawn actionFlags = 1 << iota
	commits               // it has a result that bound no metavariable
	pinned                // it keeps its rule when the settings change
	started               // it has been chosen, or given something else to do
	pruned                // a result of it has been removed
)

type application[G any] struct {
	header
	binds, promising bool
}

func (s state[G]) withData(d Data) content[G]       { s.data = d; return &s }
func (c cluster[G]) withData(d Data) content[G]     { c.data = d; return &c }
func (a action[G]) withData(d Data) content[G]      { a.data = d; return &a }
func (a application[G]) withData(d Data) content[G] { a.data = d; return &a }

// place returns the index in the parent state of one of the cluster's goals.
func (c *cluster[G]) place(goal int) int {
	if c.places == nil {
		return goal
	}
	return int(c.places[goal])
}

// statusSet has one bit for each Status.
type statusSet uint8

func (s statusSet) has(status Status) bool { return s&(1<<status) != 0 }

// judged returns n with the status that follows from its children. Statuses
// are never set in any other way, so they cannot disagree with the tree.
func (n node[G]) judged(exhaustive bool) node[G] {
	n.judge(exhaustive)
	return n
}

// judge is judged in place, for a node that is not in a tree yet.
func (n *node[G]) judge(exhaustive bool) {
	below := n.children.statuses()
	switch {
	case n.kind == State:
		n.status = allOf(below)
	case below.has(Proved):
		n.status = Proved
	case below.has(Open) || n.enabled:
		n.status = Open
	case below.has(Cut) || n.kind == Action && n.action().limited():
		n.status = Cut
	default:
		n.status = Failed
	}
	n.closed = n.status != Open && !exhaustive
}

func allOf(below statusSet) Status {
	switch {
	case below.has(Cut):
		return Cut
	case below.has(Failed):
		return Failed
	case below.has(Open):
		return Open
	}
	return Proved
}

func (n *node[G]) action() *action[G] { return n.content.(*action[G]) }

func (a *action[G]) limited() bool { return a.hold == TooDeep || a.hold == Abandoned }

// ownKey is the key of the node itself, if it is an enabled action.
func (n *node[G]) ownKey() key {
	if n.enabled {
		return n.action().key
	}
	return noKey
}

// best is the smallest key of any queued action in the subtree at n.
func (n *node[G]) best() key {
	if n.closed {
		return noKey
	}
	return n.children.best().min(n.ownKey())
}

// summary describes the subtree at n.
func (n *node[G]) summary() (s summary) {
	n.summarize(&s)
	return s
}

// summarize fills in a zero summary where it stands, which saves every row a copy.
func (n *node[G]) summarize(s *summary) {
	s.best = n.children.best()
	if n.children != nil {
		s.nodes = n.children.sum.nodes
		s.queued = n.children.sum.queued
	}
	s.nodes++
	switch {
	case n.closed:
		s.best = noKey
		s.queued = 0
	case n.enabled:
		s.best = s.best.min(n.action().key)
		s.queued++
	}
}
