package batch

import (
	"fmt"
	"io"
	"time"

	bar "github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"
)

// progressBar is a bar on the last line of a terminal.
type progressBar struct {
	out   io.Writer // nil if there is no terminal
	bar   bar.Model
	began time.Time
	done  float64
	shown bool
}

func newProgressBar(c Config) *progressBar {
	p := &progressBar{began: time.Now()}
	if c.Progress != nil {
		p.out, p.bar = c.Progress, bar.New(bar.WithWidth(min(c.Text.Width/2, 40)), bar.WithColorProfile(termenv.Ascii))
		if c.Text.ASCII {
			p.bar.Full, p.bar.Empty = '#', '.'
		}
	}
	return p
}

func (p *progressBar) draw() {
	if p.out != nil {
		fmt.Fprintf(p.out, "\r%s  %.0fs\x1b[K", p.bar.ViewAs(p.done), time.Since(p.began).Seconds())
		p.shown = true
	}
}

func (p *progressBar) clear() {
	if p.shown {
		fmt.Fprint(p.out, "\r\x1b[K")
		p.shown = false
	}
}
