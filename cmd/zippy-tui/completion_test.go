//go:build linux

package main

import (
	"path/filepath"
	"regexp"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/termtest"
)

// completions has what is typed before a tab, and the arguments that the shell
// then passes, each followed by a bar.
var completions = [][2]string{
	{"diagn", "diagnose|"},
	{"--ascii prov", "--ascii|prove|"},
	{"prove --jo", "prove|--jobs|"},
	{"prove --no-d", "prove|--no-details|"},
	{"--wat", "--watch|"},
	{"--logic i", "--logic|intuitionistic|"},
	{"--logic cl", "--logic|classical|"},
	{"--logic=i", "--logic=intuitionistic|"},
	{"--logic=classical --strategy=d", "--logic=classical|--strategy=depth-first|"},
	{"--logic=classical prove --export la", "--logic=classical|prove|--export|latex|"},
	{"--theme hi", "--theme|high-contrast|"},
	{`--theme=big\ r`, "--theme=big room|"},
	{"--rules=my", "--rules=my file.zippy|"},
	{"prove -o my", "prove|-o|my file.zippy|"},
	{"prove -e learn pige", "prove|-e|learn|pigeons|"},
	{"diagnose coq-mi", "diagnose|coq-missing|"},
	{`check my\ f`, "check|my file.zippy|"},
	{"check 'my f", "check|my file.zippy|"},
	{"completion f", "completion|fish|"},
}

func TestCompletionInRealShells(t *testing.T) {
	// Each shell is given a function "say", which ctrl-a and some typing make the command of the line.
	shells := map[string]struct {
		args  []string
		setUp string
	}{
		"bash": {[]string{"--norc"}, `source <(zippy-tui completion bash); say() { shift; printf '%s|' got "$@"; echo; }`},
		"zsh":  {[]string{"-f"}, `bindkey -e; source <(zippy-tui completion zsh); say() { shift; printf '%s|' got "$@"; echo; }`},
		"fish": {[]string{"--no-config"}, `zippy-tui completion fish | source; function say; printf '%s|' got $argv[2..]; echo; end`},
	}
	lesson := lessonNames()[0]
	cases := append([][2]string{{"learn " + lesson[:len(lesson)-1], "learn|" + lesson + "|"}}, completions...)
	for name, shell := range shells {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir, config := t.TempDir(), t.TempDir()
			for _, file := range []string{"my file.zippy", "class notes", "first"} {
				put(t, filepath.Join(dir, file), "")
			}
			put(t, filepath.Join(config, "zippy/themes/big room.toml"), "")
			o := termtest.Options{Dir: dir, Env: []string{"XDG_CONFIG_HOME=" + config, "HOME=" + config}}
			term := o.Launch(t, logictest.Program(t, name), shell.args...)
			term.Expect(shell.setUp+"; say - ready\r", `got\|ready`)
			for _, c := range cases {
				term.Expect("zippy-tui "+c[0]+"\t\x01say \r", regexp.QuoteMeta("got|"+c[1]))
			}
			term.Expect("zippy-tui --goals=\t\t", `all.*first`)
		})
	}
}
