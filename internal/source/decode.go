package source

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// Decode returns the [Clean] text of a file saved as UTF-8 or UTF-16, with or
// without a byte-order mark, or as Windows-1252. It does not guess where a
// wrong guess would change a name or a connective.
func Decode(name string, data []byte) (string, error) {
	if bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")) || bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")) {
		return "", &Error{File: name, Cause: "the file is saved as UTF-32; save it as UTF-8"}
	}
	valid := utf8.Valid(data)
	controls := countControls(data)
	if order, ok := utf16Order(data, controls > 0); ok {
		return decodeUTF16(name, data, order)
	}
	if bytes.IndexByte(data, 0) >= 0 || !valid && controls > 1+len(data)/32 {
		return "", binaryFile(name)
	}
	if valid {
		return Clean(string(data)), nil
	}
	return decodeLegacy(name, data)
}

func binaryFile(name string) error {
	return &Error{File: name, Cause: "this is a binary file, not text"}
}

// strayControl reports whether c is a control character that text seldom holds.
func strayControl(c uint16) bool {
	const endOfFile, escape = 0x1a, 0x1b
	usual := c >= '\a' && c <= '\r' || c == endOfFile || c == escape
	return c < ' ' && !usual
}

func countControls(data []byte) int {
	n := 0
	for _, c := range data {
		if strayControl(uint16(c)) {
			n++
		}
	}
	return n
}

// utf16Order recognises UTF-16 by its mark or, if the bytes are suspect as
// they are, by one byte order giving text in the characters of formulas.
func utf16Order(data []byte, suspect bool) (binary.ByteOrder, bool) {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return binary.LittleEndian, true
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return binary.BigEndian, true
	case !suspect || len(data)%2 != 0:
		return nil, false
	}
	little, big := familiarUnits(data, binary.LittleEndian), familiarUnits(data, binary.BigEndian)
	enough := max(len(data)/8, 1)
	if bytes.IndexByte(data, 0) < 0 {
		enough = len(data) / 2 // not one ASCII character, so only the best evidence will do
	}
	if little >= big {
		return binary.LittleEndian, little >= enough
	}
	return binary.BigEndian, big >= enough
}

// familiarUnits counts the code units that are Latin, Greek, Cyrillic, arrows or operators.
func familiarUnits(data []byte, order binary.ByteOrder) int {
	n := 0
	for i := 0; i+1 < len(data); i += 2 {
		switch u := order.Uint16(data[i:]); {
		case strayControl(u):
			return 0
		case u < 0x500, u >= 0x2190 && u < 0x2300 && u != 0x2200:
			n++
		}
	}
	return n
}

func decodeUTF16(name string, data []byte, order binary.ByteOrder) (string, error) {
	var text strings.Builder
	text.Grow(len(data) / 2)
	for len(data) >= 2 {
		r := rune(order.Uint16(data))
		size := 2
		if r == 0 {
			return "", binaryFile(name)
		}
		if utf16.IsSurrogate(r) {
			size = 4
			if len(data) < size {
				break
			}
			r = utf16.DecodeRune(r, rune(order.Uint16(data[2:])))
			if r == utf8.RuneError {
				break
			}
		}
		text.WriteRune(r)
		data = data[size:]
	}
	clean := Clean(text.String())
	if len(data) > 0 {
		return "", ErrorAt(name, clean, len(clean), "the file is saved as UTF-16, but holds half a character here; save it again, as UTF-8")
	}
	return clean, nil
}

// decodeLegacy reads data, which is not valid UTF-8, as Windows-1252, unless part of it is UTF-8.
func decodeLegacy(name string, data []byte) (string, error) {
	stray := -1
	modern := -1
	strays := 0
	moderns := 0
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		switch {
		case size > 1:
			moderns++
			if modern < 0 {
				modern = i
			}
		case r == utf8.RuneError:
			strays++
			if stray < 0 {
				stray = i
			}
		}
		i += size
	}
	if moderns > 0 {
		at := stray
		cause := fmt.Sprintf("the byte 0x%02X is not UTF-8, though other text in the file is", data[stray])
		if moderns < strays {
			at = modern
			cause = "this character is UTF-8, though other text in the file is not"
		}
		return "", ErrorAt(name, Clean(string(data)), len(Clean(string(data[:at]))),
			"the file mixes encodings: "+cause+"; retype it and save the file as UTF-8")
	}
	var text strings.Builder
	text.Grow(len(data) + 2*strays)
	for _, c := range data {
		text.WriteRune(charmap.Windows1252.DecodeByte(c))
	}
	return Clean(text.String()), nil
}

// Clean makes text that looks the same be the same. Every line ending becomes
// "\n" and every space but the tab " "; byte-order marks and other characters
// of no width go; accents are composed. Invalid bytes stay, to be reported in place.
func Clean(text string) string {
	var out strings.Builder
	copied := 0
	for i, r := range text {
		var with string
		switch {
		case r >= ' ' && r < utf8.RuneSelf, r == '\n', r == '\t':
			continue
		case r == '\r' && strings.HasPrefix(text[i+1:], "\n"), r == '\ufeff', r == '\u200b', r == '\u2060', r == '\u00ad':
		case r == '\r', r == '\u0085', r == '\u2028', r == '\u2029':
			with = "\n"
		case unicode.IsSpace(r):
			with = " "
		default:
			continue
		}
		if copied == 0 {
			out.Grow(len(text))
		}
		out.WriteString(text[copied:i])
		out.WriteString(with)
		copied = i + utf8.RuneLen(r)
	}
	if copied > 0 {
		out.WriteString(text[copied:])
		text = out.String()
	}
	return norm.NFC.String(strings.TrimRight(text, "\x1a")) // the end-of-file mark of DOS
}
