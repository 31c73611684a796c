package tree

import (
	"hash/maphash"
	"strings"
	"sync"

	"github.com/zippy/zippy/internal/text/term"
)

// Sides splits the text as [term.Sides] does. A text with no turnstile is its
// own one conclusion.
func (t Text) Sides() Sides {
	const long = 1 << 10
	if len(t.Written) < long {
		return splitText(t.Written)
	}
	return longTexts.sides(t.Written)
}

func splitText(written string) Sides {
	hypotheses, conclusions, ok := term.Sides(written)
	if !ok {
		return Sides{Hypotheses: textTerms{}, Conclusions: wholeText{Text{Written: written}}}
	}
	return Sides{Hypotheses: newTextTerms(hypotheses), Conclusions: newTextTerms(conclusions), Turnstile: true}
}

// longTexts saves each frame from splitting the long goals of the last one again.
var longTexts sidesCache

// A sidesCache forgets everything when it is full.
type sidesCache struct {
	mutex sync.Mutex
	known map[string]Sides
	bytes int
}

func (c *sidesCache) sides(written string) Sides {
	const mostBytes = 64 << 20
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if sides, ok := c.known[written]; ok {
		return sides
	}
	if c.known == nil || c.bytes > mostBytes {
		c.known = map[string]Sides{}
		c.bytes = 0
	}
	sides := splitText(written)
	c.known[written] = sides
	const bytesPerTerm = 24
	c.bytes += len(written) + bytesPerTerm*(sides.Hypotheses.Len()+sides.Conclusions.Len())
	return sides
}

type wholeText struct{ text Text }

func (w wholeText) Len() int                 { return 1 }
func (w wholeText) Clip(_, limit int) string { return w.text.Clip(limit) }
func (w wholeText) Hash(int) uint64          { return w.text.Key() }

type textTerm struct {
	written string
	hash    uint64
}

type textTerms []textTerm

// newTextTerms puts each term on one line, so that where a prover broke it does not matter.
func newTextTerms(texts []string) textTerms {
	terms := make(textTerms, len(texts))
	for i, text := range texts {
		if strings.Contains(text, "\n") {
			text = strings.Join(strings.Fields(text), " ")
		}
		terms[i] = textTerm{text, maphash.String(textSeed, text)}
	}
	return terms
}

func (t textTerms) Len() int                 { return len(t) }
func (t textTerms) Clip(i, limit int) string { return Text{Written: t[i].written}.Clip(limit) }
func (t textTerms) Hash(i int) uint64        { return t[i].hash }
