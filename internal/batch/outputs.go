package batch

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
)

// An output is a file that a flag asks for.
type output struct {
	flag, path string
	recording  bool
}

func (c Config) outputs() []output {
	var all []output
	if c.Save != "" {
		all = append(all, output{flag: "--save", path: c.Save, recording: true})
	}
	if c.Output != "" && c.Output != "-" {
		all = append(all, output{flag: "--output", path: c.Output})
	}
	if c.Trace != "" && c.Trace != "-" {
		all = append(all, output{flag: "--trace", path: c.Trace})
	}
	return all
}

// sharingStdout spells a redirected /dev/stdout as "-". Opened afresh, it would
// be written from its start, over what has been printed.
func (c Config) sharingStdout() Config {
	const device = "/dev/stdout"
	if info, err := os.Stat(device); err != nil || !info.Mode().IsRegular() {
		return c
	}
	if c.Output == device {
		c.Output = "-"
	}
	if c.Trace == device {
		c.Trace = "-"
	}
	return c
}

// checkOutputs refuses, before anything is written, an output that would replace
// another, or any input of the batch.
func (b *batch) checkOutputs(ctx context.Context) error {
	outputs := b.outputs()
	if len(outputs) == 0 {
		return nil
	}
	for i, later := range outputs {
		for _, earlier := range outputs[:i] {
			if files.Same(earlier.path, later.path) {
				return fmt.Errorf("%s and %s would both write %s; give each a file of its own", earlier.flag, later.flag, source.Visible(later.path))
			}
		}
	}
	inputs := b.inputPaths(ctx)
	for _, o := range outputs {
		if err := files.Spare(o.path, o.recording, inputs); err != nil {
			return err
		}
	}
	return nil
}

// inputPaths lists the files that the batch is given, and those that they name.
// It keeps what it read of an input that cannot be read twice.
func (b *batch) inputPaths(ctx context.Context) []string {
	paths := problem.Named(problem.Input{}, b.Flags)
	for i := 0; i < b.inputs() && ctx.Err() == nil; i++ {
		in := b.fetch(ctx, i, b.problemsOnly)
		if !b.isOnDisk(i) {
			b.fetched[i] = in
		}
		isExample := in.err == nil && in.source.Path == ""
		if i < len(b.Args) && b.Args[i] != "-" && !isExample {
			paths = append(paths, b.Args[i])
		}
		if _, cut := limitOf(in.err); cut && b.isOnDisk(i) {
			in.source.Input, _ = problem.Open(b.Args[i], nil) // its files are the user's all the same
		}
		if !in.source.IsRecording() {
			paths = append(paths, problem.Named(in.source.Input, nil)...)
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// single returns an error if the task cannot have the batch's one output file.
func (b *batch) single(t *task) error {
	flag := ""
	switch {
	case t.alone:
		return nil
	case b.Save != "":
		flag = "--save"
	case slices.Contains([]string{"coq", "svg", "proof-svg", "script"}, b.Export):
		flag = "--export " + b.Export
	default:
		return nil
	}
	return fmt.Errorf("%s takes one problem, but there are several; give one file, and choose among its goals with --problem N", flag)
}
