package problem_test

import (
	"testing"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/parser"
)

func open(tb testing.TB, arg string) *problem.File {
	tb.Helper()
	in, err := problem.Open(arg, nil)
	if err != nil {
		tb.Fatal(source.Detail(err))
	}
	file, err := problem.Load(in, nil)
	if err != nil {
		tb.Fatal(source.Detail(err))
	}
	return file
}

func TestBuiltInFilesLoad(t *testing.T) {
	for _, name := range library.Rules.Names() {
		if file := open(t, name); len(file.Entries) == 0 || len(file.Goals) > 0 || file.Options.Rules != name {
			t.Errorf("%s: %d rules, %d goals, called %q", name, len(file.Entries), len(file.Goals), file.Options.Rules)
		}
	}
	for _, name := range library.Examples.Names() {
		file := open(t, name)
		if len(file.Goals) == 0 || file.Name != name {
			t.Errorf("%s: %d goals, called %q", name, len(file.Goals), file.Name)
		}
		for _, goal := range file.Goals {
			if goal.Err != nil {
				t.Error(source.Detail(goal.Err))
			}
		}
	}
}

func TestCorpusLoadsAndReadsBack(t *testing.T) {
	for _, c := range logictest.Corpus(t) {
		file := open(t, c.Path)
		if !file.TPTP || file.NoConjecture || len(file.Goals) != 1 || file.Name+".p" != c.Name {
			t.Fatalf("%s is loaded as %+v", c.Name, file)
		}
		goal := file.Goals[0].Sequents[0]
		if again, err := parser.Goals(goal.String()); err != nil || !again[0].Equal(goal) {
			t.Errorf("%s does not read back: %v", c.Name, err)
		}
	}
}

func BenchmarkCorpus(b *testing.B) {
	corpus := logictest.Corpus(b)
	for b.Loop() {
		for _, c := range corpus {
			open(b, c.Path)
		}
	}
}
