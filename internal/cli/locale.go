package cli

import (
	"cmp"
	"io"
	"os"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
)

// LocaleLacksUTF8 reports whether a locale is set, and has another encoding
// than UTF-8. Where none is set, as in many containers, the terminal is trusted.
func LocaleLacksUTF8() bool {
	locale := strings.ToLower(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG")))
	isUTF8 := strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8")
	return locale != "" && !isUTF8
}

// Stderr returns standard error, which is given ASCII if it is a terminal whose locale needs that.
func Stderr() io.Writer {
	if IsTerminal(os.Stderr) && LocaleLacksUTF8() {
		return asciiWriter{os.Stderr}
	}
	return os.Stderr
}

// Progress returns where to show progress: standard error if that is a terminal
// and the output is not for a program, and otherwise nil.
func Progress(json bool) io.Writer {
	if json || !IsTerminal(os.Stderr) || os.Getenv("TERM") == "dumb" {
		return nil
	}
	return Stderr()
}

// An asciiWriter must be given whole characters.
type asciiWriter struct{ out io.Writer }

func (w asciiWriter) Write(text []byte) (int, error) {
	if _, err := io.WriteString(w.out, fit.ASCII(string(text))); err != nil {
		return 0, err
	}
	return len(text), nil
}
