package logictest

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

// SavedForms returns text as different editors and habits would save it, by the
// name of the form. A form that cannot encode the text is left out. Spaces are
// changed everywhere, so the text should hold no quoted name with one.
func SavedForms(text string) map[string][]byte {
	bare := strings.TrimRight(text, "\n")
	clean := bare + "\n"
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	forms := map[string][]byte{
		"clean":            []byte(clean),
		"bom":              []byte("\ufeff" + clean),
		"crlf":             []byte(crlf),
		"cr":               []byte(strings.ReplaceAll(clean, "\n", "\r")),
		"no-final-newline": []byte(bare),
		"tabs":             []byte(strings.ReplaceAll(clean, " ", "\t")),
		"indented":         []byte("  \t" + strings.ReplaceAll(bare, "\n", " \n    ") + "  \n"),
		"blank-lines":      []byte("\n \n" + strings.ReplaceAll(clean, "\n", "\n\n")),
		"nbsp":             []byte(strings.ReplaceAll(clean, " ", "\u00a0")),
		"nfd":              []byte(norm.NFD.String(clean)),
		"dos-end-mark":     []byte(crlf + "\x1a"),
	}
	for name, e := range map[string]encoding.Encoding{
		"utf-16le":        unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"utf-16be":        unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"utf-16le-no-bom": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"utf-16be-no-bom": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"windows-1252":    charmap.Windows1252,
	} {
		if data, err := e.NewEncoder().Bytes([]byte(crlf)); err == nil {
			forms[name] = data
		}
	}
	return forms
}
