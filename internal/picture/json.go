package picture

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/zippy/zippy/internal/text/jsonl"
)

// jsonVersion changes only when a field is removed or changes its meaning.
const jsonVersion = 1

// A Header holds the fields that every JSON export starts with.
type Header struct {
	Version int      `json:"version"`
	Problem string   `json:"problem,omitempty"`
	Goal    string   `json:"goal"`
	Goals   []string `json:"goals"`
}

// NewHeader returns the header for the named problem.
func NewHeader(name string, goals []string) Header {
	return Header{Version: jsonVersion, Problem: name, Goal: strings.Join(goals, " ; "), Goals: goals}
}

// A FlatTree lists a tree breadth first, so that its depth troubles no decoder.
type FlatTree struct {
	Nodes []FlatNode `json:"nodes"`
}

// A FlatNode is a [Node] whose children are indices into its [FlatTree].
type FlatNode struct {
	ID       int    `json:"id"`
	Kind     string `json:"kind"`
	Status   string `json:"status"`
	Text     string `json:"text"`
	Children []int  `json:"children,omitempty"`
	Omitted  int    `json:"omitted,omitempty"`
}

// Flatten lists the tree under root. It returns nil for a nil root.
func Flatten(root *Node) *FlatTree {
	if root == nil {
		return nil
	}
	var tree FlatTree
	queue := []*Node{root}
	for i := 0; i < len(queue); i++ {
		n := queue[i]
		flat := FlatNode{ID: n.ID, Kind: n.Kind, Status: n.Status, Text: n.Text, Omitted: n.Omitted}
		for _, child := range n.Children {
			flat.Children = append(flat.Children, len(queue))
			queue = append(queue, child)
		}
		tree.Nodes = append(tree.Nodes, flat)
	}
	return &tree
}

// JSON writes t as one object on one line. docs/exports.md lists the fields.
func (t Tree) JSON(w io.Writer) error {
	goals := t.Goals
	if goals == nil {
		goals = []string{} // a list, not null
	}
	return WriteJSON(w, struct {
		Header
		Verdict string    `json:"verdict"`
		Tree    *FlatTree `json:"tree,omitempty"`
	}{NewHeader(t.Name, goals), t.Verdict, Flatten(t.Root)})
}

// WriteJSON writes value on one line. It also escapes the control characters
// that encoding/json lets through, since the output may go to a terminal.
func WriteJSON(w io.Writer, value any) error {
	var encoded strings.Builder
	if err := jsonl.NewEncoder(&encoded).Encode(value); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	for _, r := range encoded.String() {
		if needsEscape(r) {
			fmt.Fprintf(out, `\u%04x`, r)
		} else {
			_, _ = out.WriteRune(r) // Flush reports a failure
		}
	}
	return out.Flush()
}

func needsEscape(r rune) bool {
	return r > '~' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r))
}
