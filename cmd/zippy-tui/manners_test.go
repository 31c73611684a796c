//go:build linux

package main

import (
	"encoding/base64"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/termtest"
	"github.com/zippy/zippy/internal/text/fit"
)

// question matches a request for a colour, the cursor's place or the terminal's name.
var question = regexp.MustCompile(`\x1b\]\d+;\?|\x1b\[6n|\x1b\[0?c`)

// put writes a file, and makes its folder.
func put(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o700))
	must(t, os.WriteFile(path, []byte(text), 0o700))
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestOnlyTheExplorerAsksTheTerminal(t *testing.T) {
	for _, args := range []string{
		"--version", "--help", "prove figure-1", "check figure-1", "diagnose figure-1", "repl --do quit",
		"examples", "completion fish", "figure-1 --snapshot 80x20",
	} {
		t.Run(args, func(t *testing.T) {
			term := termtest.Options{TypedAhead: "ahead\n"}.Launch(t, logictest.Program(t, "sh"), "-c", "zippy-tui "+args+`; read line; echo "kept $line"`)
			term.Expect("", "kept ahead")
			if asked := question.FindString(term.Written()); asked != "" {
				t.Errorf("asked %q", asked)
			}
		})
	}
}

func TestReplObeysWhatWasTypedAhead(t *testing.T) {
	termtest.Options{TypedAhead: "step 2\n"}.Launch(t, "zippy-tui", "repl", "figure-1").Expect("", "step 2: ")
}

func TestHushIsInitialisedBeforeBubbleTea(t *testing.T) {
	cmd := exec.Command("zippy-tui", "--version")
	cmd.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := cmd.CombinedOutput()
	must(t, err)
	if !regexp.MustCompile(`(?s)/hush @.*\ninit os @.*/bubbletea @`).Match(trace) {
		t.Errorf("the order is\n%s", trace)
	}
}

func TestChildrenGetTheTrueTERM(t *testing.T) {
	dir := t.TempDir()
	put(t, filepath.Join(dir, "tmux"), "#!/bin/sh\necho \"child has $TERM\" >/dev/tty\n")
	env := []string{"TERM=foot", "TMUX=stand-in", "PATH=" + dir + ":" + os.Getenv("PATH")}
	term := termtest.Options{Env: env, TypedAhead: "y"}.Launch(t, "zippy-tui", "figure-1")
	term.AwaitWritten("child has foot")
}

func TestTheExplorerKeepsKeysTypedAhead(t *testing.T) {
	for _, o := range []termtest.Options{{}, {Silent: true}, {Stdin: strings.NewReader("")}} {
		o.TypedAhead = "  :step 2\n"
		term := o.Launch(t, "zippy-tui", "figure-1")
		term.Expect("", "step 4 ")
		term.Expect("q", "")
		term.Ends(0)
	}
}

func TestALateAnswerIsNoKeys(t *testing.T) {
	light := launch(t, nil, "figure-1", "--theme", "light")
	light.Expect("", "step 0")
	colour := regexp.MustCompile(`38;5;\d+`).FindString(light.Written())

	term := termtest.Options{Silent: true}.Launch(t, "zippy-tui", "figure-1")
	term.Expect(":", `(?m)^:`)
	if colour == "" || strings.Contains(term.Written(), colour) {
		t.Fatalf("%q does not tell the light theme from the dark", colour)
	}
	term.Expect("st\x1b]11;rgb:ff", `(?m)^:st`)
	term.Expect("ff/ffff/ffff\x1b\\ep 2\r", "step 2 · ")
	term.AwaitWritten(colour)
}

func TestEscapeWorksWhileNoAnswerHasCome(t *testing.T) {
	term := termtest.Options{Silent: true}.Launch(t, "zippy-tui", "figure-1")
	term.Expect(":zzz", `(?m)^:zzz`)
	term.Expect("\x1b", `space step`)
}

func TestADecidedThemeAsksNothing(t *testing.T) {
	for theme, env := range map[string][]string{"dark": nil, "light": nil, "mono": nil, "auto": {"NO_COLOR=1"}} {
		term := termtest.Options{Env: env}.Launch(t, "zippy-tui", "figure-1", "--theme", theme)
		term.Expect(" ", "step 1")
		if question.MatchString(term.Written()) {
			t.Errorf("%s asked", theme)
		}
		if env == nil {
			term.Expect(":theme auto\r", "")
			term.AwaitWritten(question.String())
		}
	}
}

func TestStylesOnEveryTerminal(t *testing.T) {
	bold := regexp.MustCompile(`\x1b\[1[;m]`)
	colour := regexp.MustCompile(`\x1b\[(\d+;)*[39][0-8][;m]`)
	for env, want := range map[string]struct{ bold, colour bool }{
		"TERM=screen": {true, true}, "TERM=tmux": {true, true}, "TERM=foot": {true, true}, "TERM=st": {true, true},
		"CI=true": {true, true}, "NO_COLOR=1": {true, false}, "TERM=dumb": {false, false},
	} {
		args := []string{"figure-1"}
		if env == "TERM=dumb" {
			args = append(args, "--snapshot", "80x20")
		}
		term := termtest.Options{Env: []string{env}}.Launch(t, "zippy-tui", args...)
		term.Expect("", "Press space")
		if out := term.Written(); bold.MatchString(out) != want.bold || colour.MatchString(out) != want.colour {
			t.Errorf("%s: want %+v in %.200q", env, want, out)
		}
	}
}

func TestTheLocaleDecidesOnASCII(t *testing.T) {
	for locale, wantASCII := range map[string]bool{
		"": false, "LANG=C": true, "LC_ALL=POSIX LANG=C.UTF-8": true, "LANG=de_DE.ISO-8859-1": true,
		"LC_CTYPE=C LANG=C.UTF-8": true, "LC_CTYPE=UTF-8 LANG=C": false, "LC_ALL=en_GB.utf8 LC_CTYPE=C": false,
	} {
		o := termtest.Options{Env: strings.Fields("LC_ALL= LC_CTYPE= LANG= " + locale)}
		for args, end := range map[string]string{"figure-1": "Press space", "prove figure-1": `(\|-|⊢)`, "-e p∧(": `\^`} {
			term := o.Launch(t, "zippy-tui", strings.Fields(args)...)
			term.Expect("", end)
			if out := term.Written(); (fit.ASCII(out) == out) != wantASCII {
				t.Errorf("%s %s: ASCII should be %t", locale, args, wantASCII)
			}
		}
	}
}

func TestDataStaysUTF8InAnyLocale(t *testing.T) {
	o := termtest.Options{Env: []string{"LC_ALL=C"}, Dir: t.TempDir()}
	for _, command := range []string{
		"prove figure-1 --json", "diagnose loop --json", "repl --json --do 'show; quit'", "prove figure-1 | cat",
		"prove figure-1 --export text -o a; cat a", "repl --do 'continue; export text b; quit'; cat b",
		"figure-1 --do 'continue; export text c; quit'; cat c",
	} {
		o.Launch(t, logictest.Program(t, "sh"), "-c", "zippy-tui "+command).AwaitWritten("⊢")
	}
}

func TestRelativeXDGPathsAreIgnored(t *testing.T) {
	home := t.TempDir()
	put(t, filepath.Join(home, ".config/zippy/settings.toml"), "ascii = true")
	o := termtest.Options{Env: []string{"HOME=" + home, "XDG_CONFIG_HOME=config", "XDG_STATE_HOME=state"}, Dir: t.TempDir()}
	term := o.Launch(t, "zippy-tui", "figure-1", "--do", "apply orR")
	term.Expect("", `(?s)step 1.*\|-|\|-.*step 1`)
	term.Expect("q", "")
	term.Ends(0)
	if _, err := os.Stat(filepath.Join(home, ".local/state/zippy")); err != nil {
		t.Error(err)
	}
}

var longGoal = "premise" + strings.Repeat("_long", 800) + " ⊢ last"

func TestCopyIsWrappedOnlyForGNUScreen(t *testing.T) {
	start := "\x1b]52;c;" + base64.StdEncoding.EncodeToString([]byte("premise_l"))
	for name, before := range map[string]string{"screen": "\x1bP", "xterm": "[^P]"} {
		term := termtest.Options{Env: []string{"TERM=" + name}}.Launch(t, "zippy-tui", "-e", longGoal)
		term.Expect("", "step 0")
		term.Expect("y", "")
		term.AwaitWritten(before + regexp.QuoteMeta(start))
	}
}

func TestCopyUnderTmux(t *testing.T) {
	tmux := logictest.Program(t, "tmux")
	for _, name := range []string{"screen", "tmux-256color"} {
		for _, setting := range []string{"external", "on"} {
			t.Run(name+" "+setting, func(t *testing.T) {
				dir := t.TempDir()
				socket := filepath.Join(dir, "s")
				put(t, filepath.Join(dir, "conf"), "set -g default-terminal "+name+"\nset -g set-clipboard "+setting+"\n")
				t.Cleanup(func() { _ = exec.Command(tmux, "-S", socket, "kill-server").Run() })
				term := termtest.Launch(t, nil, tmux, "-S", socket, "-f", filepath.Join(dir, "conf"), "new-session", "zippy-tui", "-e", longGoal)
				term.Expect("", "step 0")
				term.Expect("y", "")
				term.AwaitWritten(regexp.QuoteMeta(base64.StdEncoding.EncodeToString([]byte(longGoal))))
				buffer, err := exec.Command(tmux, "-S", socket, "show-buffer").Output()
				if string(buffer) != longGoal {
					t.Errorf("the buffer has %d bytes of %d (%v)", len(buffer), len(longGoal), err)
				}
			})
		}
	}
}
