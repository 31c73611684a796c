package logs

import "testing"

func TestCleanTakesOutWhatWasPutIn(t *testing.T) {
	const line = "Debug: 1: looking for (C nat) without backtracking"
	for dirty, want := range map[string]string{
		"\ufeff" + line + "\r\n":                      line + "\n",
		"\x1b[1;35m" + line + "\x1b[0m\x1b[K\n":       line + "\n",
		"\x1b]8;;file:a.v\x1b\\a.v\x1b]8;;\a \x1b(Bb": "a.v b",
		"cut\x1b[3":                                    "cut",
		"10%\r20%\r" + line + "\nnext":                 line + "\nnext",
		line + "\r" + line + "\r":                      line + "\n" + line,
		"2031-05-06T07:08:09.1234567Z   [a] b\n":       "  [a] b\n",
		"[2031-05-06 07:08:09] a\n[07:08:09] b\n":      "a\nb\n",
		"2031-05-06T07:08:09Z\n":                       "\n",
		"12:34:56abc and 12:34:56 stay\n[0.1s] stays ": "12:34:56abc and 12:34:56 stay\n[0.1s] stays ",
		"a\xffb\u00a0c":                                "a\ufffdb c",
	} {
		if got := clean(dirty); got != want {
			t.Errorf("clean(%q) = %q, want %q", dirty, got, want)
		}
	}
}
