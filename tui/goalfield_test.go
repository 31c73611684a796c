package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestTheGoalFieldMakesRoomForANote(t *testing.T) {
	g := newGoalField(nil)
	plain := g.rows(80)
	g.edit(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("PvQ")})
	if !strings.HasPrefix(g.note, "PvQ is read as one name") || g.rows(80) <= plain {
		t.Errorf("the note is %q, in %d rows", g.note, g.rows(80))
	}
	g.edit(tea.KeyMsg{Type: tea.KeyBackspace})
	if g.note != "" || g.rows(80) != plain {
		t.Errorf("the note %q stays", g.note)
	}
}
