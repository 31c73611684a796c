package export

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/zippy/zippy/logic"
)

// jsonVersion changes only when a field is removed or changes its meaning.
const jsonVersion = 1

type jsonDocument struct {
	Version      int         `json:"version"`
	Problem      string      `json:"problem,omitempty"`
	Goal         string      `json:"goal"`
	Goals        []string    `json:"goals"`
	Logic        string      `json:"logic"`
	Verdict      string      `json:"verdict"`
	Assumes      []string    `json:"assumes,omitempty"`
	Rules        []jsonRule  `json:"rules,omitempty"`
	Proofs       []jsonProof `json:"proofs,omitempty"`
	Countermodel *jsonModel  `json:"countermodel,omitempty"`
	Refuted      *int        `json:"refuted,omitempty"`
	Tree         *jsonTree   `json:"tree,omitempty"`
}

type jsonRule struct {
	Name       string   `json:"name"`
	Premises   []string `json:"premises,omitempty"`
	Conclusion string   `json:"conclusion"`
	Axiom      bool     `json:"axiom,omitempty"`
}

type jsonProof struct {
	Steps []jsonStep `json:"steps"`
}

type jsonStep struct {
	Goal     string            `json:"goal"`
	Status   string            `json:"status"`
	Rule     string            `json:"rule,omitempty"`
	Instance map[string]string `json:"instance,omitempty"`
	Premises []int             `json:"premises,omitempty"`
}

type jsonModel struct {
	Worlds []jsonWorld `json:"worlds"`
}

type jsonWorld struct {
	Atoms []string `json:"atoms"`
	Next  []int    `json:"next,omitempty"`
}

type jsonTree struct {
	Nodes []jsonNode `json:"nodes"`
}

type jsonNode struct {
	ID       int    `json:"id"`
	Kind     string `json:"kind"`
	Status   string `json:"status"`
	Text     string `json:"text"`
	Children []int  `json:"children,omitempty"`
	Omitted  int    `json:"omitted,omitempty"`
}

// JSON writes doc as one object on one line. Derivations and the search tree
// are flat lists whose entries refer to each other by index, so their depth
// troubles no decoder. docs/exports.md lists the fields. Past 32 million
// characters of formulas the error wraps [ErrTooLarge].
func JSON(w io.Writer, doc Document) error {
	var s speller
	full, err := s.document(doc)
	if err != nil {
		return err
	}
	out := jsonDocument{
		Version: jsonVersion, Problem: doc.Name, Goal: strings.Join(full.goals, " ; "), Goals: full.goals,
		Logic: doc.Logic.String(), Verdict: doc.Verdict, Assumes: doc.Assumes, Tree: jsonTreeOf(doc.Tree),
	}
	out.addProofs(full.proofs, &s)
	if s.err != nil {
		return s.err
	}
	if doc.Model != nil {
		out.Countermodel, out.Refuted = &jsonModel{}, &doc.Refuted
		for i, world := range doc.Model.Worlds {
			out.Countermodel.Worlds = append(out.Countermodel.Worlds, jsonWorld{full.atoms[i], world.Next})
		}
	}
	return out.write(w)
}

func (out *jsonDocument) addProofs(proofs []writtenProof, s *speller) {
	listed := map[*logic.Rule]bool{}
	for _, p := range proofs {
		steps := make([]jsonStep, len(p.steps))
		for i, step := range p.steps {
			steps[i] = jsonStep{Goal: p.goals[i], Status: "open", Premises: step.Above}
			r := step.Rule
			if r == nil {
				if step.Decided {
					steps[i].Status = "decided"
				}
				continue
			}
			steps[i].Status, steps[i].Rule, steps[i].Instance = "applied", r.Name, map[string]string{}
			for _, b := range step.Instance {
				steps[i].Instance[b.Variable.Name()] = s.formula(b.Value)
			}
			if !listed[r] {
				listed[r] = true
				out.Rules = append(out.Rules, jsonRule{r.Name, s.sequents(r.Premises), s.sequent(r.Conclusion), r.Axiom})
			}
		}
		out.Proofs = append(out.Proofs, jsonProof{steps})
	}
}

func jsonTreeOf(root *Node) *jsonTree {
	if root == nil {
		return nil
	}
	var tree jsonTree
	for nodes := []*Node{root}; len(tree.Nodes) < len(nodes); {
		n := nodes[len(tree.Nodes)]
		flat := jsonNode{ID: n.ID, Kind: n.Kind, Status: n.Status, Text: n.Text, Omitted: n.Omitted}
		for _, child := range n.Children {
			flat.Children = append(flat.Children, len(nodes))
			nodes = append(nodes, child)
		}
		tree.Nodes = append(tree.Nodes, flat)
	}
	return &tree
}

// write also escapes the control characters that encoding/json lets through,
// since the output may go to a terminal.
func (out *jsonDocument) write(w io.Writer) error {
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(out); err != nil {
		return err
	}
	buffered := bufio.NewWriter(w)
	for _, r := range encoded.String() {
		if r > '~' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			fmt.Fprintf(buffered, `\u%04x`, r)
		} else {
			_, _ = buffered.WriteRune(r) // Flush reports a failure
		}
	}
	return buffered.Flush()
}
