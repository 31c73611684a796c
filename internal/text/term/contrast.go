package term

// A spot is the first place where a term parts from another.
type spot struct {
	*node
	// shared counts the bytes at its start that the other term has there too.
	shared int
}

// contrast compares n with the subterm in the same place of another term, and
// returns the first spot where they part, if they do. With note, it marks the
// subterms that the two have in common.
func contrast(n, other *node, note bool) (first spot) {
	if n.String() == other.String() {
		n.common = n.common || note
		return spot{}
	}
	ours, theirs := n.split(), other.split()
	if !sameHead(n, other) {
		return spot{n, sharedStart(n.String(), other.String())}
	}
	for i, child := range ours {
		found := spot{node: child}
		fromEnd := i + len(theirs) - len(ours)
		switch {
		case fromEnd >= 0 && child.String() == theirs[fromEnd].String():
			found = contrast(child, theirs[fromEnd], note)
		case i < len(theirs):
			found = contrast(child, theirs[i], note)
		}
		if first.node == nil {
			first = found
		}
	}
	if first.node == nil { // the other has more children, or other glue
		return spot{node: n}
	}
	return first
}

// sameHead reports whether two nodes, already split, have the same head or operator.
func sameHead(a, b *node) bool {
	if len(a.children) == 0 || len(b.children) == 0 {
		return false
	}
	bothSeveral := len(a.children) > 1 && len(b.children) > 1
	return a.glue(0) == b.glue(0) && (!bothSeveral || a.glue(1) == b.glue(1))
}

func sharedStart(a, b string) int {
	shared := 0
	for i := range a {
		if i > len(b) || a[shared:i] != b[shared:i] {
			break
		}
		shared = i
	}
	return shared
}
