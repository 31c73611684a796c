package prolog

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/logs/transcript"
)

// runner traces each case(Goal), after a prompt and before Prolog's own answer.
const runner = `
:- style_check(-singleton), style_check(-no_effect), style_check(-discontiguous).
main :- leash(-all), leash(-exception), forall(case(G), (format(user_error, "~n?- ~q.~n", [G]), run(G, A), format(user_error, "~w.~n", [A]))).
run(G, A) :- trace, ( G -> notrace, A = true ; notrace, A = false ).
`

const everyday = `
:- use_module(library(lists)), use_module(library(apply)).
:- dynamic seen/1.
queens(N, Qs) :- numlist(1, N, Ns), place(Ns, [], Qs).
place([], Qs, Qs).
place(Ns, Acc, Qs) :- select(Q, Ns, Rest), \+ attacks(Q, 1, Acc), place(Rest, [Q|Acc], Qs).
attacks(Q, D, [X|_]) :- abs(Q - X) =:= D.
attacks(Q, D, [_|Xs]) :- E is D + 1, attacks(Q, E, Xs).
parens --> [].
parens --> [l], parens, [r], parens.
parses(L) :- phrase(parens, L).
visit(X) :- ( seen(X) -> fail ; assertz(seen(X)), write(visiting(X)) ).
safe(X) :- catch(_ is 1 / X, _, fail).
defined :- catch(undefined(1), _, true).
even(X) :- 0 is X mod 2.
evens(L) :- include(even, L, Es), foldl(plus, Es, 0, S), setof(E, member(E, Es), _), S > 5.
case(queens(4, _)). case(queens(3, _)). case(parses([l, l, r, r])). case(parses([l, r, r])).
case(visit(a)). case(visit(a)). case(safe(0)). case(safe(1)). case(defined). case(evens([1, 2, 4])). case(evens([1, 2])).
`

// A generator writes programs that end: a predicate calls only those numbered below it.
type generator struct {
	*rand.Rand
	text strings.Builder
}

func (g *generator) argument() string { return []string{"X", "X", "Y", "Z", "a", "b", "c"}[g.IntN(7)] }

func (g *generator) goal(program, below, depth int) string {
	inner := func() string { return g.goal(program, below, depth+1) }
	switch g.IntN(14) + 7*depth {
	case 0:
		return `\+ ` + inner()
	case 1:
		return fmt.Sprintf("(%s -> %s ; %s)", inner(), inner(), inner())
	case 2:
		return fmt.Sprintf("(%s ; %s)", inner(), inner())
	case 3:
		return fmt.Sprintf("findall(X, %s, _)", inner())
	case 4:
		return fmt.Sprintf("forall(%s, %s)", inner(), inner())
	case 5:
		return fmt.Sprintf("catch((%s, throw(ball)), ball, %s)", inner(), inner())
	case 6:
		return "!"
	case 7:
		return g.argument() + ` \== ` + g.argument()
	}
	return fmt.Sprintf("p%d_%d(%s)", program, g.IntN(below), g.argument())
}

func (g *generator) program(number int) {
	const predicates = 5
	for p := range predicates {
		for range 1 + g.IntN(3) {
			goals := []string{}
			for range min(p, g.IntN(4)) {
				goals = append(goals, g.goal(number, p, 0))
			}
			fmt.Fprintf(&g.text, "p%d_%d(%s)", number, p, g.argument())
			if len(goals) > 0 {
				g.text.WriteString(" :- " + strings.Join(goals, ", "))
			}
			g.text.WriteString(".\n")
		}
	}
	fmt.Fprintf(&g.text, "case(p%d_%d(%s)).\n", number, predicates-1, g.argument())
}

func TestAgainstSwipl(t *testing.T) {
	swipl := logictest.Program(t, "swipl")
	g := generator{Rand: rand.New(rand.NewPCG(12, 0))}
	for number := range 300 {
		g.program(number)
	}
	file := filepath.Join(t.TempDir(), "cases.pl")
	if err := os.WriteFile(file, []byte(runner+everyday+g.text.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, ports := range []string{"visible(-unify)", "visible(+unify)"} {
		out, err := exec.Command(swipl, "-q", "-g", ports+", main", "-t", "halt", file).CombinedOutput()
		if err != nil {
			t.Fatalf("%v\n%s", err, out[max(0, len(out)-2000):])
		}
		logs := strings.Split(string(out), "\n?- ")[1:]
		if want := strings.Count(everyday+g.text.String(), "case("); len(logs) != want {
			t.Fatalf("%d queries ran, want %d", len(logs), want)
		}
		for _, log := range logs {
			checkAgainstAnswer(t, "?- "+log)
		}
	}
}

// checkAgainstAnswer reads a query's ports without the answer on its last line.
func checkAgainstAnswer(t *testing.T, log string) {
	t.Helper()
	ports, proved := strings.CutSuffix(log, "true.\n")
	want := "failed"
	if proved {
		want = "proved"
	}
	in := readText(t, strings.TrimSuffix(ports, "false.\n"))
	if got := outcomes(in); got != want || in.Unplaced > 0 {
		t.Fatalf("got %q with %v unplaced, want %q\n%s", got, in.FirstUnplaced, want, log)
	}
	s := in.Searches[0]
	for _, try := range append(s.Steps, &s.Root) {
		for _, g := range try.Subgoals {
			exited := slices.ContainsFunc(g.Excerpts, func(e transcript.Excerpt) bool { return strings.Contains(e.Text, "Exit: (") })
			if g.Real() && g.Solved() != exited {
				t.Fatalf("%s at line %d: solved is %v, but exited is %v\n%s\n%s", g.Text, g.Line(), g.Solved(), exited, log, s.Sketch())
			}
		}
	}
}
