package prolog

import (
	"strconv"
	"strings"
)

// A predicate is what a goal calls.
type predicate struct {
	module, name string
	arity        int
}

// String is the predicate indicator, such as "above/2" or "lists:member/2".
func (p predicate) String() string {
	name := p.name
	if name != "" && !isLetter(name[0]) && !isQuote(name[0]) {
		name = "(" + name + ")"
	}
	if p.module != "" && p.module != "user" && p.module != "system" {
		name = p.module + ":" + name
	}
	return name + "/" + strconv.Itoa(p.arity)
}

// predicateOf finds the principal functor of a goal, which is not empty.
func predicateOf(goal string) predicate {
	var p predicate
	end := tokenEnd(goal, 0)
	qualifies := end+1 < len(goal) && goal[end] == ':' && !isSymbol(goal[end+1]) && isModule(goal[:end])
	if qualifies {
		p.module, goal = goal[:end], goal[end+1:]
		if len(goal) > len("()") && goal[0] == '(' && goal[len(goal)-1] == ')' {
			goal = goal[1 : len(goal)-1]
		}
	}
	end = tokenEnd(goal, 0)
	p.name = goal[:end]
	infix := loosestInfix(goal)
	switch {
	case end == len(goal):
	case infix != "" && (p.name != `\+` || looseness[infix] > 0):
		p.name, p.arity = infix, 2
	case goal[end] == '(':
		for ; end < len(goal) && nesting(goal[end]) >= 0; end = argumentEnd(goal, end+1) {
			p.arity++
		}
	default:
		p.arity = 1
	}
	return p
}

// looseness ranks the standard operators around the comparisons, which have 0. So
// has any operator of the user's, since those that make goals are mostly relations.
var looseness = map[string]int{
	":-": 4, ";": 3, "|": 3, "->": 2, "*->": 2, ",": 1,
	"+": -1, "-": -1, `/\`: -1, `\/`: -1, "xor": -1, "..": -1,
	"*": -2, "/": -2, "//": -2, "mod": -2, "rem": -2, "div": -2, "rdiv": -2, "<<": -2, ">>": -2,
	"**": -3, "^": -3, ":": -3,
}

// loosestInfix returns the operator outside all brackets that binds least, or "".
func loosestInfix(goal string) (loosest string) {
	depth, afterOperand := 0, false
	for i, end := 0, 0; i < len(goal); i = end {
		end = tokenEnd(goal, i)
		token := goal[i:end]
		depth += nesting(token[0])
		switch {
		case depth > 0 || token == " ":
		case nesting(token[0]) < 0:
			afterOperand = true
		case afterOperand:
			if loosest == "" || looseness[token] > looseness[loosest] {
				loosest = token
			}
			afterOperand = false
		default:
			afterOperand = !isSymbol(token[0]) || token == ellipsis
		}
	}
	return loosest
}

// builtIn reports whether the predicate is Prolog's own, so that no clause of the user's can be missing from it.
func (p predicate) builtIn() bool {
	return libraries[p.module] || standard[p.name+"/"+strconv.Itoa(p.arity)] || strings.HasPrefix(p.name, "'$")
}

var libraries = setOf(`system lists apply aggregate assoc ordsets pairs error dcg_basics clpfd dif when
	solution_sequences strings yall rbtrees ugraphs option occurs terms readutil backcomp gensym random`)

// standard has the system predicates that programs commonly see fail or raise an
// exception. The tracer prints them with no module.
var standard = setOf(`fail/0 false/0 throw/1 abort/0 halt/0 halt/1 \+/1 not/1 ,/2 ;/2 ->/2 *->/2
	once/1 forall/2 findall/3 findall/4 bagof/3 setof/3 catch/3 phrase/2 phrase/3
	call/1 call/2 call/3 call/4 call/5 call/6 call/7 call/8 call_with_depth_limit/3 call_with_inference_limit/3
	=/2 \=/2 ==/2 \==/2 @</2 @>/2 @=</2 @>=/2 =@=/2 \=@=/2 ?=/2 compare/3 dif/2
	unify_with_occurs_check/2 subsumes_term/2
	is/2 </2 >/2 =</2 >=/2 =:=/2 =\=/2 succ/2 plus/3 between/3 divmod/4
	var/1 nonvar/1 atom/1 number/1 integer/1 float/1 rational/1 atomic/1 compound/1 callable/1
	is_list/1 is_dict/1 string/1 ground/1 attvar/1 blob/2 cyclic_term/1 acyclic_term/1
	functor/3 arg/3 =../2 copy_term/2 compound_name_arguments/3 compound_name_arity/3 term_variables/2
	setarg/3 nb_setarg/3 get_dict/3 get_attr/3
	length/2 memberchk/2 sort/2 sort/4 msort/2 keysort/2
	atom_codes/2 atom_chars/2 char_code/2 atom_length/2 atom_number/2 atom_string/2 atom_concat/3
	atom_to_term/3 term_to_atom/2 term_string/2 sub_atom/5 atomic_list_concat/2 atomic_list_concat/3
	number_codes/2 number_chars/2 number_string/2 name/2 upcase_atom/2 downcase_atom/2 char_type/2 code_type/2
	string_concat/3 string_chars/2 string_codes/2 string_code/3 string_length/2 string_lower/2 string_upper/2
	sub_string/5 split_string/4
	clause/2 assert/1 asserta/1 assertz/1 retract/1 retractall/1 abolish/1 recorded/2 recorded/3
	current_predicate/1 current_predicate/2 predicate_property/2 current_op/3 current_prolog_flag/2
	nb_getval/2 b_getval/2 nb_current/2 getenv/2 exists_file/1 exists_directory/1
	open/3 open/4 close/1 see/1 read/1 read/2 read_term/2 read_term/3 get_char/1 get_char/2 peek_char/1 peek_char/2
	at_end_of_stream/0 at_end_of_stream/1 write/2 format/1 format/2 format/3`)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}
