package picture_test

import (
	"image"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/picture"
)

func TestSpotsStandApartOnThePage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		widths := rapid.SliceOfN(rapid.IntRange(1, 40), 1, 12).Draw(t, "half widths")
		g := &picture.Graph{Vertices: make([]picture.Vertex, len(widths))}
		for to := 1; to < len(widths); to++ {
			parents := rapid.SliceOfNDistinct(rapid.IntRange(0, to-1), 0, min(to, 2), rapid.ID).Draw(t, "parents")
			for _, from := range parents {
				g.Vertices[from].Next = append(g.Vertices[from].Next, to)
			}
		}
		measure := func(i int) picture.Size { return picture.Size{Width: 2 * widths[i], Height: 10} }
		l, err := picture.LayOut(g, measure, picture.Size{Width: 4, Height: 4})
		if err != nil {
			t.Fatal(err)
		}
		var boxes []image.Rectangle
		for _, s := range l.Spots {
			top := l.Rows[s.Row].Top
			box := image.Rect(s.X-s.Width/2, top, s.X+s.Width/2, top+s.Height)
			if !box.In(image.Rect(0, 0, l.Width, l.Height)) {
				t.Fatalf("%v is off the page", box)
			}
			for _, other := range boxes {
				if box.Inset(-2).Overlaps(other) {
					t.Fatalf("%v touches %v", box, other)
				}
			}
			boxes = append(boxes, box)
			for _, next := range s.Next {
				if l.Spots[next].Row != s.Row+1 {
					t.Fatalf("an edge goes from row %d to row %d", s.Row, l.Spots[next].Row)
				}
			}
		}
	})
}
