package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
)

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```$")
	shellPrompt  = regexp.MustCompile(`(?m)^\$ (.*)\n`)
	replPrompt   = regexp.MustCompile(`(?m)^step \d+> (.*)$`)
	// What differs from run to run, and spaces that an editor may take away.
	unsteady = regexp.MustCompile(`(?m)"seconds":[\d.e-]+| +[\d.]+ ms$| +time$| +$`)
)

// TestDocs runs every console block of the manual, and compares what is printed.
// "cat FILE" shows a file, so here it writes one. ZIPPY_UPDATE=1 rewrites the blocks.
func TestDocs(t *testing.T) {
	sh := logictest.Program(t, "sh")
	pages, _ := filepath.Glob("../../docs/*.md")
	subpages, _ := filepath.Glob("../../docs/*/*.md")
	blocks := 0
	for _, page := range slices.Concat(pages, subpages, []string{"../../README.md"}) {
		data, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		logictest.Golden(t, page, consoleBlock.ReplaceAllStringFunc(string(data), func(block string) string {
			blocks++
			body := consoleBlock.FindStringSubmatch(block)[1]
			outputs, fresh := shellPrompt.Split(body, -1)[1:], "```console\n"
			for i, command := range shellPrompt.FindAllStringSubmatch(body, -1) {
				got := perform(t, sh, dir, command[1], outputs[i])
				if unsteady.ReplaceAllString(got, "") == unsteady.ReplaceAllString(outputs[i], "") {
					got = outputs[i]
				}
				fresh += command[0] + got
			}
			return fresh + "```"
		}))
	}
	if blocks < 10 {
		t.Errorf("only %d blocks were found", blocks)
	}
}

func perform(t *testing.T, sh, dir, command, shown string) string {
	if name, ok := strings.CutPrefix(command, "cat "); ok {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(shown), 0o600); err != nil {
			t.Fatal(err)
		}
		return shown
	}
	typed := ""
	for _, line := range replPrompt.FindAllStringSubmatch(shown, -1) {
		typed += line[1] + "\n"
	}
	if typed != "" {
		command += " --json"
	}
	cmd := exec.Command(sh, "-c", command)
	cmd.Dir, cmd.Stdin = dir, strings.NewReader(typed)
	out, _ := cmd.CombinedOutput() // a page may show a failure
	if typed == "" {
		return regexp.MustCompile(`(?m) +$`).ReplaceAllString(string(out), "")
	}
	transcript, step := "", 0
	for line := range strings.Lines(string(out)) {
		var reply struct {
			Command, Output, Error string
			Step                   int
		}
		if err := json.Unmarshal([]byte(line), &reply); err != nil {
			return string(out)
		}
		if reply.Error != "" {
			reply.Output = "error: " + reply.Error
		}
		transcript, step = transcript+fmt.Sprintf("step %d> %s\n%s\n", step, reply.Command, reply.Output), reply.Step
	}
	return transcript
}
