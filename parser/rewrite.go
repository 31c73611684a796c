package parser

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

// An edit puts other text in the place of a stretch.
type edit struct {
	start, end int
	with       string
}

// A draft gathers the edits of one pass over a text. They may come in any order.
type draft struct {
	*reader
	edits []edit
	notes []Note
}

func (d *draft) replace(start, end int, with string) {
	d.edits = append(d.edits, edit{start, end, with})
}

// remark makes a note on the whole file. It is placed at once, since later passes move the text.
func (d *draft) remark(kind NoteKind, at int, format string, words ...string) {
	place := Word{file: &origin{written: d.file.written}, offset: d.file.offset(at)}
	note := place.Note(kind, format, words...)
	note.WholeFile = true
	d.notes = append(d.notes, note)
}

// goesOn reports whether a pass has more to do at an offset.
func (d *draft) goesOn(at int) bool { return at < len(d.text) && d.ctx.Err() == nil }

// A shift says where an edit lies before and after it is made.
type shift struct{ oldStart, oldEnd, newStart, newEnd int }

// apply returns the edited text. Of edits that overlap, the first holds.
func (d *draft) apply() (string, []shift) {
	slices.SortStableFunc(d.edits, func(a, b edit) int {
		return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.end, b.end))
	})
	var out strings.Builder
	out.Grow(len(d.text))
	shifts := make([]shift, 0, len(d.edits))
	copied := 0
	for _, e := range d.edits {
		if e.start < copied {
			continue
		}
		out.WriteString(d.text[copied:e.start])
		shifts = append(shifts, shift{e.start, e.end, out.Len(), out.Len() + len(e.with)})
		out.WriteString(e.with)
		copied = e.end
	}
	out.WriteString(d.text[copied:])
	return out.String(), shifts
}

// An origin places the offsets of a rewritten text in the file that the user wrote.
type origin struct {
	written *source.Text
	// text is the last rewriting, to which the offsets refer.
	text   string
	passes [][]shift
}

// offset undoes every pass. What an edit wrote stands where the edit began.
func (o *origin) offset(at int) int {
	for _, shifts := range slices.Backward(o.passes) {
		begun, _ := slices.BinarySearchFunc(shifts, at+1, func(s shift, at int) int { return cmp.Compare(s.newStart, at) })
		if begun == 0 {
			continue
		}
		if last := shifts[begun-1]; at < last.newEnd {
			at = last.oldStart
		} else {
			at += last.oldEnd - last.newEnd
		}
	}
	return at
}

func (o *origin) Line(at int) int { return o.written.Line(o.offset(at)) }

func (o *origin) ErrorAt(at int, cause string) *Error { return o.written.ErrorAt(o.offset(at), cause) }

// before returns the little that the user wrote on a line ahead of an offset.
func (o *origin) before(at int) string {
	const enough = 40
	end := o.offset(at)
	text := o.written.Body[max(end-enough, 0):end]
	return strings.TrimLeft(text[strings.LastIndexByte(text, '\n')+1:], " \t")
}
