package progress

import "testing"

func TestAMeterShowsTheStageThatLastCounted(t *testing.T) {
	meter := new(Meter)
	ctx := With(t.Context(), meter)
	expect := func(want string) {
		t.Helper()
		if got := meter.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	outer, inner := Share(ctx, "replaying", 200), Count(ctx, "running", "steps")
	expect("")
	outer.Reach(50)
	expect("replaying 25%")
	inner.Reach(12345)
	expect("running: 12,345 steps")
	outer.Reach(199)
	Share(t.Context(), "elsewhere", 2).Reach(1)
	expect("replaying 99%")
	outer.Reach(200)
	expect("")
	Share(ctx, "nothing", 0).Reach(0)
	expect("")
}
