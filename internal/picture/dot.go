package picture

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
)

// DOT writes g for Graphviz. If g is too large, it writes nothing.
func (g *Graph) DOT(w io.Writer) error {
	if len(g.Vertices) > maxVertices {
		return errTooManyVertices()
	}
	out := bufio.NewWriter(w)
	direction := "rankdir=TB, ordering=out"
	arrow := "none"
	if g.Upward {
		direction = "rankdir=BT"
		arrow = "normal"
	}
	fmt.Fprintln(out, "digraph zippy {")
	fmt.Fprintf(out, "  graph [%s, ranksep=0.35, pad=0.2, labelloc=t, fontname=\"DejaVu Sans\", fontsize=12, label=%s];\n",
		direction, dotString(append(slices.Clip(g.Title), " ")))
	fmt.Fprintln(out, `  node [shape=box, height=0.35, margin="0.12,0.06", fontname="DejaVu Sans", fontsize=12];`)
	fmt.Fprintf(out, "  edge [arrowhead=%s, arrowsize=0.7];\n", arrow)
	for i, v := range g.Vertices {
		l := lookOf(v)
		fmt.Fprintf(out, "  n%d [label=%s, %s, fontcolor=%q, fillcolor=%q, %s];\n",
			i, dotString(v.Label), dotOutline(v.Kind), l.ink, l.fill, dotPen(l))
	}
	for i, v := range g.Vertices {
		for _, next := range v.Next {
			fmt.Fprintf(out, "  n%d -> n%d [%s];\n", i, next, dotPen(lookOf(g.Vertices[next])))
		}
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

func dotOutline(kind string) string {
	switch kind {
	case KindCluster:
		return `style="filled,dotted"`
	case KindAction:
		return `style="filled,dashed"`
	case KindApplication, KindWorld:
		return `style="filled,rounded"`
	case KindOmitted:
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
