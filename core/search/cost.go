package search

import (
	"fmt"
	"math"
	"math/bits"
	"strconv"
)

// A Cost is a priority as the integer −log₂ p, so that a product of priorities
// is a sum of costs. Long products neither underflow nor round differently
// from one machine to the next. A smaller cost is better, and zero is 100%.
type Cost int64

// Half is the cost of 50%: adding it halves a priority.
const Half Cost = 1 << 32

// Percent returns the cost of a priority between 0.0001% and 100%. Equal
// products have equal costs: Percent(80) + Percent(50) == Percent(40).
func Percent(percent float64) Cost {
	const whole = 1_000_000
	parts := uint64(min(max(math.Round(percent*(whole/100)), 1), whole))
	return logOf(whole) - logOf(parts)
}

// logOf sums the logarithms of n's prime factors. Rounding each prime once is
// what makes equal products tie exactly.
func logOf(n uint64) Cost {
	var sum Cost
	for p := uint64(2); p*p <= n; p++ {
		for ; n%p == 0; n /= p {
			sum += log2(p)
		}
	}
	return sum + log2(n)
}

// log2 finds one binary digit at a time by squaring, in integers alone.
func log2(n uint64) Cost {
	whole := bits.Len64(n) - 1
	result := Cost(whole) * Half
	x := n << (63 - whole) // n / 2^whole in [1, 2), with 63 bits after the point
	for digit := Half / 2; digit > 0; digit /= 2 {
		hi, lo := bits.Mul64(x, x)
		if hi>>63 == 1 {
			x = hi
			result += digit
		} else {
			x = hi<<1 | lo>>63
		}
	}
	return result
}

// Fraction returns the priority as a number up to 1, rounded to seven digits.
func (c Cost) Fraction() float64 {
	return rounded(math.Exp2(-float64(c)/float64(Half)), 7)
}

// String returns the priority as a short percentage, such as "12%" or "3.1e-7%".
func (c Cost) String() string {
	if percent := rounded(100*c.Fraction(), 3); percent >= 0.001 {
		return strconv.FormatFloat(percent, 'f', -1, 64) + "%"
	}
	power := 2 - float64(c)/float64(Half)*math.Log10(2)
	exponent := math.Floor(power + 0.002) // so that 9.96 is shown as 1, not 10
	return fmt.Sprintf("%.2ge%d%%", math.Pow(10, power-exponent), int(exponent))
}

func rounded(x float64, digits int) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64) // it was just formatted
	return x
}
