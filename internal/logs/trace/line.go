package trace

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A record is one line of a trace; docs/provers/trace.md describes the fields.
type record struct {
	Step         *int              `json:"step"`
	Problem      string            `json:"problem"`
	Action       string            `json:"action"`
	Goal         string            `json:"goal"`
	Priority     float64           `json:"priority"`
	Outcome      string            `json:"outcome"`
	Clusters     [][]string        `json:"clusters"`
	ClusterNodes []int             `json:"cluster_nodes"`
	Parent       *int              `json:"parent"`
	Bindings     map[string]string `json:"bindings"`
	Inner        []string          `json:"inner"`
	Status       string            `json:"status"`
	Dead         []int             `json:"dead"`
	Cut          []int             `json:"cut"`
}

// outcomes has the values of "status".
var outcomes = map[string]transcript.Outcome{
	"open": transcript.CutShort, "proved": transcript.Proved, "failed": transcript.Failed, "limit": transcript.Limit,
}

func recognises(line string) bool {
	return looksLikeRecord(line) && hasField(line, "step") && (hasField(line, "clusters") || hasField(line, "action"))
}

// looksLikeRecord is true of damaged records too.
func looksLikeRecord(line string) bool {
	isObject := strings.HasPrefix(strings.TrimLeft(line, " \t"), "{")
	return isObject && (hasField(line, "step") && !hasField(line, "command") || hasField(line, "clusters"))
}

func hasField(line, name string) bool {
	quoted := `"` + name + `"`
	for found := true; found; {
		_, line, found = strings.Cut(line, quoted)
		if strings.HasPrefix(strings.TrimLeft(line, " "), ":") {
			return true
		}
	}
	return false
}

func parse(line string) (*record, error) {
	var r record
	var wrongType *json.UnmarshalTypeError
	err := json.Unmarshal([]byte(line), &r)
	switch {
	case errors.As(err, &wrongType):
		return nil, fmt.Errorf("%q cannot have a JSON %s there", wrongType.Field, wrongType.Value)
	case err != nil:
		return nil, errors.New("it is not one whole JSON object")
	}
	return &r, r.check()
}

func (r *record) check() error {
	switch {
	case r.Step == nil:
		return errors.New(`it has no "step"`)
	case *r.Step == 0 && len(r.Clusters) == 0:
		return errors.New(`step 0 needs "clusters", such as [["goal"]]`)
	case *r.Step != 0 && r.Action == "":
		return errors.New(`it has no "action"`)
	case *r.Step != 0 && r.Goal == "" && r.Parent == nil:
		return errors.New(`it has neither "goal" nor "parent"`)
	case r.Outcome != "" && r.Outcome != "applied" && r.Outcome != "failed":
		return errors.New(`"outcome" must be "applied" or "failed"`)
	case r.Status != "" && outcomes[r.Status] == "":
		return errors.New(`"status" must be "open", "proved", "failed" or "limit"`)
	case r.ClusterNodes != nil && len(r.ClusterNodes) != len(r.Clusters):
		return errors.New(`"cluster_nodes" must have a number for each cluster`)
	}
	for _, goals := range r.Clusters {
		if len(goals) == 0 {
			return errors.New(`a cluster is empty; a step that leaves no goal has "clusters":[]`)
		}
	}
	return nil
}

func (r *record) applied() bool {
	return r.Outcome == "applied" || r.Outcome == "" && r.Clusters != nil
}

// canonical numbers the metavariables, such as ?X, in order of appearance. The key is empty if there are none.
func canonical(text string) (key string, unknowns []string) {
	var b strings.Builder
	numbers := map[string]int{}
	for {
		mark := strings.IndexByte(text, '?')
		if mark < 0 {
			break
		}
		end := len(text) - len(strings.TrimLeftFunc(text[mark+1:], inName))
		name := text[mark:end]
		if name != "?" && numbers[name] == 0 {
			unknowns = append(unknowns, name)
			numbers[name] = len(unknowns)
		}
		b.WriteString(text[:mark+1])
		b.WriteString(strconv.Itoa(numbers[name]))
		text = text[end:]
	}
	if len(unknowns) == 0 {
		return "", nil
	}
	return b.String() + text, unknowns
}

func inName(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) || c == '_' || c == '\'' }
