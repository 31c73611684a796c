package problem_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
)

func FuzzLoad(f *testing.F) {
	for _, seed := range []string{
		whole,
		"goal \"a b\": (p\n& q) |- ; r\nuse -> v v v\ngoal(p)\n(q\n",
		"use \"x\"\nrule and 5 % classical\nA ; ?b\n───\nP(A) |-\ntactic t=a orelse\n(try t alt decide)\npriority a off",
		"set max-memory 1.5GiB\nset timeout 1m\nset max-steps 1e3\nset rules auto\nset exhaustive",
		"include('y',[a]).\nfof(c,conjecture,p).",
		"\xff\xfep\x00\r\x00\n\x00",
	} {
		f.Add([]byte(seed))
	}
	for _, c := range slices.Concat(pastedGoals, refused) {
		f.Add([]byte(c[0]))
	}
	// With Sources and no Dir, nothing is read from disk.
	sources := map[string]string{"file:x": "rule a\n---\nA", "file:y": "fof(a,axiom,p)."}
	f.Fuzz(func(t *testing.T, data []byte) {
		check := func(err error) {
			var placed *source.Error
			if !errors.As(err, &placed) || placed.File == "" || placed.Cause == "" || source.Detail(err) == "" {
				t.Fatalf("the error has no file or no cause: %v", err)
			}
		}
		text, err := source.Decode("f", data)
		if err != nil {
			check(err)
			return
		}
		file, err := problem.Load(problem.Input{Name: "f", Text: text, Sources: sources}, nil)
		if err != nil {
			check(err)
			return
		}
		for _, goal := range file.Goals {
			if goal.Err != nil {
				check(goal.Err)
			} else if len(goal.Sequents) == 0 || len(goal.Sequents[0].Right) == 0 {
				t.Fatalf("the goal on line %d is empty", goal.Line)
			}
		}
		for _, e := range file.Entries {
			if (e.Rule == nil) == (e.Tactic == nil) || e.Priority.Percent <= 0 || e.At("x").Line == 0 {
				t.Fatalf("the entry is %+v", e)
			}
			if e.Tactic != nil {
				checkCalls(t, file, e.Tactic)
			}
		}
	})
}

func checkCalls(t *testing.T, file *problem.File, tactic *problem.Tactic) {
	if tactic.Op == problem.Call && tactic.Name != "decide" && entry(file, tactic.Name).Name == "" {
		t.Fatalf("%q is called, but there is no such entry", tactic.Name)
	}
	for _, arg := range tactic.Args {
		checkCalls(t, file, arg)
	}
}
