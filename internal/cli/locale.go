package cli

import (
	"cmp"
	"os"
	"strings"
)

// LocaleLacksUTF8 reports whether a locale is set, and has another encoding
// than UTF-8. Where none is set, as in many containers, the terminal is trusted.
func LocaleLacksUTF8() bool {
	locale := strings.ToLower(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG")))
	isUTF8 := strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8")
	return locale != "" && !isUTF8
}
