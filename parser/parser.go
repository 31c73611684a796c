// Package parser reads formulas, sequents, problem files and TPTP.
//
// Nothing here recurses on the depth of a formula. Its grammar is a flat run of
// operands and operators, and precedence is applied afterwards, so time and
// memory grow in proportion to the input. Text is first brought to one form:
// any line ending or space will do, and accents are composed.
package parser

import (
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
)

// MaxDepth is the deepest that a formula may nest, by brackets, negations or
// chains of connectives.
const MaxDepth = 100_000

// Error is the type of every error of this package. Its fields File, Line,
// Column and Cause say where the fault is and what it is.
type Error = source.Error

// Formula reads one formula.
func Formula(text string) (*logic.Formula, error) {
	read, err := readWhole(text, style{shape: oneFormula})
	if err != nil {
		return nil, err
	}
	return read.sequents[0].Right[0], nil
}

// Goals reads one goal state: sequents with ";" between them. A formula alone
// is the right side of a sequent. Whatever a sequent prints reads back as that
// sequent, so an empty right side, which means ⊥, stays empty.
func Goals(text string) ([]logic.Sequent, error) {
	read, err := readWhole(text, style{shape: goalState})
	return read.sequents, err
}

// Pattern reads a formula or a sequent in which each "_" is a new metavariable,
// and reports whether a turnstile was written. A formula alone goes on the right.
func Pattern(text string) (logic.Sequent, bool, error) {
	prefix := "_"
	for strings.Contains(text, "?"+prefix) || strings.Contains(text, "?'"+prefix) {
		prefix += prefix
	}
	read, err := readWhole(text, style{shape: oneSequent, wildcard: prefix})
	if err != nil {
		return logic.Sequent{}, false, err
	}
	return read.sequents[0], read.turnstile, nil
}

// A Word is a piece of a file that knows its place. The zero Word is absent.
type Word struct {
	Text string

	file   *origin
	offset int
}

// Line returns the number of w's line, from 1.
func (w Word) Line() int { return w.file.Line(w.offset) }

// ErrorAt returns an error that points at w.
func (w Word) ErrorAt(cause string) *Error { return w.file.ErrorAt(w.offset, cause) }
