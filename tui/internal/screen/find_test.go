package screen_test

import (
	"regexp"
	"testing"

	"github.com/zippy/zippy/tui/internal/screen"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestFindAndWhyNotWithNoLogic(t *testing.T) {
	for keys, want := range map[string][]string{
		"c /ALV enter":                 {"nothing among", "!★"},
		"c /alv enter":                 {`for the text "alv"`, "★"},
		"c /alv enter esc":             {"!★", "!match"},
		"c /alv enter / enter":         {"!★"},
		"c /alv enter esc n":           {"★"},
		"c /alv enter L esc":           {"★", "!enter open"},
		"c /alv enter L home enter":    {"match 1 of", "!enter open"},
		"c /alv enter &":               {"filtered"},
		"c /alv enter & &":             {"!filtered", "★"},
		"c /alv enter & esc":           {"!filtered"},
		"c /alv enter 0":               {"1 match"},
		"c /alv enter 0 :forget enter": {"1 match"},
		"c v v /alv enter":             {"Map", "★"},
		"&":                            {"give a pattern first"},
		"W":                            {"nearest misses on count 7", "in the queue: "},
		"space g W":                    {"fired here: lower"},
	} {
		t.Run(keys, func(t *testing.T) {
			d := screentest.Drive(screen.Config{Session: screentest.Session(t, 7)}, 130, 30)
			screentest.Shows(t, d.Press(keys).Text(), want...)
		})
	}
}

func TestTheTextFoundIsUnderlined(t *testing.T) {
	d := screentest.Drive(screen.Config{Session: screentest.Session(t, 7)}, 130, 30)
	frame := d.Press("/alv enter").View()
	if !regexp.MustCompile(`\x1b\[4[;0-9]*malv\x1b\[0m`).MatchString(frame) {
		t.Errorf("alv alone is not underlined in %q", frame)
	}
}
