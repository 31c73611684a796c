package problem_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
)

// page returns a page of the manual, and the first two cells of each row of its table of readings.
func page(t *testing.T, name string) (text string, readings [][2]string) {
	t.Helper()
	data, err := os.ReadFile("../../docs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	text = strings.ReplaceAll(string(data), `\|`, "|")
	_, table, _ := strings.Cut(text, "| Read as |")
	table, _, _ = strings.Cut(table, "\n\n")
	for _, row := range regexp.MustCompile("(?m)^\\| `(.*?)` \\| `(.*?)` \\|").FindAllStringSubmatch(table, -1) {
		readings = append(readings, [2]string{row[1], row[2]})
	}
	if len(readings) == 0 {
		t.Fatalf("%s has no table of readings", name)
	}
	return text, readings
}

func TestTheManualsExamplesAreTrue(t *testing.T) {
	for name, frame := range map[string][2]string{"language.md": {"%s", "%s"}, "tptp.md": {"fof(a,conjecture,%s).", "⊢ %s"}} {
		text, readings := page(t, name)
		for _, reading := range readings {
			var got []string
			for _, s := range load(t, fmt.Sprintf(frame[0], reading[0]), "").Goals[0].Sequents {
				got = append(got, s.String())
			}
			if strings.Join(got, " ; ") != fmt.Sprintf(frame[1], reading[1]) {
				t.Errorf("%s: %s is read as %s", name, reading[0], got)
			}
		}
		for _, block := range regexp.MustCompile("(?s)```(zippy|tptp)\n(.*?)```").FindAllStringSubmatch(text, -1) {
			if file := load(t, block[2], ""); file.TPTP != (block[1] == "tptp") || len(file.Goals) != 1 || file.Goals[0].Err != nil {
				t.Errorf("%s: an example has the goals %v", name, file.Goals)
			}
		}
	}
}

func TestTheManualsSpellingsAgree(t *testing.T) {
	text, _ := page(t, "language.md")
	for row, frame := range map[string]string{
		"not": "%s p", "and": "p %s q", "or": "p %s q", "implies": "p %s q", "iff": "p %s q", "turnstile": "p %s q", "true": "%s", "false": "%s",
	} {
		_, line, _ := strings.Cut(text, "\n| "+row+" | ")
		line, _, _ = strings.Cut(line, "\n")
		spellings := regexp.MustCompile("`(.+?)`").FindAllStringSubmatch(line, -1)
		want := "[" + fmt.Sprintf(strings.Replace(frame, "%s p", "%sp", 1), spellings[0][1]) + "]"
		for _, spelling := range spellings {
			got := fmt.Sprint(load(t, fmt.Sprintf(frame, spelling[1]), "").Goals[0].Sequents)
			if strings.Replace(got, "[⊢ ", "[", 1) != want {
				t.Errorf("%s is read as %s; want %s", spelling[1], got, want)
			}
		}
	}
}
