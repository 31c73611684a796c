package screen

import "time"

// backgroundPatience is how long the first frame waits for the terminal to tell
// its background. A later answer still takes effect.
const backgroundPatience = 150 * time.Millisecond

// A backgroundOverdueMsg ends that wait.
type backgroundOverdueMsg struct{}

// askBackground reports whether it has asked, which it does only if the answer matters.
func (m *model) askBackground() bool {
	return m.display.dependsOnBackground() && m.loop.keyboard.AskBackground()
}
