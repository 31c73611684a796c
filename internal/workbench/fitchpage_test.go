package workbench

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/subject"
)

func TestThePageMarksScopeAndWhatIsNew(t *testing.T) {
	ctx := context.Background()
	s, err := Open(ctx, Source{Input: problem.Inline("use fitch\ngoal p ∨ q, p → r ⊢ q ∨ r")})
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{"view fitch", "apply ∨E", "apply →E", "move down"} {
		if r := s.Do(ctx, line); r.Err != nil {
			t.Fatalf("%s: %v", line, r.Err)
		}
	}
	rows := s.Session.Snapshot().Page().Rows(s.Text)
	for what, c := range map[string]struct {
		holds func(subject.Row) bool
		want  []string
	}{
		"current":  {func(r subject.Row) bool { return r.Current }, []string{"7"}},
		"in scope": {func(r subject.Row) bool { return !r.OutOfScope }, []string{"1", "2", "6", "7"}},
		"added":    {func(r subject.Row) bool { return r.Added }, []string{"4", "5"}},
	} {
		var got []string
		for _, row := range rows {
			if row.Numbered && c.holds(row) {
				got = append(got, strings.Fields(row.Margin)[0])
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: lines %v, want %v, of\n%s", what, got, c.want, pageText(s.Session))
		}
	}
}
