package term

import (
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
)

// A look is how much of a node is shown. The zero look shows "…".
type look struct {
	// open shows the glue, and each child as its own look says.
	open bool
	// cut, if set, is shown in place of the node.
	cut string
	// zoom, if set, is a descendant that is shown in place of all the children.
	// headless then leaves out the node's own head and brackets too, but for lead.
	zoom     *node
	headless bool
	lead     string
	// common says that the term it is told from has the same subterm here.
	common bool
}

func (n *node) hidden() bool { return !n.open && n.cut == "" && n.zoom == nil }

// A pen measures what is shown of terms, and writes it too if it has somewhere to.
type pen struct {
	room  fit.Room
	out   *strings.Builder
	width int
	// widths remembers the texts that are not ASCII, which are slow to measure.
	widths map[string]int
}

func (p *pen) measure(text string) int {
	for i := range len(text) {
		if text[i] <= '~' {
			continue
		}
		width, known := p.widths[text]
		if !known {
			width = fit.Width(p.room.Spell(text))
			p.widths[text] = width
		}
		return width
	}
	return len(text)
}

func (p *pen) put(text string) {
	p.width += p.measure(text)
	if p.out != nil {
		p.out.WriteString(text)
	}
}

// node writes n as its look says, or whole if it is short and that is no wider.
func (p *pen) node(n *node) {
	const short = 12
	if len(n.String()) <= short && n.cut == "" {
		trial := pen{room: p.room, widths: p.widths}
		trial.shortened(n)
		if p.measure(n.String()) <= trial.width {
			p.put(n.String())
			return
		}
	}
	p.shortened(n)
}

func (p *pen) shortened(n *node) {
	switch {
	case n.cut != "":
		p.put(n.cut)
	case n.zoom != nil:
		p.zoomed(n)
	case n.open:
		p.opened(n)
	default:
		p.put("…")
	}
}

func (p *pen) zoomed(n *node) {
	p.put(n.lead)
	if !n.headless {
		p.put(n.glue(0))
	}
	if !strings.HasPrefix(n.zoom.cut, p.room.Spell("…")) {
		p.put("…")
	}
	p.node(n.zoom)
	if !strings.HasSuffix(n.zoom.cut, p.room.Spell("…")) {
		p.put("…")
	}
	if !n.headless {
		p.put(n.glue(len(n.children)))
	}
}

// opened writes one "…" for a run of hidden children, but keeps a lone operator.
func (p *pen) opened(n *node) {
	children := n.split()
	keepsOperator := len(children) == 2 && strings.Trim(n.glue(1), ", ") != ""
	for i := 0; i < len(children); i++ {
		p.put(n.glue(i))
		first := i
		for !keepsOperator && children[i].hidden() && i+1 < len(children) && children[i+1].hidden() {
			i++
		}
		if i > first {
			p.put("…")
		} else {
			p.node(children[i])
		}
	}
	p.put(n.glue(len(children)))
}
