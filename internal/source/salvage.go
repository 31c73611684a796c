package source

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Salvage is [Decode] for what a program printed, which nobody can be asked to
// save again. It drops a character that is cut short at the end, and leaves line
// ends and stray bytes as they are. It does not copy UTF-8, and returns "" for binary data.
func Salvage(data string) string {
	const sample = 4096
	head := []byte(data[:min(len(data), sample)&^1])
	controls := countControls(head)
	if order, ok := utf16Order(head, controls > 0); ok {
		return salvageUTF16(data, order)
	}
	if controls > 1+len(head)/32 {
		return ""
	}
	for back := 1; back < utf8.UTFMax && back <= len(data); back++ {
		if tail := data[len(data)-back:]; !utf8.FullRuneInString(tail) {
			data = data[:len(data)-back]
			break
		}
	}
	isModern := func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }
	if utf8.ValidString(data) || strings.ContainsFunc(data, isModern) {
		return data
	}
	var text strings.Builder
	text.Grow(len(data) + len(data)/16)
	for i := range len(data) {
		text.WriteRune(charmap.Windows1252.DecodeByte(data[i]))
	}
	return text.String()
}

func salvageUTF16(data string, order binary.ByteOrder) string {
	unit := func(i int) rune { return rune(data[i]) | rune(data[i+1])<<8 }
	if order == binary.BigEndian {
		unit = func(i int) rune { return rune(data[i])<<8 | rune(data[i+1]) }
	}
	var text strings.Builder
	text.Grow(len(data) / 2)
	for i := 0; i+1 < len(data); i += 2 {
		r := unit(i)
		if utf16.IsSurrogate(r) {
			if i+3 >= len(data) {
				break
			}
			r = utf16.DecodeRune(r, unit(i+2))
			if r != utf8.RuneError {
				i += 2
			}
		}
		text.WriteRune(r)
	}
	return text.String()
}
