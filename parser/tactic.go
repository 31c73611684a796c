package parser

import (
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// A TacticOp is the outermost symbol of a [Tactic].
type TacticOp uint8

// The ways to make a tactic.
const (
	Call   TacticOp = iota // a rule or tactic, by name
	Then                   // the second on every goal that the first leaves
	OrElse                 // the second only if the first has no result
	Alt                    // the results of both
	Try                    // leave the goal as it is if there is no result
	Repeat                 // try (a then repeat a)
)

var combinators = [...]string{Then: "then", OrElse: "orelse", Alt: "alt", Try: "try", Repeat: "repeat"}

func combinator(word string) bool { return slices.Contains(combinators[Then:], word) }

// A Tactic is an expression over the names of rules and other tactics.
type Tactic struct {
	Op   TacticOp
	Name string    // of a Call
	Args []*Tactic // one for Try and Repeat, two for Then, OrElse and Alt
	At   Word      // where a Call was written
}

// String writes t as a problem file would. Only a mix of orelse and alt gets
// brackets that it does not need.
func (t *Tactic) String() string {
	var out strings.Builder
	t.write(&out, false)
	return out.String()
}

func (t *Tactic) write(out *strings.Builder, brackets bool) {
	if brackets {
		out.WriteString("(")
		defer out.WriteString(")")
	}
	switch t.Op {
	case Call:
		out.WriteString(t.Name)
	case Try, Repeat:
		out.WriteString(combinators[t.Op] + " ")
		t.Args[0].write(out, t.Args[0].binds() < t.binds())
	default:
		left, right := t.Args[0], t.Args[1]
		left.write(out, left.binds() <= t.binds())
		out.WriteString(" " + combinators[t.Op] + " ")
		right.write(out, right.binds() <= t.binds() && right.Op != t.Op)
	}
}

func (t *Tactic) binds() int {
	switch t.Op {
	case OrElse, Alt:
		return 0
	case Then:
		return 1
	default:
		return 2
	}
}

// The grammar of a tactic, from loosest to tightest. Each level groups to the right.
type (
	choice struct {
		First chain   `parser:"@@"`
		Op    string  `parser:"( @( 'orelse' | 'alt' )"`
		Rest  *choice `parser:"  @@ )?"`
	}
	chain struct {
		First unit   `parser:"@@"`
		Rest  *chain `parser:"( 'then' @@ )?"`
	}
	unit struct {
		Op    string       `parser:"  @( 'try' | 'repeat' )"`
		Arg   *unit        `parser:"  @@"`
		Group *choice      `parser:"| '(' @@ ')'"`
		Name  *lexer.Token `parser:"| (?! 'then' | 'orelse' | 'alt' ) @( Word | String )"`
	}
)

func combine(op string, args ...*Tactic) *Tactic {
	return &Tactic{Op: TacticOp(slices.Index(combinators[:], op)), Args: args}
}

func (c *choice) tactic(word func(*lexer.Token) Word) *Tactic {
	if c.Rest == nil {
		return c.First.tactic(word)
	}
	return combine(c.Op, c.First.tactic(word), c.Rest.tactic(word))
}

func (c *chain) tactic(word func(*lexer.Token) Word) *Tactic {
	if c.Rest == nil {
		return c.First.tactic(word)
	}
	return combine("then", c.First.tactic(word), c.Rest.tactic(word))
}

func (u *unit) tactic(word func(*lexer.Token) Word) *Tactic {
	switch {
	case u.Arg != nil:
		return combine(u.Op, u.Arg.tactic(word))
	case u.Group != nil:
		return u.Group.tactic(word)
	}
	return &Tactic{Op: Call, Name: u.Name.Value, At: word(u.Name)}
}
