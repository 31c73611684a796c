package terminal

import (
	"bytes"
	"regexp"
	"strconv"
)

// A BackgroundMsg is the terminal's answer to [Keyboard.AskBackground].
type BackgroundMsg struct{ Dark bool }

const (
	backgroundQuestion = "\x1b]11;?\x1b\\"
	answerStart        = "\x1b]11;"
	// answerBody is bounded, so that an answer which never ends holds back few keys.
	answerBody = `[a-zA-Z0-9:/#]{0,40}`
)

var (
	wholeAnswer   = regexp.MustCompile(`\x1b\]11;` + answerBody + `(?:\a|\x1b\\)`)
	unendedAnswer = regexp.MustCompile(`\x1b\]11;` + answerBody + `\x1b?$`)
	answerColour  = regexp.MustCompile(`;rgba?:([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})`)
)

// sift parts input into keys, answers, and an end that may be the start of an answer.
func sift(input []byte) (keys []byte, answers [][]byte, undecided []byte) {
	answers = wholeAnswer.FindAll(input, -1)
	rest := wholeAnswer.ReplaceAll(input, nil)
	if at := unendedAnswer.FindIndex(rest); at != nil {
		return rest[:at[0]], answers, rest[at[0]:]
	}
	for n := len(answerStart) - 1; n > 0; n-- {
		if keys, cut := bytes.CutSuffix(rest, []byte(answerStart[:n])); cut {
			return keys, answers, rest[len(keys):]
		}
	}
	return rest, answers, nil
}

// readAnswer reports false for an answer that holds no colour.
func readAnswer(answer []byte) (BackgroundMsg, bool) {
	channels := answerColour.FindSubmatch(answer)
	if channels == nil {
		return BackgroundMsg{}, false
	}
	var luma float64
	for i, weight := range []float64{0.299, 0.587, 0.114} {
		digits := channels[i+1]
		value, _ := strconv.ParseUint(string(digits), 16, 16) // the pattern admits nothing else
		full := uint64(1)<<(4*len(digits)) - 1
		luma += weight * float64(value) / float64(full)
	}
	return BackgroundMsg{Dark: luma < 0.5}, true
}
