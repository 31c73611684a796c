package screen

import (
	"errors"
	"io"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestInputComesBeforeARunAndARunBeforeTheScript(t *testing.T) {
	a := agenda{input: []tea.Msg{"key"}, next: "pause", script: []string{"why"}, busy: true}
	take := func(want string, wantOK bool) {
		t.Helper()
		if line, _, ok := a.takeWork(); line != want || ok != wantOK {
			t.Errorf("took %q, %t", line, ok)
		}
	}
	if _, ok := a.takeInput(); ok {
		t.Error("a key overtook the command of the key before it")
	}
	take("pause", true)
	take("", true)
	a.busy = false
	take("why", true)
	take("", false)
}

func TestARefusalIsRepeatedOnceWhenTheScriptEnds(t *testing.T) {
	a := agenda{script: []string{"step"}}
	a.noteRefusal("up", io.EOF)
	early := a.takeRefusal()
	a.takeWork()
	atEnd := a.takeRefusal()
	if again := a.takeRefusal(); early != nil || !errors.Is(atEnd, io.EOF) || again != nil {
		t.Errorf("got %v, then %v, then %v", early, atEnd, again)
	}
}
