package themes

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/suggest"
)

// maxBytes is many times what a theme needs. It bounds the TOML parser, which
// recurses on brackets and is quadratic in the depth of a key.
const maxBytes = 16 << 10

// A file is a TOML document whose faults can be put in their place.
type file struct {
	name, text string
	meta       toml.MetaData
}

// An entry is one key of a file, with its value not yet decoded.
type entry struct {
	*file
	key   string
	value toml.Primitive
}

// parseFile returns the top-level entries of a document.
func parseFile(name, text string) ([]entry, error) {
	if len(text) > maxBytes {
		return nil, &source.Error{File: name, Cause: "the file is larger than the limit of 16 KiB for themes and settings"}
	}
	f := &file{name: name, text: text}
	var top map[string]toml.Primitive
	var err error
	f.meta, err = toml.Decode(text, &top)
	if err != nil {
		return nil, f.syntaxError(err)
	}
	return f.entries(top), nil
}

func (f *file) syntaxError(err error) error {
	var bad toml.ParseError
	if !errors.As(err, &bad) {
		return &source.Error{File: f.name, Cause: err.Error(), Err: err}
	}
	cause := bad.Message
	if strings.HasPrefix(cause, "expected value") {
		cause += `; text goes in straight quotes, as in "bold #ff8700"`
	}
	return source.ErrorAt(f.name, f.text, bad.Position.Start, cause)
}

// entries lists a table in the order of the text, so that the first fault is the one reported.
func (f *file) entries(table map[string]toml.Primitive) []entry {
	var list []entry
	offsets := map[string]int{}
	for key, value := range table {
		e := entry{f, key, value}
		list = append(list, e)
		offsets[key] = e.keyOffset()
	}
	slices.SortFunc(list, func(a, b entry) int {
		if d := offsets[a.key] - offsets[b.key]; d != 0 {
			return d
		}
		return strings.Compare(a.key, b.key)
	})
	return list
}

// A probe refuses every value: the TOML package tells where one is only in an error.
type probe struct{}

func (*probe) UnmarshalTOML(any) error { return errors.ErrUnsupported }

// offset returns where the value begins or, for a table, where its first part does.
func (e entry) offset() int {
	var refusal toml.ParseError
	if errors.As(e.meta.PrimitiveDecode(e.value, &probe{}), &refusal) && refusal.Position.Line > 0 {
		return min(refusal.Position.Start, len(e.text))
	}
	// A table that only dotted keys imply has no place of its own.
	var table map[string]toml.Primitive
	first := len(e.text)
	if e.meta.PrimitiveDecode(e.value, &table) == nil {
		for key, value := range table {
			first = min(first, entry{e.file, key, value}.offset())
		}
	}
	return first
}

// keyOffset finds the key in the value's line: before the value, or in a [header].
func (e entry) keyOffset() int {
	at := e.offset()
	start := strings.LastIndexByte(e.text[:at], '\n') + 1
	if i := strings.LastIndex(e.text[start:at], e.key); i >= 0 {
		return start + i
	}
	line, _, _ := strings.Cut(e.text[at:], "\n")
	return at + max(strings.Index(line, e.key), 0)
}

// fault returns an error this many bytes into the value.
func (e entry) fault(into int, cause string) *source.Error {
	return source.ErrorAt(e.name, e.text, e.offset()+into, cause)
}

func (e entry) keyFault(cause string) error {
	return source.ErrorAt(e.name, e.text, e.keyOffset(), cause)
}

// unknown reports that the key is none of the known ones.
func (e entry) unknown(what string, known []string) error {
	return e.keyFault(unknown(what, e.key, known))
}

// unknown words the complaint that name is not among known.
func unknown(what, name string, known []string) string {
	hint := suggest.Hint(name, known)
	if hint == "" {
		hint = fmt.Sprintf("; the %ss are %s", what, english.List(known))
	}
	return fmt.Sprintf("unknown %s %s%s", what, source.Quote(name), hint)
}

func (e entry) asString() (s string, err error) {
	if e.meta.PrimitiveDecode(e.value, &s) != nil {
		return "", e.fault(0, e.key+" takes text in quotes")
	}
	return s, nil
}

func (e entry) asBool() (b bool, err error) {
	if e.meta.PrimitiveDecode(e.value, &b) != nil {
		return false, e.fault(0, e.key+" takes true or false, without quotes")
	}
	return b, nil
}

// asChoice returns the value, which must be one of the choices in any letter case.
func (e entry) asChoice(choices []string) (string, error) {
	s, err := e.asString()
	if err != nil {
		return "", err
	}
	if !slices.Contains(choices, strings.ToLower(s)) {
		return "", e.fault(0, unknown(e.key, s, choices))
	}
	return strings.ToLower(s), nil
}

func (e entry) asTable() ([]entry, error) {
	var table map[string]toml.Primitive
	// Decoding anything else into a map succeeds, and leaves the map nil.
	if e.meta.PrimitiveDecode(e.value, &table) != nil || table == nil {
		return nil, e.keyFault(fmt.Sprintf("%s is a table: write [%[1]s] on a line of its own, and its entries below", e.key))
	}
	return e.entries(table), nil
}
