package search

// partition groups goals that share a metavariable, directly or through other
// goals. It returns their indices, with groups and goals in their first order.
func partition[G any](goals []G, metas func(G) []string) [][]int32 {
	classes := newUnionFind(len(goals))
	if metas != nil {
		holder := map[string]int{} // the first goal in which each metavariable occurs
		for i, goal := range goals {
			for _, name := range metas(goal) {
				if first, seen := holder[name]; seen {
					classes.union(first, i)
				} else {
					holder[name] = i
				}
			}
		}
	}
	var groups [][]int32
	groupOf := make([]int, len(goals))
	for i := range goals {
		first := classes.find(i)
		if first == i {
			groupOf[i] = len(groups)
			groups = append(groups, nil)
		}
		groups[groupOf[first]] = append(groups[groupOf[first]], int32(i))
	}
	return groups
}

// A unionFind maps each element towards the smallest one of its class.
type unionFind []int

func newUnionFind(n int) unionFind {
	u := make(unionFind, n)
	for i := range u {
		u[i] = i
	}
	return u
}

func (u unionFind) find(i int) int {
	for u[i] != i {
		u[i] = u[u[i]]
		i = u[i]
	}
	return i
}

func (u unionFind) union(i, j int) {
	i, j = u.find(i), u.find(j)
	u[max(i, j)] = min(i, j)
}
