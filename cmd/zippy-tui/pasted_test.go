package main

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

func TestPastedFilesGetTheirVerdicts(t *testing.T) {
	const dir = "../../testdata/pasted/"
	table, err := os.ReadFile(dir + "expected.tsv")
	if err != nil {
		t.Fatal(err)
	}
	verdict := regexp.MustCompile(`"verdict":"(\w+)"`)
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(row, "\t")
		out, _ := exec.Command("zippy-tui", "prove", "--json", dir+cells[0]).Output() // the exit code follows from the verdicts
		var got []string
		for _, found := range verdict.FindAllSubmatch(out, -1) {
			got = append(got, string(found[1]))
		}
		if strings.Join(got, ",") != cells[1] {
			t.Errorf("%s gets %v; want %s", cells[0], got, cells[1])
		}
	}
}
