package recording

import (
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/timeline"
)

// Replace is [Recording.Write] that loses no work by hand. If the old file has
// any that r lacks, it is first put aside, and the note says where.
func (r Recording) Replace(path string) (note string, err error) {
	note, err = r.spare(path)
	if err != nil {
		return "", fmt.Errorf("%s may hold other work by hand, and could not be put aside; choose another name (%w)", source.Visible(path), err)
	}
	return note, r.Write(path)
}

func (r Recording) spare(path string) (note string, err error) {
	info, err := os.Stat(path)
	replacesData := err == nil && info.Mode().IsRegular() && info.Size() > 0
	if !replacesData {
		return "", nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	reason := "held other work by hand"
	old, err := decodeBytes(path, data)
	if err != nil {
		reason = "could not be read"
	} else if r.includes(old) {
		return "", nil
	}
	aside, err := putAside(data)
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("The old %s %s, and went into %s", source.Visible(path), reason, source.Visible(aside)), nil
}

// Read reads the recording in a file.
func Read(path string) (Recording, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Recording{}, err
	}
	return decodeBytes(path, data)
}

// MoveAside moves a file to where [Recording.PutAside] writes, and returns its new path.
func MoveAside(path string) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	aside, err := putAside(data)
	if err != nil {
		return "", err
	}
	return aside, os.Remove(path)
}

// DropSearch drops the steps after the last that the user chose, and remembers that there were some.
func (r *Work) DropSearch() {
	help, last := r.AllHelp(), r.lastByUser()
	r.Steps = r.Steps[:last*numbersPerStep]
	r.Step = min(r.Step, last)
	r.Changes = slices.DeleteFunc(r.Changes, func(c Change) bool { return c.Step > last || last == 0 })
	maps.DeleteFunc(r.Steered, func(step int, _ string) bool { return step > last })
	if last == 0 {
		r.Focus, r.Marks, r.Breakpoints = nil, nil, nil
	}
	r.SetHelp(help)
}

func decodeBytes(name string, data []byte) (Recording, error) {
	text, err := source.Decode(name, data)
	if err != nil {
		return Recording{}, err
	}
	return Decode(text)
}

// includes reports whether r has all of old's work by hand, on every goal.
func (r Recording) includes(old Recording) bool {
	sameText := r.Text == old.Text && agree(r.Sources, old.Sources)
	works := map[int]Work{}
	for _, w := range r.Works() {
		works[w.Goal] = w
	}
	for _, was := range old.Works() {
		if was.ByUser() && (!sameText || !works[was.Goal].includes(was)) {
			return false
		}
	}
	return true
}

// agree reports whether sources has each of the old ones, unchanged.
func agree(sources, old map[string]string) bool {
	for name, text := range old {
		if sources[name] != text {
			return false
		}
	}
	return true
}

// ByUser reports whether the work has a claim, or a step by hand or by hint.
func (r Work) ByUser() bool { return r.lastByUser() > 0 || len(r.Claim) > 0 }

// includes reports whether r has old's claim, and begins with all of old's steps up to the last that its user chose.
func (r Work) includes(old Work) bool {
	chosen := old.lastByUser()
	keepsClaim := len(old.Claim) == 0 || reflect.DeepEqual(r.Claim, old.Claim)
	if !keepsClaim || r.Options["logic"] != old.Options["logic"] || r.length() < chosen {
		return false
	}
	for i := range chosen {
		if r.step(i) != old.step(i) {
			return false
		}
	}
	return true
}

// lastByUser returns the number of the last step by hand or by hint, or 0.
func (r Work) lastByUser() int {
	n := r.length()
	for n > 0 && r.step(n-1).by == timeline.BySearch {
		n--
	}
	return n
}

// A namedStep means the same in any recording of a problem.
type namedStep struct {
	from, place int32
	rule        string
	by          timeline.Author
}

func (r Work) length() int { return len(r.Steps) / numbersPerStep }

// step counts from 0. A rule that the recording does not list has no name.
func (r Work) step(i int) namedStep {
	numbers := r.Steps[i*numbersPerStep:]
	step := namedStep{from: numbers[0], place: numbers[1], by: timeline.Author(numbers[3])}
	if rule := int(numbers[2]); rule >= 0 && rule < len(r.Rules) {
		step.rule = r.Rules[rule]
	}
	return step
}
