package terminal

import (
	"context"
	"os"
	"os/exec"
	"strings"

	"github.com/atotto/clipboard"
	"github.com/aymanbagabas/go-osc52/v2"
)

// Copy offers text to each clipboard that there may be: the terminal's, which
// also works over ssh, that of tmux, and the system's. Any of them may refuse.
func Copy(ctx context.Context, text string) {
	underTmux := os.Getenv("TMUX") != ""
	request := osc52.New(text)
	if !underTmux && strings.HasPrefix(os.Getenv("TERM"), "screen") {
		request = request.Screen() // in pieces, of which tmux would keep only the first
	}
	_, _ = request.WriteTo(os.Stdout)
	if underTmux {
		copyToTmux(ctx, text)
	}
	_ = clipboard.WriteAll(text)
}

// copyToTmux is needed because tmux ignores a program's OSC 52 by default.
func copyToTmux(ctx context.Context, text string) {
	load := func(args ...string) error {
		tmux := exec.CommandContext(ctx, "tmux", args...)
		tmux.Stdin = strings.NewReader(text)
		return tmux.Run()
	}
	// -w passes the text on to the terminal outside. It came with tmux 3.2.
	if err := load("load-buffer", "-w", "-"); err != nil {
		_ = load("load-buffer", "-")
	}
}
