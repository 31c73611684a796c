package lens_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/lens"
)

type (
	point struct{ X, Y int }
	line  struct{ From, To point }
	shape struct {
		Edge line
		Name string
	}
)

var (
	edge = lens.Field(func(s *shape) *line { return &s.Edge })
	to   = lens.Field(func(l *line) *point { return &l.To })
	y    = lens.Field(func(p *point) *int { return &p.Y })
)

func TestLaws(t *testing.T) {
	// However they are grouped and padded with identities, these are one lens.
	lenses := []lens.Lens[shape, int]{
		lens.Compose(lens.Compose(edge, to), y),
		lens.Compose(edge, lens.Compose(to, y)),
		lens.Compose(lens.Identity[shape](), lens.Compose(edge, lens.Compose(to, lens.Compose(y, lens.Identity[int]())))),
	}
	rapid.Check(t, func(t *rapid.T) {
		s, a, b := rapid.Make[shape]().Draw(t, "s"), rapid.Int().Draw(t, "a"), rapid.Int().Draw(t, "b")
		want := s
		want.Edge.To.Y = a
		for i, l := range lenses {
			for law, holds := range map[string]bool{
				"set changes one field": l.Set(s, a) == want,
				"get after set":         l.Get(l.Set(s, a)) == a,
				"set after get":         l.Set(s, l.Get(s)) == s,
				"set after set":         l.Set(l.Set(s, b), a) == want,
				"modify":                l.Get(l.Modify(s, func(n int) int { return n ^ b })) == l.Get(s)^b,
			} {
				if !holds {
					t.Fatalf("lens %d breaks %q", i, law)
				}
			}
		}
	})
}

func ExampleCompose() {
	height := lens.Compose(to, y)
	before := line{To: point{3, 4}}
	after := height.Modify(before, func(n int) int { return 10 * n })
	fmt.Println(before, after)
	// Output: {{0 0} {3 4}} {{0 0} {3 40}}
}
