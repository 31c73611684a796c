package problem

import "github.com/zippy/zippy/parser"

// goalNotes returns the notes that bear on a goal statement alone, and gives the others to the file.
func (l *loader) goalNotes(s parser.Statement) []parser.Note {
	var own []parser.Note
	for _, note := range s.Notes {
		if note.WholeFile {
			l.file.Notes = append(l.file.Notes, note)
		} else {
			own = append(own, note)
		}
	}
	return own
}

// MostNotes is how many notes of one kind are shown for a file.
const MostNotes = 5
