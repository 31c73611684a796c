package tree

import (
	"errors"
	"iter"

	"github.com/zippy/zippy/core/search"
)

// ErrNoGoal is the error for asking about the goal where none is left.
var ErrNoGoal = errors.New("no goal is left here")

// Parent returns the parent of a node, or the root itself.
func Parent(n Node) Node {
	parent, _ := n.Up()
	return parent
}

// Lineage yields a node and then its ancestors, up to the root.
func Lineage(n Node) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for more := true; more && yield(n); {
			n, more = n.Up()
		}
	}
}

// Cluster returns the cluster that n stands for: itself, the one an action
// belongs to, or the first unproved one of a goal state.
func Cluster(n Node) (Node, error) {
	switch n.Kind() {
	case search.Cluster:
		return n, nil
	case search.Action:
		return Parent(n), nil
	case search.Application:
		n, _ = n.Down()
	}
	for cluster := range n.Children() {
		if cluster.Status() != search.Proved {
			return cluster, nil
		}
	}
	if cluster, ok := n.Down(); ok {
		return cluster, nil
	}
	return n, ErrNoGoal
}

// State returns the goal state that n belongs with: the one that it is, has
// last made, or stands in.
func State(n Node) Node {
	if n.Kind() == search.Action {
		n, _ = n.Child(n.Width() - 1)
	}
	if n.Kind() == search.Application {
		n, _ = n.Down()
	}
	for n.Kind() != search.State {
		n = Parent(n)
	}
	return n
}

// Results yields the application that n is, or up to most of those that it has given.
func Results(n Node, most int) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		if n.Kind() == search.Application {
			yield(n)
		}
		if n.Kind() != search.Action {
			return
		}
		for application := range n.Children() {
			if application.Index() == most || !yield(application) {
				return
			}
		}
	}
}

// Applications yields the results of all the actions of a cluster.
func Applications(cluster Node) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for action := range cluster.Children() {
			for application := range action.Children() {
				if !yield(application) {
					return
				}
			}
		}
	}
}

// ActionNamed returns the action of a rule on one goal of a cluster.
func ActionNamed(cluster Node, goal int, rule string) (Node, bool) {
	for action := range cluster.Children() {
		if action.Rule().Name != rule {
			continue
		}
		if _, target := action.Target(); target == goal {
			return action, true
		}
	}
	return cluster, false
}

// Taken returns the application that a cluster's derivation goes on with: its
// proof, or a safe step, or else the latest that has not failed.
func Taken(cluster Node) (Node, bool) { return cluster.taken() }

// InProof reports whether n is in the derivation, given that its parent is.
func InProof(n Node) bool {
	switch n.Kind() {
	case search.Action:
		application, ok := Taken(Parent(n))
		return ok && Parent(application).ID() == n.ID()
	case search.Application:
		application, ok := Taken(Parent(Parent(n)))
		return ok && application.ID() == n.ID()
	}
	return true
}

// NextUnproved returns the cluster to work on after n: the first open leaf of the
// derivation below it, or below its nearest unproved ancestor. With none, it
// returns the root.
func NextUnproved(n Node) Node {
	for n.Status() == search.Proved {
		parent, ok := n.Up()
		if !ok {
			return n
		}
		n = parent
	}
	for {
		cluster, err := Cluster(n)
		if err != nil {
			return cluster
		}
		application, ok := Taken(cluster)
		if !ok {
			return cluster
		}
		n = application
	}
}
