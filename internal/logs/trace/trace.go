// Package trace reads the JSON lines that prove --trace writes, and that any other program may.
//
// A cluster becomes one goal of the transcript. Its goals share metavariables, so
// they stand or fall together, and an action on one carries the others along.
package trace

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// Format is the log of prove --trace.
var Format = transcript.Format{Recognises: recognises, Read: read}

func read(in *transcript.Input) {
	var p *problem
	// fault explains a bad line that came before any search.
	var fault string
	for line := range in.Lines() {
		if !looksLikeRecord(line.Text) {
			continue
		}
		r, err := parse(line.Text)
		if err == nil && (p == nil || *r.Step == 0) {
			p.finish(in)
			p = newProblem(r.Problem, line.Line)
			p.fault, fault = fault, ""
		}
		if err == nil {
			err = p.add(r, line.Excerpt)
		}
		if err == nil {
			continue
		}
		in.Reject(line.Excerpt)
		remark := fmt.Sprintf("Line %d is left out: %v.", line.Line, err)
		if p == nil {
			fault = cmp.Or(fault, remark)
		} else {
			p.fault = cmp.Or(p.fault, remark)
		}
	}
	p.finish(in)
}

func oneLine(text string) string {
	if strings.ContainsAny(text, "\n\r\t") {
		return strings.Join(strings.Fields(text), " ")
	}
	return text
}
