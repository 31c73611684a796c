package tui

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/opener"
	"github.com/zippy/zippy/tui/internal/screentest"
)

// exploreLogs opens example logs as one file.
func exploreLogs(t *testing.T, names ...string) screentest.Driver {
	t.Helper()
	var text string
	for _, name := range names {
		example, _ := library.Logs.Find(name)
		text += example.Text
	}
	s, err := opener.Opener{Stdin: strings.NewReader(text)}.Open(t.Context(), "-")
	if err != nil {
		t.Fatal(err)
	}
	return screentest.Drive(Config{Session: s, Pick: true}.screen(), 80, 24)
}

func TestLogFrames(t *testing.T) {
	logictest.Golden(t, "../testdata/frames/log.txt", exploreLogs(t, "coq-missing").Press("space space").Text()+"\n")
	logictest.Golden(t, "../testdata/frames/log-searches.txt", exploreLogs(t, "lean-missing", "coq-missing", "aesop-missing").Text()+"\n")
}

func TestEveryKeyOfAProblemIsSafeOnALog(t *testing.T) {
	m := exploreLogs(t, "aesop-missing", "coq-missing")
	m.Press("enter > enter esc r H p M d w esc W esc P esc v v v 4 F B $ o a ] t x z :apply enter")
	if text := m.Text(); !strings.Contains(text, `no command "apply" for a log`) {
		t.Error(text)
	}
	if text := m.Press("Q end enter").Text(); !strings.Contains(text, " log ·") {
		t.Errorf("the start screen's last row is not a log:\n%s", text)
	}
}
