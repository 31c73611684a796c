package repl

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"

	"github.com/zippy/zippy/internal/source"
)

// inputName is what errors call the commands.
const inputName = "standard input"

type line struct {
	text string
	err  error
}

// readLines hands over each line as soon as it is whole, since a program at the
// other end may wait for the answer. UTF-16 comes from files, and is read at once.
func readLines(ctx context.Context, in io.Reader) <-chan line {
	lines := make(chan line)
	send := func(text string, err error) bool {
		if errors.Is(err, source.ErrEmpty) {
			return true
		}
		select {
		case lines <- line{text, err}:
			return err == nil
		case <-ctx.Done():
			return false
		}
	}
	go func() {
		defer close(lines)
		r := bufio.NewReader(in)
		_, _ = r.Peek(1) // the scanner meets any error again
		if head, _ := r.Peek(min(r.Buffered(), 4)); bytes.IndexByte(head, 0) >= 0 || len(head) > 0 && head[0] >= 0xFE {
			send(source.Read(inputName, r))
			return
		}
		scanner := bufio.NewScanner(r)
		scanner.Buffer(nil, source.MaxBytes)
		scanner.Split(anyLineEnd)
		for scanner.Scan() {
			if !send(source.Decode(inputName, scanner.Bytes())) {
				return
			}
		}
		if err := scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			send("", &source.Error{File: inputName, Cause: source.ErrTooLarge.Error()})
		} else if err != nil {
			send("", &source.Error{File: inputName, Cause: "the commands cannot be read: " + err.Error()})
		}
	}()
	return lines
}

// anyLineEnd ends a line at CR or LF. CRLF gives an empty line, which says nothing.
func anyLineEnd(data []byte, atEOF bool) (int, []byte, error) {
	if i := bytes.IndexAny(data, "\r\n"); i >= 0 {
		return i + 1, data[:i], nil
	}
	if atEOF && len(data) > 0 {
		return len(data), data, nil
	}
	return 0, nil, nil
}
