package find

// A tally counts the matches at a node, and those at or below it.
type tally struct{ own, within int32 }

const pageSize = 512

type page [pageSize]tally

// tallies are by node number, in pages that versions share. A nil page is all zero.
type tallies []*page

func (t tallies) of(id int) tally {
	if id/pageSize >= len(t) || t[id/pageSize] == nil {
		return tally{}
	}
	return t[id/pageSize][id%pageSize]
}

// An editor makes a new version, and copies each page when it first writes to it.
type editor struct {
	tallies tallies
	copied  []bool
}

// edit begins a version with room for at least so many nodes.
func (t tallies) edit(nodes int) editor {
	pages := max(len(t), nodes/pageSize+1)
	e := editor{make(tallies, pages), make([]bool, pages)}
	copy(e.tallies, t)
	return e
}

func (e editor) at(id int) *tally {
	i := id / pageSize
	if !e.copied[i] {
		fresh := new(page)
		if e.tallies[i] != nil {
			*fresh = *e.tallies[i]
		}
		e.tallies[i] = fresh
		e.copied[i] = true
	}
	return &e.tallies[i][id%pageSize]
}
