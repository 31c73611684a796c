package parser

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// A directive is the grammar of every statement that is made of words: all but
// a goal, and the figure under a rule's first line.
type directive struct {
	Logic    *lexer.Token `parser:"  'logic' @Word"`
	Use      *lexer.Token `parser:"| 'use' @( Word | String )"`
	Set      *setting     `parser:"| 'set' @@"`
	Priority *repriority  `parser:"| 'priority' @@"`
	Rule     *heading     `parser:"| ( 'rule' | 'axiom' ) @@"`
	Tactic   *tacticLine  `parser:"| 'tactic' @@"`
}

type setting struct {
	Name  lexer.Token  `parser:"@Word '='?"`
	Value *lexer.Token `parser:"@( Word | String )?"`
}

type repriority struct {
	Name     lexer.Token `parser:"@( Word | String )"`
	Priority lexer.Token `parser:"@Word '%'?"`
}

type heading struct {
	Name      lexer.Token  `parser:"@( Word | String )"`
	Priority  *lexer.Token `parser:"( (?! 'classical' | 'strict' | 'also' ) @Word '%'? )?"`
	Classical bool         `parser:"( @'classical'"`
	Strict    bool         `parser:"| @'strict'"`
	Also      bool         `parser:"| @'also' )*"`
}

type tacticLine struct {
	Name     lexer.Token  `parser:"@( Word | String )"`
	Priority *lexer.Token `parser:"( (?! '=' ) @Word '%'? )?"`
	Body     choice       `parser:"'=' @@"`
}

var directiveGrammar = lazily[directive](func(text string) lexer.Lexer { return newWords(text) })

// forms shows each directive, for an error.
var forms = map[Keyword]string{
	Logic:     `"logic classical" or "logic intuitionistic"`,
	Use:       `use NAME, or use "FILE"`,
	Set:       `"set OPTION VALUE", as in "set strategy depth-first"`,
	Priority:  `"priority RULE 90%", or safe or off for the percentage`,
	Rule:      `"rule NAME 50%", with the premises on the lines below`,
	axiom:     `"axiom NAME 50%", with the premises on the lines below`,
	TacticDef: `"tactic NAME 50% = a then b"`,
}

// mostWords bounds a directive, and so the recursion of a tactic's grammar.
const mostWords = 20_000

// directive reads the words of the statement that begins at start.
func (r *reader) directive(k Keyword, start int) (Statement, int) {
	s := Statement{Keyword: k, Start: r.word(start, start+len(k))}
	word := func(t *lexer.Token) Word {
		if t == nil {
			return Word{}
		}
		return r.word(start+t.Pos.Offset, start+t.Pos.Offset+len(t.Value))
	}
	end, name, bad := r.surveyWords(k, start)
	s.Name = word(name)
	if bad != nil {
		s.Err = r.place(bad)
		return s, end
	}
	d, err := directiveGrammar().ParseString("", r.text[start:end])
	if err != nil {
		s.Err = r.place(r.misworded(k, start, end, stoppedAt(err)))
		return s, end
	}
	var value *lexer.Token
	switch k {
	case Logic:
		s.Name = Word{}
		value = d.Logic
	case Use:
		s.Name = Word{}
		value = d.Use
	case Set:
		value = d.Set.Value
	case Priority:
		value = &d.Priority.Priority
	case TacticDef:
		value = d.Tactic.Priority
		s.Tactic = d.Tactic.Body.tactic(word)
	default:
		value = d.Rule.Priority
		s.Classical = d.Rule.Classical
		s.Also = d.Rule.Also
		s.strict = d.Rule.Strict
	}
	s.Value = word(value)
	if value != nil && value.Type == typeString {
		s.Value.Text = unstring(value.Value)
		s.Quoted = true
	}
	if rest := r.text[min(s.Value.offset+len(s.Value.Text), end):end]; strings.HasPrefix(strings.TrimLeft(rest, " \t"), "%") {
		s.Value.Text += "%" // written apart, as in "90 %"
	}
	return s, end
}

// surveyWords finds the end of a directive and its second word, and checks its
// brackets and its length. Only a tactic runs on to further lines.
func (r *reader) surveyWords(k Keyword, start int) (end int, name *lexer.Token, bad *fault) {
	w := newWords(r.text[start:])
	var open []int
	var last lexer.Token
	for count := 0; ; count++ {
		next, newLine := skip(w.text, w.at)
		t := w.next()
		if t.EOF() {
			break
		}
		if newLine {
			runsOn := k == TacticDef && tacticRunsOn(last, t, len(open)) && !r.interrupts(start+next)
			if !runsOn {
				break
			}
		}
		switch at := start + t.Pos.Offset; {
		case count > mostWords:
			return lineEnd(r.text, at), name, faultf(at, "the statement is longer than the limit of 20,000 words")
		case count == 1 && t.Type != typeOther:
			name = &t
		case k != TacticDef:
		case t.Value == "(":
			open = append(open, at)
		case t.Value == ")" && len(open) > 0:
			open = open[:len(open)-1]
		case t.Value == ")" && bad == nil:
			bad = faultf(at, `this ")" closes nothing`)
		}
		last = t
	}
	if len(open) > 0 && bad == nil {
		bad = faultf(open[len(open)-1], `this "(" is never closed`)
	}
	return start + last.Pos.Offset + len(last.Value), name, bad
}

func tacticRunsOn(last, next lexer.Token, depth int) bool {
	if wantsTactic(last) {
		return true
	}
	// No goal begins with "then p", so a line that does can only continue a tactic.
	joins := next.Value == "then" || next.Value == "orelse" || next.Value == "alt"
	closes := depth > 0 && next.Value == ")"
	return joins || closes
}

// wantsTactic reports whether a rule or a tactic must come after t.
func wantsTactic(t lexer.Token) bool {
	return combinator(t.Value) || t.Value == "=" || t.Value == "("
}

// misworded explains why the grammar stopped at an offset from the start of a directive.
func (r *reader) misworded(k Keyword, start, end, offset int) *fault {
	w := newWords(r.text[start:end])
	var last lexer.Token
	t := w.next()
	inBody := false
	for t.Pos.Offset < offset {
		inBody = inBody || k == TacticDef && t.Value == "="
		last, t = t, w.next()
	}
	at := start + t.Pos.Offset
	namesCombination := last.Value == "local" || last.Value == "product"
	var bad *fault
	switch {
	case inBody && wantsTactic(last):
		return faultf(start+last.Pos.Offset, "a rule or a tactic is missing after %s", last.Value)
	case inBody:
		return faultf(at, `"then", "orelse" or "alt" is wanted here, not %s`, t.Value)
	case k == Use && strings.IndexAny(last.Value, `"“`) == 0 && last.Type == typeWord:
		return faultf(start+last.Pos.Offset, "this quote is never closed")
	case k == Priority && t.EOF() && namesCombination:
		return faultf(start, "to choose how priorities combine, write %s", "set priority "+last.Value)
	case t.EOF():
		bad = faultf(at, "the statement stops short")
	default:
		bad = faultf(at, "%s is not expected here", t.Value)
	}
	bad.cause += "; write " + forms[k]
	return bad
}

// A words is the lexer of directives. A word is any run of characters without
// spaces, brackets, ";", "," or "#".
type words struct {
	text string
	at   int
	// equals is the offset of a tactic's "=", which may touch its neighbours
	// although names may hold one too. It is 0 in any other statement.
	equals int
}

func newWords(text string) *words {
	w := &words{text: text}
	if !strings.HasPrefix(text, string(TacticDef)) {
		return w
	}
	line := words{text: text[:lineEnd(text, 0)], at: len(TacticDef)}
	for i := range 4 { // the name, the priority, its "%" and the "="
		t := line.next()
		skipped := min(max(1-i, 0), len(t.Value))
		if n := strings.IndexByte(t.Value[skipped:], '='); n >= 0 && (w.equals == 0 || t.Value == "=") {
			w.equals = t.Pos.Offset + skipped + n
		}
	}
	return w
}

// Next implements [lexer.Lexer].
func (w *words) Next() (lexer.Token, error) { return w.next(), nil }

func (w *words) next() lexer.Token {
	const breaks = " \t\n#()[]{};,"
	start, _ := skip(w.text, w.at)
	typ := typeWord
	end := start + 1
	switch size := stringSize(w.text[start:]); {
	case start == len(w.text):
		typ = lexer.EOF
		end = start
	case size > 0:
		typ = typeString
		end = start + size
	case strings.IndexByte(breaks, w.text[start]) >= 0:
		typ = typeOther
	case start > 0 && start == w.equals:
	default:
		for end < len(w.text) && end != w.equals && strings.IndexByte(breaks, w.text[end]) < 0 && (start > 0 || isWord(w.text[end])) {
			end++
		}
	}
	w.at = end
	return lexeme(typ, w.text, start, end)
}

// stringSize measures the text in double quotes, straight or curly, that s begins
// with. It has no escapes, so that a Windows path can be pasted.
func stringSize(s string) int {
	for _, quotes := range [...][2]string{{`"`, `"`}, {"“", "”"}} {
		if rest, ok := strings.CutPrefix(s, quotes[0]); ok {
			if n := strings.IndexAny(rest, quotes[1]+"“\n"); n >= 0 && strings.HasPrefix(rest[n:], quotes[1]) {
				return len(quotes[0]) + n + len(quotes[1])
			}
		}
	}
	return 0
}

func unstring(s string) string {
	if s[0] == '"' {
		return s[1 : len(s)-1]
	}
	return s[len("“") : len(s)-len("”")]
}
