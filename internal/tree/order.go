package tree

// An Order is a cycle through those nodes whose ancestors all pass Enter.
type Order struct {
	Enter func(Node) bool
	Next  func(Node) Node
}

// Anywhere accepts every node.
func Anywhere(Node) bool { return true }

// Preorder passes over what is below a node unless enter accepts it, and wraps
// round to the root.
func Preorder(enter func(Node) bool) Order {
	next := func(n Node) Node {
		if n.Width() > 0 && enter(n) {
			child, _ := n.Down()
			return child
		}
		for n.Index() == n.Siblings()-1 {
			parent, ok := n.Up()
			if !ok {
				return n
			}
			n = parent
		}
		sibling, _ := n.Right()
		return sibling
	}
	return Order{enter, next}
}
