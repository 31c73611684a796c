package settings

import (
	"math"
	"strconv"
	"strings"
	"time"
)

// parseCount reads 1000000, 1_000_000, 1,000,000 or 1e6.
func parseCount(text string) (int, bool) {
	groups := strings.Split(strings.ReplaceAll(text, "_", ","), ",")
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return 0, false
		}
	}
	text = strings.Join(groups, "")
	if n, err := strconv.Atoi(text); err == nil {
		return n, n >= 0
	}
	// "1.000" is a thousand in half the world, so a point needs an exponent.
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || !strings.ContainsAny(text, "eE") || x < 0 || x >= math.MaxInt || x != math.Trunc(x) {
		return 0, false
	}
	return int(x), true
}

// sizeUnits go from largest to smallest, so that a size is written in the first that divides it.
var sizeUnits = []struct {
	name  string
	bytes int64
}{
	{"TiB", 1 << 40}, {"TB", 1e12}, {"GiB", 1 << 30}, {"GB", 1e9},
	{"MiB", 1 << 20}, {"MB", 1e6}, {"KiB", 1 << 10}, {"kB", 1e3}, {"B", 1},
}

// parseSize reads 2GiB, 1.5GB or 512M, which is 512MiB. A plain number counts bytes.
func parseSize(text string) (int64, bool) {
	name := strings.TrimLeft(text, "0123456789.")
	number := text[:len(text)-len(name)]
	name = strings.TrimSpace(name)
	for _, unit := range sizeUnits {
		if !strings.EqualFold(name, unit.name) && !strings.EqualFold(name+"iB", unit.name) &&
			!strings.EqualFold(name+"B", unit.name) {
			continue
		}
		if n, err := strconv.ParseInt(number, 10, 64); err == nil {
			return n * unit.bytes, n <= math.MaxInt64/unit.bytes
		}
		x, err := strconv.ParseFloat(number, 64)
		x = math.Ceil(x * float64(unit.bytes))
		return int64(x), err == nil && x < math.MaxInt64
	}
	return 0, false
}

func formatSize(bytes int64) string {
	for _, unit := range sizeUnits {
		if bytes > 0 && bytes%unit.bytes == 0 {
			return strconv.FormatInt(bytes/unit.bytes, 10) + unit.name
		}
	}
	return "0"
}

// parseTime reads 500ms or 1m30s. A plain number counts seconds.
func parseTime(text string) (time.Duration, bool) {
	if strings.Trim(text, "0123456789.") == "" {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	return d, err == nil && d >= 0
}

func formatTime(d time.Duration) string {
	switch {
	case d == 0:
		return "0"
	case d%time.Second == 0:
		return strconv.FormatInt(int64(d/time.Second), 10) + "s"
	}
	return d.String()
}
