package picture_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/picture"
)

type format func(picture.Tree, io.Writer) error

var formats = map[string]format{"dot": picture.Tree.DOT, "svg": picture.Tree.SVG, "json": picture.Tree.JSON}

func (f format) of(t rapid.TB, tree picture.Tree) string {
	t.Helper()
	var out strings.Builder
	if err := f(tree, &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// texts are rich in what means something to a terminal or to one of the formats.
func texts() *rapid.Generator[string] {
	return rapid.StringOf(rapid.RuneFrom([]rune("ab \n\"\\<>&]א漢\x00\x1b\x7f\u009b\u202e")))
}

func drawNode(t *rapid.T, depth int) *picture.Node {
	n := &picture.Node{
		ID:      rapid.IntRange(0, 99).Draw(t, "id"),
		Kind:    rapid.SampledFrom([]string{"state", "cluster", "action", "application"}).Draw(t, "kind"),
		Status:  rapid.SampledFrom([]string{"open", "proved", "failed", "cut"}).Draw(t, "status"),
		Text:    texts().Draw(t, "text"),
		Omitted: rapid.IntRange(0, 1).Draw(t, "omitted"),
	}
	for range rapid.IntRange(0, depth).Draw(t, "children") {
		n.Children = append(n.Children, drawNode(t, depth-1))
	}
	return n
}

func drawTree(t *rapid.T) picture.Tree {
	return picture.Tree{
		Name:    texts().Draw(t, "name"),
		Verdict: texts().Draw(t, "verdict"),
		Goals:   rapid.SliceOfN(texts(), 1, 3).Draw(t, "goals"),
		Root:    drawNode(t, 3),
	}
}

func sample() picture.Tree {
	rule := &picture.Node{ID: 1, Kind: "action", Status: "failed", Text: `say "a&b"`, Omitted: 1200}
	root := &picture.Node{Kind: "state", Status: "open", Text: "a < b", Children: []*picture.Node{rule}}
	return picture.Tree{Name: "jugs", Verdict: "stuck", Goals: []string{"a < b", "c"}, Root: root}
}

// svgLabels fails unless the SVG is well-formed XML.
func svgLabels(t rapid.TB, tree picture.Tree) []string {
	t.Helper()
	var page struct {
		Lines []string `xml:"g>text"`
	}
	if err := xml.Unmarshal([]byte(formats["svg"].of(t, tree)), &page); err != nil {
		t.Fatal(err)
	}
	return page.Lines
}

func TestJSONFields(t *testing.T) {
	const want = `{"version":1,"problem":"jugs","goal":"a < b ; c","goals":["a < b","c"],"verdict":"stuck","tree":{"nodes":[` +
		`{"id":0,"kind":"state","status":"open","text":"a < b","children":[1]},` +
		`{"id":1,"kind":"action","status":"failed","text":"say \"a&b\"","omitted":1200}]}}` + "\n"
	if got := formats["json"].of(t, sample()); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
	const empty = `{"version":1,"goal":"","goals":[],"verdict":""}` + "\n"
	if got := formats["json"].of(t, picture.Tree{}); got != empty {
		t.Errorf("got  %swant %s", got, empty)
	}
}

func TestJSONReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := drawTree(t)
		var got struct{ Tree picture.FlatTree }
		if err := json.Unmarshal([]byte(formats["json"].of(t, tree)), &got); err != nil {
			t.Fatal(err)
		}
		var same func(i int, want *picture.Node) bool
		same = func(i int, want *picture.Node) bool {
			n := got.Tree.Nodes[i]
			sameMarks := n.ID == want.ID && n.Kind == want.Kind && n.Status == want.Status
			sameWords := n.Text == want.Text && n.Omitted == want.Omitted
			return sameMarks && sameWords && slices.EqualFunc(n.Children, want.Children, same)
		}
		if !same(0, tree.Root) {
			t.Fatalf("something is lost in %+v", got.Tree)
		}
	})
}

func TestDOTQuotesItsLabels(t *testing.T) {
	got := formats["dot"].of(t, sample())
	for _, want := range []string{`label="jugs · stuck\n "`, `n1 [label="✗ say \"a&amp;b\""`, `n2 [label="… 1,200 more"`, "n0 -> n1", "n1 -> n2"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in\n%s", want, got)
		}
	}
}

func TestSVGShowsEachNodeOrElseTheGoals(t *testing.T) {
	tree := sample()
	if got := svgLabels(t, tree); !slices.Equal(got, []string{"a < b", `✗ say "a&b"`, "… 1,200 more"}) {
		t.Errorf("the nodes are %q", got)
	}
	tree.Root = nil
	if got := svgLabels(t, tree); !slices.Equal(got, tree.Goals) {
		t.Errorf("without a root, the nodes are %q", got)
	}
}

func TestTextStaysText(t *testing.T) {
	unfit := func(r rune) bool { return r != '\n' && unicode.IsControl(r) || r == '\u202e' }
	rapid.Check(t, func(t *rapid.T) {
		tree := drawTree(t)
		svgLabels(t, tree)
		for name, f := range formats {
			out := f.of(t, tree)
			if !utf8.ValidString(out) || strings.ContainsFunc(out, unfit) {
				t.Fatalf("%s: %q", name, out)
			}
		}
	})
}

func TestALongLabelIsAbridged(t *testing.T) {
	label := picture.Label(strings.Repeat("word ", 1000))
	if len(label) != picture.LabelLines || label[len(label)-1] != "…" {
		t.Errorf("got %q", label)
	}
}

func TestTooLargeAPictureWritesNothing(t *testing.T) {
	root := &picture.Node{}
	for range 60 {
		root = &picture.Node{Children: []*picture.Node{root, root}}
	}
	for _, name := range []string{"dot", "svg"} {
		var out bytes.Buffer
		err := formats[name](picture.Tree{Root: root}, &out)
		if !errors.Is(err, picture.ErrTooLarge) || out.Len() > 0 {
			t.Errorf("%s: %d bytes and the error %v", name, out.Len(), err)
		}
	}
}

type closedFile struct{}

func (closedFile) Write([]byte) (int, error) { return 0, os.ErrClosed }

func TestAFailedWriteIsReported(t *testing.T) {
	for name, f := range formats {
		if err := f(sample(), closedFile{}); !errors.Is(err, os.ErrClosed) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
