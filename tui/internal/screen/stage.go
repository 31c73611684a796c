package screen

import (
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/card"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/report"
	"github.com/zippy/zippy/tui/internal/treepane"
)

// A stage is what stands between the first line and the last.
type stage struct {
	panes   panes
	message pane.Notice
	// report, if not nil, stands below the panes or in their place.
	report *report.Report
	// dialog, if not nil, takes the keys and the place of the panes.
	dialog pane.Dialog
}

// mostMessageRows is how long a message may be before it gets a pane.
const mostMessageRows = 4

func (s *stage) say(text string) { s.message = pane.Notice{Text: text} }

// show puts a text in the message line or, if it is long, in a pane.
func (s *stage) show(title string, message pane.Notice, room fit.Room) {
	s.message = message
	if lines := s.messageLines(room); len(lines) > mostMessageRows {
		s.report = report.OfMessage(title, lines, message.Role)
		s.say("")
	}
}

func (s *stage) messageLines(room fit.Room) []string {
	if s.message.Text == "" {
		return nil
	}
	return room.Wrap(s.message.Text)
}

func (s *stage) showTree() {
	s.report = nil
	s.panes.zoom("off")
}

// A layout divides the screen above its last line. What is not shown has no size.
type layout struct {
	status, card, dialog, report, message canvas.Area
	panes                                 paneAreas
}

func (s *stage) layout(whole canvas.Area, d *display, snap *debugger.Snapshot) (l layout) {
	const (
		cardWidth           = 40
		leastBesideCard     = 124
		leastBesideDialog   = 110
		leastRowsOverReport = 8
	)
	lessonCard := snap.Lesson
	var body canvas.Area
	l.status, body = whole.Cut(1)
	body, l.message = body.Cut(body.H - s.messageHeight(body, d))
	switch {
	case lessonCard == nil:
	case body.W >= leastBesideCard:
		l.card, body = body.Split(cardWidth)
	default:
		l.card, body = body.Cut(min(card.Height(lessonCard, body), body.H/2))
	}
	switch {
	case s.dialog != nil && s.dialog.BesideTree() && body.W >= leastBesideDialog:
		l.panes[treePane], l.dialog = body.Split(body.W / 2)
	case s.dialog != nil && s.dialog.BesideTree() && snap.View == debugger.Fitch:
		l.panes[treePane], l.dialog = besidePage(body, snap)
	case s.dialog != nil:
		l.dialog = body
	case s.report == nil:
		l.panes = s.panes.divide(body, snap)
	case body.H-s.report.Height() >= leastRowsOverReport:
		body, l.report = body.Cut(body.H - max(s.report.Height(), 4))
		l.panes = s.panes.divide(body, snap)
	default:
		l.report = body
	}
	return l
}

// besidePage keeps the Fitch form in sight of a dialog, on a screen too narrow for the tree.
// It goes above the dialog if beside it most lines would wrap.
func besidePage(body canvas.Area, snap *debugger.Snapshot) (page, dialog canvas.Area) {
	const leastWidth, leastHeight = 76, 16
	page, dialog = body.Split(body.W * 9 / 20)
	legible := 2*treepane.PageHeight(page, snap) <= 3*treepane.PageHeight(body, snap)
	switch {
	case body.W >= leastWidth && (legible || body.H < leastHeight):
		return page, dialog
	case body.H >= leastHeight:
		return body.Cut(body.H / 2)
	}
	return body.Cut(0)
}

// messageHeight reserves rows where there are some to spare, so that a short message moves nothing.
func (s *stage) messageHeight(body canvas.Area, d *display) int {
	reserved := 1
	if d.height >= 30 {
		reserved = 2
	} else if d.height < 8 {
		reserved = 0
	}
	wanted := max(len(s.messageLines(d.textRoom())), reserved)
	return min(wanted, max(body.H/3, 1))
}

func (s *stage) draw(l layout, room fit.Room, snap *debugger.Snapshot) {
	l.message.Padded().Lines(0, s.messageLines(room), s.message.Role)
	if l.card.H > 0 {
		card.Draw(l.card, snap.Lesson)
	}
	if l.dialog.H > 0 {
		s.dialog.Draw(l.dialog)
	}
	if l.report.H > 0 {
		s.report.Draw(l.report)
	}
	s.panes.draw(l.panes, snap, s.dialog == nil)
}
