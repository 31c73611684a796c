package themes

// A Role is a part of the screen that a theme gives a look of its own.
type Role int

// The roles are small consecutive numbers, so they can index an array.
const (
	Text         Role = iota // whatever has no other role
	Dim                      // hints and details
	Border                   // the frame of a pane
	ActiveBorder             // the frame of the pane that takes the keys
	Title                    // the name of a pane, or a heading
	Bar                      // the status line
	Key                      // the name of a key
	Goal                     // a goal that is not settled
	Action                   // an action that is not settled
	Meta                     // a metavariable
	Edge                     // a line between two nodes
	Proved                   // a proved node
	Failed                   // a failed node
	Cut                      // a node that a limit cut
	Proof                    // the path of the proof
	Focus                    // the focus
	Next                     // the next action
	Changed                  // what the last step made
	Warning                  // a message that asks for care
	Error                    // a message that something went wrong

	roleCount
)

var roleNames = [roleCount]string{
	Text: "text", Dim: "dim", Border: "border", ActiveBorder: "active-border", Title: "title",
	Bar: "bar", Key: "key", Goal: "goal", Action: "action", Meta: "meta",
	Edge: "edge", Proved: "proved", Failed: "failed", Cut: "cut", Proof: "proof",
	Focus: "focus", Next: "next", Changed: "changed", Warning: "warning", Error: "error",
}

// Roles returns every role, in order.
func Roles() []Role {
	roles := make([]Role, roleCount)
	for i := range roles {
		roles[i] = Role(i)
	}
	return roles
}

// String returns the role's key in a theme file.
func (r Role) String() string {
	if r < 0 || r >= roleCount {
		return "unknown"
	}
	return roleNames[r]
}
