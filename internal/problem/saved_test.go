package problem_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/parser"
)

func piped(data []byte) (*problem.File, error) {
	in, err := problem.Open("-", bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return problem.Load(in, nil)
}

func TestTypedGoalsInEverySavedForm(t *testing.T) {
	table, err := os.ReadFile("../../testdata/typed.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(row, "\t")
		want, err := parser.Formula(cells[1])
		if err != nil {
			t.Fatal(err)
		}
		for form, data := range logictest.SavedForms(cells[0]) {
			file, err := piped(data)
			if err != nil || len(file.Goals) != 1 || file.Goals[0].Err != nil {
				t.Errorf("%s, %s: %+v, %v", cells[0], form, file, err)
				continue
			}
			if got := file.Goals[0].Sequents[0].Formula(); got != want {
				t.Errorf("%s, %s: got %v; want %v", cells[0], form, got, want)
			}
		}
	}
}

func TestWholeFilesInEverySavedForm(t *testing.T) {
	for _, text := range []string{
		whole,
		"rule café 10%\n  ¬É |-\n  ---\n  |- É\npriority café 20%\ngoal naïve: thé ·\n ¬thé",
		"% Müller\nfof(a,axiom,\n p => 'é').\n/* end */",
	} {
		want, err := piped([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		for form, data := range logictest.SavedForms(text) {
			if got, err := piped(data); err != nil || meaning(got) != meaning(want) {
				t.Errorf("%.20q, %s: %+v, %v", text, form, got, err)
			}
		}
	}
}
