// Package jsonl writes JSON an object to a line.
package jsonl

import (
	"encoding/json"
	"io"
)

// NewEncoder returns a JSON encoder that leaves & and > in formulas alone.
func NewEncoder(w io.Writer) *json.Encoder {
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false)
	return e
}
