package parser

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
)

var dimacsStart = regexp.MustCompile(`^(?i:p[ \t]+(w?cnf|dnf|sat)\b)|^(-?[1-9]\d*[ \t]+)+0$`)

// IsDIMACS reports whether text is a DIMACS file: whether a header or a clause follows its comments.
func IsDIMACS(text string) bool {
	for line := range strings.Lines(source.Clean(text)) {
		line = strings.TrimSpace(line)
		if line != "" && line[0] != 'c' && line[0] != '#' {
			return dimacsStart.MatchString(line)
		}
	}
	return false
}

// DIMACS reads the clauses of a CNF file, in which variable 7 is the atom x7. It
// stops at the first fault. The name is for errors.
func DIMACS(name, text string) ([]*logic.Formula, error) {
	r, err := newReader(name, text)
	if err != nil {
		return nil, err
	}
	c := cnf{text: r.text, header: -1}
	if bad := c.read(); bad != nil {
		return nil, r.place(bad)
	}
	return c.clauses, nil
}

// A cnf is a DIMACS file as far as it has been read.
type cnf struct {
	text string
	// header is the offset of the header, or -1 before it. It declares variables and declared.
	header, variables, declared int
	clauses, literals           []*logic.Formula
}

const headerForm = `"p cnf VARIABLES CLAUSES"`

func (c *cnf) read() *fault {
	for at, _ := skip(c.text, 0); at < len(c.text); at, _ = skip(c.text, lineEnd(c.text, at)) {
		if c.text[at] == '%' { // some collections end so
			break
		}
		var bad *fault
		switch {
		case c.text[at] == 'c':
		case c.header < 0:
			bad = c.readHeader(at)
		default:
			bad = c.readLiterals(at)
		}
		if bad != nil {
			return bad
		}
	}
	if c.header < 0 {
		return faultf(0, "the DIMACS header is missing; begin with "+headerForm)
	}
	if len(c.literals) > 0 {
		c.endClause()
	}
	if len(c.clauses) != c.declared {
		return &fault{c.header, fmt.Sprintf("the header gives the number of clauses as %d, but the file has %d; each ends in 0", c.declared, len(c.clauses))}
	}
	return nil
}

func (c *cnf) readHeader(at int) *fault {
	words := strings.Fields(strings.ToLower(lineAt(c.text, at)))
	switch {
	case len(words) < 2 || words[0] != "p":
		return faultf(at, "the DIMACS header is missing; write "+headerForm+" above the clauses")
	case words[1] != "cnf":
		return faultf(at, "this is DIMACS in the format %s, and only cnf is read; write "+headerForm+" and plain clauses", words[1])
	case len(words) != 4:
		return faultf(at, "a DIMACS header has two numbers; write "+headerForm)
	}
	variables, badVariables := strconv.Atoi(words[2])
	declared, badClauses := strconv.Atoi(words[3])
	if badVariables != nil || badClauses != nil || variables < 0 || declared < 0 {
		return faultf(at, "a DIMACS header has two whole numbers; write "+headerForm)
	}
	c.header, c.variables, c.declared = at, variables, declared
	return nil
}

func (c *cnf) readLiterals(at int) *fault {
	for word := range strings.FieldsSeq(lineAt(c.text, at)) {
		at = blanks(c.text, at)
		n, err := strconv.Atoi(word)
		switch {
		case word == "p":
			return faultf(at, "a DIMACS file has one header, and this is a second")
		case err != nil:
			return faultf(at, "%s is no literal; a DIMACS clause is whole numbers, with 0 at its end", word)
		case n > c.variables || n < -c.variables:
			return faultf(at, "%s is past the header's number of variables, "+strconv.Itoa(c.variables), word)
		case n == 0:
			c.endClause()
		case len(c.literals) >= MaxDepth:
			return faultf(at, "the clause is longer than the limit of 100,000 literals")
		case n < 0:
			c.literals = append(c.literals, logic.Not(logic.Atom("x"+strconv.Itoa(-n))))
		default:
			c.literals = append(c.literals, logic.Atom("x"+strconv.Itoa(n)))
		}
		at += len(word)
	}
	return nil
}

func (c *cnf) endClause() {
	c.clauses = append(c.clauses, logic.Disjunction(c.literals...))
	c.literals = c.literals[:0]
}
