package workbench

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/atomicfile"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/logic"
)

// A journal keeps a sheet's work in the state folder as it is made: a recording
// for each goal, named by the goal's content. So an edit to the sheet, or another
// program at work on it, disturbs no goal but its own.
type journal struct {
	dir string
	// seen has each file as this program last read or wrote it.
	seen map[string]os.FileInfo
	// notice says what was resumed.
	notice string
	// failed says that the user has been told that work cannot be kept.
	failed bool
}

// A journalEntry is what the journal knows of the work on one goal.
type journalEntry struct {
	written      stamp
	writtenFocus int
	// resumed says that the work came from the journal, and replaces that it is to take the place of work there.
	resumed, replaces bool
}

// longSearch is how many steps make a search too long to write out after every command.
const longSearch = 10_000

// A stamp changes whenever work has to be written again.
type stamp struct {
	moment timeline.Moment
	byUser int
	help   recording.Help
	claim  *logic.Model
	marks  string
}

func stampOf(w *debugger.Work) stamp {
	s := stamp{byUser: w.Time.ByUser(), help: helpOn(w), claim: benchOf(w).claim}
	if byUser(w) {
		s.marks = fmt.Sprint(w.Marks)
	}
	if byUser(w) && w.Time.End() <= longSearch {
		s.moment = w.Time.Moment()
	}
	return s
}

// goalKeys names each goal of a file by its content, its logic and its rule set.
// Goals that are alike are told apart by their order.
func goalKeys(file *problem.File) []string {
	rules, _, _ := strings.Cut(file.Options.Rules, "+") // a rule added to a sheet leaves its work good
	keys := make([]string, len(file.Goals))
	earlier := map[[sha256.Size]byte]int{}
	for i, goal := range file.Goals {
		sum := sha256.Sum256(fmt.Appendf(nil, "%v %q %t %q", file.Options.Logic, rules, file.Unassisted, goal.Sequents))
		earlier[sum]++
		keys[i] = fmt.Sprintf("%x-%d%s", sum[:12], earlier[sum], files.RecordingSuffix)
	}
	return keys
}

// Resume brings back the work by hand that the state folder has on a problem
// file's goals, and keeps it there from now on. It leaves alone a recording, and
// whatever is not on disk. What cannot be resumed is put aside, and reported in the heading.
func (s *Session) Resume(ctx context.Context) {
	b := benchOf(s.Work)
	state, err := atomicfile.StateDir()
	if err != nil || b.source.Path == "" {
		return
	}
	j := &journal{dir: filepath.Join(state, "sheets"), seen: map[string]os.FileInfo{}}
	b.sheet.journal = j
	resumed := 0
	var faults []string
	for goal, key := range goalKeys(b.file) {
		work, err := j.read(ctx, b, goal, filepath.Join(j.dir, key))
		if ctx.Err() != nil {
			return
		}
		if err != nil {
			faults = append(faults, fmt.Sprintf("The work on goal %d was not resumed: %v", goal+1, err))
		} else if work != nil && byUser(work) {
			resumed++
		}
	}
	if resumed > 0 {
		j.notice = fmt.Sprintf(`Resumed your work on %s; the command "afresh all" starts again.`, english.Count(resumed, "goal"))
	}
	j.notice = fit.Stack(j.notice, fit.Stack(faults...))
	b = benchOf(b.sheet.works[b.source.Goal])
	if work, err := b.workOn(b.catalogue().Suggested()); err == nil {
		s.SwitchTo(work)
	}
}

// read adds a goal's stored work to b's sheet. It returns nil if there is none.
func (j *journal) read(ctx context.Context, b *bench, goal int, path string) (*debugger.Work, error) {
	info, err := os.Stat(path)
	if err != nil || b.file.Goals[goal].Err != nil {
		return nil, nil
	}
	work, err := b.newWorkOn(goal)
	if err != nil {
		return nil, err
	}
	rec, err := recording.Read(path)
	if err == nil {
		err = restore(ctx, work, rec.Work, b.first.Options.MaxMemory)
	}
	if err != nil && ctx.Err() == nil {
		b.sheet.help[goal] = rec.AllHelp()
		_, _ = b.newWorkOn(goal) // as it did just now
		return nil, retire(path)
	}
	j.seen[path] = info
	work.Unsaved = work.Time.Step() < work.Time.End()
	resumed := benchOf(work)
	resumed.resumed = true
	resumed.ranDecide = len(decideSteps(work)) > 0
	resumed.written = stampOf(work)
	resumed.writtenFocus = work.Focus.At().ID()
	return work, err
}

// retire moves a file out of the journal, and returns the error that says so.
func retire(path string) error {
	aside, err := recording.MoveAside(path)
	if err != nil {
		return err
	}
	return fmt.Errorf("it is damaged, or does not fit these rules, and went into %s", source.Visible(aside))
}

// keep writes what has changed on any goal, and returns what the user should know
// of that. A move of w's focus alone is written only when leaving.
func (j *journal) keep(w *debugger.Work, leaving bool) string {
	var notes []string
	for _, work := range benchOf(w).sheet.works {
		b, now, focus := benchOf(work), stampOf(work), work.Focus.At().ID()
		moved := byUser(work) && focus != b.writtenFocus && (leaving || work != w)
		if now == b.written && !moved && !b.replaces {
			continue
		}
		note, err := j.write(work)
		if err != nil && !j.failed {
			note = fmt.Sprintf(`Your work will not be resumed, so "save" it: %v`, err)
		}
		j.failed = err != nil
		if err == nil {
			b.written, b.writtenFocus, b.replaces = now, focus, false
		}
		notes = append(notes, note)
	}
	return fit.Stack(notes...)
}

func (j *journal) write(w *debugger.Work) (note string, err error) {
	b := benchOf(w)
	path := filepath.Join(j.dir, goalKeys(b.file)[indexOf(w)])
	if !byUser(w) && !helpOn(w).Any() && j.seen[path] == nil {
		return "", nil
	}
	rec, err := goalRecording(context.Background(), w)
	if err != nil {
		return "", err
	}
	if !byUser(w) || w.Time.End() > longSearch {
		rec.DropSearch()
	}
	if err := os.MkdirAll(j.dir, 0o700); err != nil {
		return "", atomicfile.Explain(j.dir, err)
	}
	unlock := atomicfile.Lock(filepath.Join(j.dir, "lock"))
	defer unlock()
	if j.changedElsewhere(path) {
		theirs, _ := recording.Read(path) // Replace puts aside one that cannot be read
		if theirs.ByUser() && !rec.ByUser() {
			theirs.SetHelp(theirs.AllHelp().With(rec.AllHelp()))
			return "", theirs.Write(path)
		}
		rec.SetHelp(rec.AllHelp().With(theirs.AllHelp()))
		note, err = rec.Replace(path)
	} else {
		err = rec.Write(path)
	}
	if err == nil {
		j.seen[path], err = os.Stat(path)
	}
	return note, err
}

func (j *journal) changedElsewhere(path string) bool {
	info, err := os.Stat(path)
	seen := j.seen[path]
	return err == nil && (seen == nil || !os.SameFile(seen, info) || !seen.ModTime().Equal(info.ModTime()))
}

// Leave writes the last of a resumable sheet's work, and says that it will be resumed.
func (s *Session) Leave() string {
	b := benchOf(s.Work)
	j := b.sheet.journal
	if j == nil {
		return ""
	}
	note := j.keep(s.Work, true)
	if j.failed || !slices.ContainsFunc(b.sheet.all(s.Work), byUser) {
		return note
	}
	return fit.Stack(note, fmt.Sprintf("Opening %s again resumes your work.", source.Visible(b.source.Path)))
}
