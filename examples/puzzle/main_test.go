package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"
	"testing"

	"github.com/zippy/zippy/core/search"
)

// The same search runs without the explorer. An observer reads the route.
func Example() {
	var last string
	start := search.New(puzzle.Goals, puzzle.Space, puzzle.Options)
	end, err := start.Run(context.Background(), func(step search.Step[board]) error {
		if application, ok := step.Application(); ok {
			last = route.Get(application.Data())
		}
		return nil
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v in %d steps: %s\n", end.Root().Status(), end.Steps(), strings.TrimSpace(last))
	// Output:
	// proved in 25 steps: left left up up right down down right
}

func TestTheManualQuotesThisProgram(t *testing.T) {
	manual, err := os.ReadFile("../../docs/library.md")
	if err != nil {
		t.Fatal(err)
	}
	program, err := os.ReadFile("main.go")
	if err != nil {
		t.Fatal(err)
	}
	_, quote, _ := strings.Cut(string(manual), "```go\n")
	quote, _, _ = strings.Cut(quote, "```")
	if !strings.Contains(quote, "explorer.Main") || !strings.Contains(string(program), quote) {
		t.Errorf("the manual's first Go block is not the call of explorer.Main in main.go:\n%s", quote)
	}
}
