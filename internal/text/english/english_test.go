package english

import "testing"

func TestWording(t *testing.T) {
	for got, want := range map[string]string{
		Number(-123456): "-123,456", Number(1000000): "1,000,000", Count(1, "step"): "1 step", Count(0, "step"): "0 steps",
		Short(999): "999", Short(9949): "9.9k", Short(9950): "10k", Short(999500): "1.0M",
		List(nil): "", List([]string{"a", "b", "c"}): "a, b and c",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
