package recording

import "github.com/zippy/zippy/internal/timeline"

// Help says what the user was shown of a goal's answer before finishing it.
// Undoing a step does not take it back.
type Help struct {
	// Hint says that one was given, whether or not it was followed.
	Hint bool `json:"hint,omitempty"`
	// Countermodel says that one was shown, of the goal or of a subgoal.
	Countermodel bool `json:"countermodel,omitempty"`
	DeadEnds     bool `json:"dead_ends,omitempty"`
	// Search says that the search took a step, or that the decision procedure was run.
	Search bool `json:"search,omitempty"`
}

// Any reports whether there was help of any kind.
func (h Help) Any() bool { return h != Help{} }

// With returns the help that is in either.
func (h Help) With(more Help) Help {
	return Help{h.Hint || more.Hint, h.Countermodel || more.Countermodel, h.DeadEnds || more.DeadEnds, h.Search || more.Search}
}

// Names lists the kinds of help, by the names that they have in a recording.
func (h Help) Names() []string {
	var names []string
	add := func(given bool, name string) {
		if given {
			names = append(names, name)
		}
	}
	add(h.Hint, "hint")
	add(h.Countermodel, "countermodel")
	add(h.DeadEnds, "dead_ends")
	add(h.Search, "search")
	return names
}

// AllHelp returns the help that is stored, and that which the steps show.
func (r Work) AllHelp() Help { return r.Help.With(r.evidentHelp()) }

// SetHelp stores what the steps do not show, so that version 1 serves where it
// can. It is to be called once the steps and the claim are set.
func (r *Work) SetHelp(h Help) {
	evident := r.evidentHelp()
	h.Hint = h.Hint && !evident.Hint
	h.Search = h.Search && !evident.Search
	r.Help = h
}

// evidentHelp is none beside a claim, since the steps may have come after that.
func (r Work) evidentHelp() Help {
	var h Help
	if len(r.Claim) > 0 {
		return h
	}
	for i := range r.length() {
		by := r.step(i).by
		h.Hint = h.Hint || by == timeline.ByHint
		h.Search = h.Search || by == timeline.BySearch
	}
	return h
}
