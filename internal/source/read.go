// Package source is the one place that reads input: problems, themes, lessons,
// scripts and recordings. It turns what editors save into clean text, and puts
// errors in their place in that text.
package source

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"
)

// MaxBytes is the most input that is read.
const MaxBytes = 32 << 20

// Causes that callers can tell apart with [errors.Is], as they can [fs.ErrNotExist].
var (
	ErrEmpty    = errors.New("the file is empty")
	ErrTooLarge = errors.New("the input is larger than the limit of 32 MiB")
)

// CheckSize refuses text that no file within [MaxBytes] could hold. It counts
// characters, because decoding can make text longer in bytes than its file.
func CheckSize(name, text string) error {
	if len(text) > MaxBytes && utf8.RuneCountInString(text) > MaxBytes {
		return Unreadable(name, ErrTooLarge)
	}
	return nil
}

// ReadFile returns the decoded text of a file, a pipe or a device. Its error is an [*Error].
func ReadFile(path string) (string, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return "", Unreadable(path, err)
	case info.IsDir():
		return "", &Error{File: path, Cause: "this is a folder, not a file"}
	case info.Size() > MaxBytes:
		return "", Unreadable(path, ErrTooLarge)
	}
	file, err := Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	return read(path, file, int(info.Size()))
}

// Read returns the decoded text of r. It stops reading once r has given more than [MaxBytes].
func Read(name string, r io.Reader) (string, error) { return read(name, r, 0) }

// read gathers pieces, so that refusing an endless stream costs the limit and not a multiple of it.
func read(name string, r io.Reader, expected int) (string, error) {
	var pieces [][]byte
	for total, size := 0, max(expected+1, 4096); ; size = 256 << 10 {
		piece := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		n, err := piece.ReadFrom(io.LimitReader(r, int64(size)))
		if err != nil {
			return "", Unreadable(name, err)
		}
		total += int(n)
		if total > MaxBytes {
			return "", Unreadable(name, ErrTooLarge)
		}
		pieces = append(pieces, piece.Bytes())
		if int(n) < size {
			break
		}
	}
	data := pieces[0]
	if len(pieces) > 1 {
		data = bytes.Join(pieces, nil)
	}
	return DecodeInput(name, data)
}

// DecodeInput is [Decode] for a whole input, which must not be empty.
func DecodeInput(name string, data []byte) (string, error) {
	text, err := Decode(name, data)
	if err == nil && strings.TrimSpace(text) == "" {
		return "", Unreadable(name, ErrEmpty)
	}
	return text, err
}

// Unreadable words the error from opening or reading an input.
func Unreadable(name string, err error) *Error {
	e := &Error{File: name, Cause: err.Error(), Err: err}
	var failed *fs.PathError
	switch {
	case errors.Is(err, fs.ErrNotExist):
		e.Cause = "there is no such file"
	case errors.Is(err, fs.ErrPermission):
		e.Cause = "you have no permission to read this file"
	case errors.As(err, &failed):
		e.Cause = "the file cannot be read: " + failed.Err.Error()
	}
	return e
}
