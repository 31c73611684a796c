package main

import (
	"context"
	"fmt"
	"log"

	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui"
)

// useReleasedAPI does what a program could do with package tui of the first
// release, without naming an internal type. It must never need an edit.
func useReleasedAPI() {
	ctx := context.Background()
	theme, err := themes.Load("mono")
	if err != nil {
		log.Fatal(err)
	}
	config := tui.Config{Theme: theme, NoColour: true, View: "outline"}
	config.Flags = append(config.Flags, struct{ Name, Value string }{"strategy", "depth-first"})
	session, err := tui.Run(ctx, config)
	if err != nil {
		log.Fatal(err)
	}

	result := session.Do(ctx, "apply ∨R")
	fmt.Println("did:", result.Command, result.Err, result.Output != "")
	rescued, err := session.Rescue()
	fmt.Println("rescued:", rescued != "", err)

	frame, err := tui.Snapshot(ctx, tui.Config{Session: session, Theme: theme, NoColour: true, View: "outline"}, 80, 16)
	fmt.Println(frame)
	fmt.Println("drawn:", err, config.Flags[0].Name, config.Flags[0].Value)
}
