package export

import (
	"bufio"
	"fmt"
	"io"
	"strings"
)

// DOT writes a Graphviz graph of doc's countermodel, or else of its search
// tree, or else of its derivations. Goal states are solid, clusters dotted,
// actions dashed and applications rounded; ✓, ✗ and ⊘ mark what is proved,
// failed and cut. A very long label is abridged with "…". Past 250,000 nodes
// the error wraps [ErrTooLarge].
func DOT(w io.Writer, doc Document) error {
	g, err := graphOf(doc)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	direction, arrow := "rankdir=TB, ordering=out", "none"
	if g.upward {
		direction, arrow = "rankdir=BT", "normal"
	}
	fmt.Fprintln(out, "digraph zippy {")
	fmt.Fprintf(out, "  graph [%s, ranksep=0.35, pad=0.2, labelloc=t, fontname=\"DejaVu Sans\", fontsize=12, label=%s];\n",
		direction, dotString(append(g.title, " ")))
	fmt.Fprintln(out, `  node [shape=box, height=0.35, margin="0.12,0.06", fontname="DejaVu Sans", fontsize=12];`)
	fmt.Fprintf(out, "  edge [arrowhead=%s, arrowsize=0.7];\n", arrow)
	for i, v := range g.vertices {
		l := lookOf(v)
		fmt.Fprintf(out, "  n%d [label=%s, %s, fontcolor=%q, fillcolor=%q, %s];\n",
			i, dotString(v.label), dotOutline(v.kind), l.ink, l.fill, dotPen(l))
	}
	for i, v := range g.vertices {
		for _, next := range v.next {
			fmt.Fprintf(out, "  n%d -> n%d [%s];\n", i, next, dotPen(lookOf(g.vertices[next])))
		}
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

func dotOutline(kind string) string {
	switch kind {
	case kindCluster:
		return `style="filled,dotted"`
	case kindAction:
		return `style="filled,dashed"`
	case kindApplication, kindWorld:
		return `style="filled,rounded"`
	case kindOmitted:
		return "shape=plaintext"
	}
	return "style=filled"
}

func dotPen(l look) string {
	if l.bold {
		return fmt.Sprintf("color=%q, penwidth=2", l.line)
	}
	return fmt.Sprintf("color=%q", l.line)
}

// dotString quotes lines as one label. Graphviz reads HTML entities even in a
// plain label, and takes at most 16 KB between one pair of quotes.
func dotString(lines []string) string {
	const longest = 4000
	var b strings.Builder
	b.WriteByte('"')
	start := 0
	ordered := make([]string, len(lines))
	for i, line := range lines {
		ordered[i] = leftToRight(line)
	}
	for _, r := range strings.Join(ordered, "\n") {
		if b.Len()-start > longest {
			b.WriteString(`" + "`)
			start = b.Len()
		}
		switch r {
		case '\n':
			b.WriteString(`\n`)
		case '"', '\\':
			b.WriteString(`\` + string(r))
		case '&':
			b.WriteString("&amp;")
		default:
			b.WriteRune(r)
		}
	}
	return b.String() + `"`
}
