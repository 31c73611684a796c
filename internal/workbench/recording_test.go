package workbench

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
)

// This file was saved by the first release, and must open in every later one.
const version1 = "../../testdata/version-1.zrec"

func recorded(tb testing.TB) string {
	data, err := os.ReadFile(version1)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func openText(ctx context.Context, text string) (*Session, error) {
	return Open(ctx, Source{Input: problem.Input{Name: "r.zrec", Text: text}})
}

// sealed puts a body in an envelope with the right checksum.
func sealed(body string) string {
	return fmt.Sprintf(`{"format":"zippy-recording","version":1,"sha256":"%x","body":%s}`, sha256.Sum256([]byte(body)), body)
}

func bodyOf(text string) string {
	_, body, _ := strings.Cut(text, `"body":`)
	return strings.TrimSuffix(body, "}\n")
}

func TestVersion1OpensInEverySavedForm(t *testing.T) {
	forms := logictest.SavedForms(recorded(t))
	delete(forms, "tabs") // it changes the spaces inside strings, which is damage
	for form, data := range forms {
		text, err := source.Decode(form, data)
		if err != nil {
			t.Fatal(err)
		}
		s, err := openText(t.Context(), text)
		if err != nil {
			t.Errorf("%s: %v", form, err)
			continue
		}
		hand, hint, searched := s.Authorship()
		got := fmt.Sprint(s.Time.Step(), s.Time.End(), hand, hint, searched, s.Focus.At().ID(), " ", do(t, s, "breaks"), " / ", do(t, s, "focus start"), " / ", do(t, s, "delete; continue"))
		if want := "4 6 1 1 2 11 1 rule Assm / node 2, action, failed: ∨L 80% on A ⊢ (B → C) ∨ (A ∧ A) / step 6: Assm"; !strings.HasPrefix(got, want) || !strings.Contains(got, "proved") {
			t.Errorf("%s: %s", form, got)
		}
	}
}

func TestDamageIsNamed(t *testing.T) {
	good := recorded(t)
	forged := func(old, replacement string) string {
		if !strings.Contains(good, old) {
			t.Fatalf("the recording has no %q", old)
		}
		return sealed(strings.Replace(bodyOf(good), old, replacement, 1))
	}
	for want, text := range map[string]string{
		"cut short":              good[:len(good)/2],
		"checksum":               strings.Replace(good, `"step":4`, `"step":3`, 1),
		"format version 3":       strings.Replace(good, `"version":1`, `"version":3`, 1),
		"that of version 1":      strings.Replace(good, `"version":1`, `"version":2`, 1),
		"not a recording":        "goal p",
		"invalid character":      strings.Replace(good, `"steps":[`, `"steps":[x`, 1),
		"wrong number of steps":  forged(`"step":4`, `"step":40`),
		"step 1: step 7 made no": forged(`"steps":[0`, `"steps":[7`),
		`no rule "Nope"`:         forged(`"Assm"]`, `"Nope"]`),
		"never taken":            forged(`"changes":[{"step":2`, `"changes":[{"step":20`),
		"no such file":           forged(`"options":{`, `"options":{"rules":"../../testdata/branching.zippy",`),
	} {
		if _, err := openText(t.Context(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
}

// A later release may order its queue otherwise, or steer otherwise.
func TestRecordedStepsOutliveTheStrategy(t *testing.T) {
	path := filepath.Join(t.TempDir(), "r.zrec")
	for _, c := range []struct{ problem, flag, old, replacement, want string }{
		{"figure-1", "strategy=best-first", `"best-first"`, `"depth-first"`, "∨R"},
		{"p, q ⊢ p ∨ q", "rules=auto", `"2":"Assm#1"`, `"2":"Assm#2"`, "Assm"},
	} {
		do(t, open(t, c.problem, c.flag), "continue; save "+path)
		data, _ := os.ReadFile(path)
		if !strings.Contains(string(data), c.old) {
			t.Fatalf("no %s in %s", c.old, data)
		}
		s, err := openText(t.Context(), sealed(strings.Replace(bodyOf(string(data)), c.old, c.replacement, 1)))
		if err != nil {
			t.Fatal(err)
		}
		if o := outcomeOf(s.Work); o.Verdict != prover.Proved || !strings.Contains(do(t, s, "restart; goto 2"), "step 2: "+c.want) {
			t.Errorf("%s: %s, and %s", c.problem, o.Verdict, do(t, s, "goto 2"))
		}
	}
}

func TestARecordingStandsAlone(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"rules.zippy": "use paper\n", "p.zippy": "use \"rules.zippy\"\ngoal p ⊢ p ∧ p\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	path := filepath.Join(t.TempDir(), "r.zrec")
	do(t, reopen(t, filepath.Join(dir, "p.zippy")), "step; save "+path)
	if err := os.RemoveAll(dir); err != nil {
		t.Fatal(err)
	}
	if got := do(t, reopen(t, path), "continue"); !strings.Contains(got, "proved after 3") {
		t.Error(got)
	}
}

// FuzzRecording gives each body its checksum, so that it gets as far as being replayed.
func FuzzRecording(f *testing.F) {
	f.Add(bodyOf(recorded(f)))
	f.Add(`{"text":"p(a),p(b)|-p(?X)","options":{"rules":"auto"},"rules":["Assm#2","auto"],"steps":[0,0,0,1],"steered":{"1":"Assm"},"focus":[-1],"marks":{"a":[0,9]}}`)
	f.Fuzz(func(t *testing.T, body string) {
		ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second) // a rule set may spin
		defer cancel()
		for _, text := range []string{body, sealed(body)} {
			s, err := openText(ctx, text)
			if err != nil {
				continue
			}
			if err := s.Time.Now().Check(); err != nil {
				t.Fatal(err)
			}
			for _, line := range debugger.Split("tree; why; rewind; goto end; profile; proof") {
				s.Do(ctx, line)
			}
		}
	})
}
