package diagnose

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/text/fit"
)

func TestACrowdedFileTellsEachFailureOnce(t *testing.T) {
	var out strings.Builder
	p := Printer{Out: &out, Room: fit.Room{Width: 80}, Crowded: true}
	lack := []Finding{{Kind: Missing, Cause: "Nothing gives b.", Rules: []string{"r", "s"}, Node: 5, Step: 1}}
	for _, r := range []Result{
		{Problem: "one", Goal: "a", Outcome: "stuck", Steps: 1, Goals: 2, Distinct: 2, Findings: lack},
		{Problem: "two", Goal: "c", Outcome: "proved"},
		{Problem: "three\x1b", Goal: "a", Outcome: "stuck", Steps: 1, Goals: 2, Distinct: 1, Findings: lack},
	} {
		if err := p.Print(r); err != nil {
			t.Fatal(err)
		}
	}
	if err := p.EndFile("file"); err != nil {
		t.Fatal(err)
	}
	got := out.String()
	for _, once := range []string{
		"one: stuck\n", "  1. missing: Nothing gives b.\n     rules: r > s\n     at node 5, step 1\n", "2 goals (1 distinct)",
		"The findings are those of one.", "file: of 3 searches, 2 stuck, 1 proved. Not listed: 1 proved without remark.",
	} {
		if strings.Count(got, once) != 1 {
			t.Errorf("want %q once in\n%s", once, got)
		}
	}
	if strings.Contains(got, "two") || strings.Contains(got, "\x1b") {
		t.Errorf("the proved search, or an escape, is in\n%q", got)
	}
}

func TestListsInJSONAreNeverNull(t *testing.T) {
	var out strings.Builder
	p := Printer{Out: &out, JSON: true}
	for _, r := range []Result{{}, {Findings: []Finding{{}}}} {
		if err := p.Print(r); err != nil {
			t.Fatal(err)
		}
	}
	if got := out.String(); !strings.Contains(got, `"findings":[]`) || !strings.Contains(got, `"rules":[]`) {
		t.Error(got)
	}
}
