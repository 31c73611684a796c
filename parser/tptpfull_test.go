package parser_test

import (
	"errors"
	"testing"

	"github.com/zippy/zippy/parser"
)

func TestValidTPTPIsToldFromBroken(t *testing.T) {
	for text, valid := range map[string]bool{
		`fof(a, axiom, ! [X, Y] : (p(X) => ? [Z] : (f(X, Z) = Y & ~ q))).`:        true,
		`fof(a, axiom, a != b, file('x.p', a), [note(1)]).`:                       true,
		`fof(1, axiom-local, $less(1, -2.5)).`:                                    true,
		`fof(a, axiom, [p, q] --> [r]).`:                                          true,
		`cnf(a, axiom, ~ p(X) | X = "b" | q).`:                                    true,
		`tff(t, type, f: ($i * $int) > $o).`:                                      true,
		`tff(t, type, nil: !>[A: $tType] : list(A)).`:                             true,
		`tff(a, axiom, ! [X: $int] : $ite(p(X), X = 1, $let(c: $i, c := d, q))).`: true,
		`tff(m, logic, $modal == [$domains == $constant]).`:                       true,
		`tff(a, axiom, {$box} @ (p) => [.] q).`:                                   true,
		`thf(a, axiom, (^ [P: $i > $o, X: $i] : (P @ X)) = ((&) @ (~) @ !!)).`:    true,
		`thf(a, axiom, f @ (g @ x) @ (&) @ (@+ [X: $i] : (p @ X))).`:              true,
		`tcf(a, axiom, ! [X: $i] : (p(X) | q)).`:                                  true,

		`fof(a, axiom, ! [X] p(X)).`:           false,
		`fof(a, axiom, ! [x] : p(x)).`:         false,
		`fof(a, axiom, ! [X] : (p(X) & )).`:    false,
		`fof(a, axiom, ! [X] : p(X) & q | r).`: false,
		`fof(a, axiom, ! [X] : p(X))`:          false,
		`fof(a, axiom, ! [X: $i] : p(X)).`:     false,
		`fof(a, axiom, P => q).`:               false,
		`fof(a, axiom, a == b).`:               false,
		`fof(a, axiom, p = > q).`:              false,
		`fof(a, axiom, p(X) -> q).`:            false,
		`fof(a, axiom, !p).`:                   false,
		`tff(a, axiom, ! [X: ] : p(X)).`:       false,
		`tff(a, axiom, (p & q).`:               false,
		`thf(a, axiom, f @ @ x).`:              false,
		`thf(a, f @ x).`:                       false,
	} {
		var last error
		for in := range parser.TPTP("t.p", text) {
			last = in.Err
		}
		if last == nil || errors.Is(last, parser.ErrUnsupported) != valid {
			t.Errorf("%s: valid is %v, but the error is %v", text, valid, last)
		}
	}
}
