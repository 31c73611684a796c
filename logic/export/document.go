// Package export writes proofs, countermodels and search trees for people and
// for other programs. Whatever an atom or a rule is called, it stays a name in
// the output and is never read as the target's own syntax.
package export

import (
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/logic"
)

// A Document is the work done on one problem, finished or not.
type Document struct {
	// Name is the problem's name. It may be empty.
	Name  string
	Logic logic.Logic
	// Goals is the problem's goal state, with the bindings found applied.
	Goals []logic.Sequent
	// Verdict is "proved", "refuted", "stuck", "limit" or "searching".
	Verdict string
	// Proofs holds one derivation for each goal, with open leaves where the
	// work is unfinished. It is empty if the problem is refuted.
	Proofs []*logic.Derivation
	// Assumes names the rules in Proofs that do not follow from the logic.
	Assumes []string
	// Notes are what else a reader must know beside the verdict.
	Notes []string
	// Model, if there is one, is a countermodel of Goals[Refuted].
	Model   *logic.Model
	Refuted int
	// Tree is the search tree. It may be nil.
	Tree *Node
}

// A Node is one node of a search tree, as it is to be drawn.
type Node struct {
	// ID is the node's number in the explorer.
	ID int
	// Kind is "state", "cluster", "action" or "application".
	Kind string
	// Status is "open", "proved", "failed" or "cut".
	Status string
	// Text is the node's goals, or its rule and priority.
	Text     string
	Children []*Node
	// Omitted counts the nodes below this one that were left out for size.
	Omitted int
}

// drawable copies the tree under n, which may be nil, without recursion. A node
// that is shared stays shared.
func (n *Node) drawable() *picture.Node {
	if n == nil {
		return nil
	}
	copies := map[*Node]*picture.Node{n: {}}
	for queue := []*Node{n}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		to := copies[from]
		*to = picture.Node{ID: from.ID, Kind: from.Kind, Status: from.Status, Text: from.Text, Omitted: from.Omitted}
		for _, child := range from.Children {
			if copies[child] == nil {
				copies[child] = &picture.Node{}
				queue = append(queue, child)
			}
			to.Children = append(to.Children, copies[child])
		}
	}
	return copies[n]
}
