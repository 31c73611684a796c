package opener

import (
	"io"
	"strings"
)

// gather reads on after head, until it has most bytes in all. If size is right it
// makes no copy. If not it joins pieces, so that an endless stream costs twice
// the limit at most.
func gather(head string, from io.Reader, size, most int64) (string, error) {
	const ordinary, largest = 32 << 10, 1 << 20
	var pieces []string
	var piece strings.Builder
	piece.Grow(int(min(size, most)))
	piece.WriteString(head)
	from = io.LimitReader(from, most-int64(len(head)))
	buffer := make([]byte, ordinary)
	for {
		n, err := from.Read(buffer)
		if full := piece.Len()+n > piece.Cap(); full && piece.Len() >= largest {
			pieces = append(pieces, piece.String())
			piece.Reset()
			piece.Grow(largest)
		}
		piece.Write(buffer[:n])
		if err == io.EOF {
			return strings.Join(append(pieces, piece.String()), ""), nil
		}
		if err != nil {
			return "", err
		}
	}
}
