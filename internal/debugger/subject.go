package debugger

import (
	"context"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// A Subject is something to debug. What depends on its settings is in its
// [subject.Setup]. The other interfaces here are optional.
type Subject interface {
	// Setup returns the settings at step 0.
	Setup() subject.Setup
	// Table returns the commands that it offers.
	Table() *Table
	// Heading describes it under the settings now in force.
	Heading(now subject.Setup) Heading
}

// A Heading says what a session is about.
type Heading struct {
	Name string
	// Notes follow the name on the status line, the most important first.
	Notes []string
	// Greeting opens the repl.
	Greeting string
	// Warning, if there is one, is shown when the subject is opened.
	Warning string
	// InputNotes say where the input may have been read other than it was meant.
	InputNotes []string
}

// A Filed subject was read from files, which are watched and never written over.
type Filed interface {
	Paths() []string
}

// A Rescuer can keep work by hand that would be lost, and says where it put it.
type Rescuer interface {
	AtRisk(*Work) bool
	Rescue(*Work) (where string, err error)
}

// An Attendant sees the result of every command, and may add lines to its output.
type Attendant interface {
	Attend(*Session, Result) string
}

// A Warden may refuse an action that the user has chosen.
type Warden interface {
	Permit(action tree.Node) error
}

// A Catalogued subject is one of several searches in its file.
type Catalogued interface {
	Catalogue() Catalogue
}

// A Catalogue lists the searches of a file, counted from 0. It is immutable.
type Catalogue interface {
	Len() int
	Current() int
	Line(i int) string
	// Err says why a search cannot be opened.
	Err(i int) error
}

// A Guide is a [Catalogue] that words its own list, and knows where to begin in it.
type Guide interface {
	Caption() (title, note string)
	Suggested() int
}

// A Checklist is a [Guide] whose searches are there to be finished.
type Checklist interface {
	Guide
	Done(i int) bool
}

// An Overlaid subject can mark nodes with signs that take time to work out.
type Overlaid interface {
	Overlay() Overlay
}

// An Overlay is safe for concurrent use, since a front end asks it in the background.
type Overlay interface {
	// Sign uses only what is known already.
	Sign(tree.Node) string
	// Ask works out a node's sign.
	Ask(ctx context.Context, n tree.Node) error
	// Summary says in a line what the signs come to, over a whole tree.
	Summary(ctx context.Context, root tree.Node) (string, error)
}
