package report_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/report"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func lines(count int, effect debugger.Effect) debugger.Result {
	var all []string
	for i := range count {
		all = append(all, fmt.Sprintf("line %d.", i+1))
	}
	return debugger.Result{Command: "why", Output: strings.Join(all, "\n"), Effect: effect}
}

func drawn(r *report.Report) string {
	a := screentest.Area(60, 7)
	r.Draw(a)
	return screentest.Text(a)
}

func TestScrolling(t *testing.T) {
	a := screentest.Area(60, 7)
	r := report.New("Why", lines(12, debugger.Report))
	r.Scroll(" ", a)
	screentest.Shows(t, drawn(r), "6-10 of 12", "line 6.", "!line 5.")
	r.Scroll("end", a)
	screentest.Shows(t, drawn(r), "8-12 of 12")
	r.Refill(lines(3, debugger.Report))
	screentest.Shows(t, drawn(r), "line 1.", "!scroll")
	if r.Scroll("down", a) {
		t.Error("a report that fits took a key")
	}
}

func TestALiveReportLeavesSpaceForStepping(t *testing.T) {
	if report.New("Why", lines(12, debugger.LiveReport)).Scroll(" ", screentest.Area(60, 7)) {
		t.Error("it took the key")
	}
}
