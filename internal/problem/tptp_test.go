package problem_test

import (
	"fmt"
	"testing"
)

func TestTPTPRoles(t *testing.T) {
	for text, want := range map[string]string{
		"fof(c,conjecture,p). fof(a,axiom,q).":                        "q ⊢ p false",
		"fof(c,conjecture,p). fof(d,conjecture,'q').":                 "⊢ p ∧ q false",
		"cnf(a,axiom,p). cnf(c,negated_conjecture,~p).":               "p, ¬p ⊢ ⊥ true",
		"fof(t,type,p). fof(a,lemma,q). fof(b,plain,'q').":            "q ⊢ ⊥ true",
		"fof(a,hypothesis,a). fof(b,definition,b). fof(c,theorem,c).": "a, b, c ⊢ ⊥ true",
		"fof(a,assumption,a). fof(b,corollary,b). fof(c,question,c).": "a, b ⊢ c false",
	} {
		file := load(t, text, "")
		if got := fmt.Sprint(file.Goals[0].Sequents[0], file.NoConjecture); got != want || !file.TPTP || !file.DefaultRules {
			t.Errorf("%s: got %s; want %s", text, got, want)
		}
	}
}

func TestTPTPIncludes(t *testing.T) {
	files := map[string]string{
		"select.p": "include('all.ax',[b,'c']). include('all.ax',[]).",
		"all.ax":   "fof(a,axiom,a). fof('b',axiom,b). include('more.ax').",
		"more.ax":  "fof(c,conjecture,c). fof(d,axiom,d).",
		"twice.p":  "include('0.ax').",
		"60.ax":    "fof(a,conjecture,a).",
	}
	for i := range 60 {
		files[fmt.Sprint(i, ".ax")] = fmt.Sprintf("include('%d.ax'). include('%[1]d.ax').", i+1)
	}
	for name, text := range project {
		files[name] = text
	}
	folder(t, files)
	t.Setenv("TPTP", "tptp")
	for name, want := range map[string]string{"select.p": "b ⊢ c", "twice.p": "⊢ a", "work/main.p": "b, a, local ⊢ c"} {
		if file, err := openAndLoad(name, ""); err != nil || file.Goals[0].Sequents[0].String() != want {
			t.Errorf("%s: got %+v, %v; want %s", name, file, err, want)
		}
	}
}

func TestTPTPFaults(t *testing.T) {
	folder(t, map[string]string{
		"cycle.p": "include('a.ax').", "a.ax": "include('cycle.p').", "b.ax": "fof(first,axiom,p).", "comment.p": "% nothing",
		"many.p": "include('gone.ax').\ninclude('b.ax',[frist]).\nfof(a,axoim,p).\nfof(a,unknown,p).\nfof(a,logic,p).\ncnf(a,axiom,p(X)).",
	})
	for name, want := range map[string][]string{
		"cycle.p":   {"a.ax:1:9: these files include each other in a cycle: cycle.p → a.ax → cycle.p"},
		"comment.p": {"comment.p: the file holds no formula"},
		"many.p": {
			`many.p:1:9: there is no file "gone.ax" beside this one or under $TPTP`,
			`many.p:2:17: "b.ax" has no formula "frist" (did you mean "first"?)`,
			`many.p:3:7: there is no role "axoim" (did you mean "axiom"?)`,
			`many.p:4:7: the role "unknown"`,
			`many.p:5:7: a formula with the role "logic"`,
			`many.p:6:15: "X" is a variable`,
		},
	} {
		_, err := openAndLoad(name, "")
		wantErrors(t, err, want...)
	}
}
