package export

import (
	"io"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/logic"
)

type jsonDocument struct {
	picture.Header
	Logic        string            `json:"logic"`
	Verdict      string            `json:"verdict"`
	Assumes      []string          `json:"assumes,omitempty"`
	Notes        []string          `json:"notes,omitempty"`
	Rules        []jsonRule        `json:"rules,omitempty"`
	Proofs       []jsonProof       `json:"proofs,omitempty"`
	Countermodel *draw.JSONModel   `json:"countermodel,omitempty"`
	Refuted      *int              `json:"refuted,omitempty"`
	Tree         *picture.FlatTree `json:"tree,omitempty"`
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
		Header: picture.NewHeader(doc.Name, full.goals),
		Logic:  doc.Logic.String(), Verdict: doc.Verdict, Assumes: doc.Assumes, Notes: doc.Notes,
		Tree: picture.Flatten(doc.Tree.drawable()),
	}
	out.addProofs(full.proofs, &s)
	if s.err != nil {
		return s.err
	}
	if doc.Model != nil {
		out.Countermodel = full.model
		out.Refuted = &doc.Refuted
	}
	return picture.WriteJSON(w, out)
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
			steps[i].Status = "applied"
			steps[i].Rule = r.Name
			steps[i].Instance = map[string]string{}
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
