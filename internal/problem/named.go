package problem

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/parser"
)

// Named lists every path at which a load of the input might look for a file,
// whether or not one is there. It parses only the lines that name files, so it is
// quick on any input, and neither a fault nor a flag hides a file from it.
func Named(in Input, flags []Setting) []string {
	n := namer{dir: in.Dir, seen: map[string]bool{}}
	for _, flag := range flags {
		if opt, _ := findOption(flag.Name); opt.Name == rulesOption {
			n.use(ref{root: workingDir}, flag.Value, false)
		}
	}
	n.scan(ref{besideInput, filepath.Base(in.Name)}, source.Clean(in.Text))
	return n.paths
}

// A namer follows the names of files from one to the next.
type namer struct {
	dir   string // of the input
	paths []string
	// seen holds each file that was scanned, by its real folder and its name.
	seen map[string]bool
}

var includeDirective = regexp.MustCompile(`include(\s|%.*|/\*(?s:.*?)\*/)*\((\s|%.*|/\*(?s:.*?)\*/)*('(\\.|[^'\\\n])*'|\w+)`)

func (n *namer) scan(from ref, text string) {
	for _, directive := range includeDirective.FindAllString(text, -1) {
		for in := range parser.TPTP("", directive+").") {
			if in.Err == nil {
				n.visit(from.beside(in.Name.Text))
				n.visit(ref{root: besideInput}.beside(in.Name.Text))
				n.visit(ref{root: underTPTP}.beside(in.Name.Text))
			}
		}
	}
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if !strings.HasPrefix(line, string(parser.Use)) && !strings.HasPrefix(line, string(parser.Set)) {
			continue
		}
		for s := range parser.Statements("", line) {
			opt, _ := findOption(s.Name.Text)
			setsRules := s.Keyword == parser.Set && opt.Name == rulesOption
			if s.Keyword == parser.Use || setsRules {
				n.use(from, s.Value.Text, s.Quoted)
			}
		}
	}
}

func (n *namer) use(from ref, name string, quoted bool) {
	_, inLibrary := library.Rules.Find(name)
	isBuiltIn := name == auto || inLibrary && !quoted
	if name != "" && !isBuiltIn {
		n.visit(from.beside(name))
	}
}

func (n *namer) visit(r ref) {
	dirs := map[root]string{besideInput: n.dir, underTPTP: os.Getenv("TPTP")}
	if r.root == underTPTP && dirs[underTPTP] == "" {
		return
	}
	path := r.under(dirs[r.root])
	n.paths = append(n.paths, path)
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return // a pipe can be read only once
	}
	folder, _ := filepath.EvalSymlinks(filepath.Dir(path)) // it has just been found
	key := filepath.Join(folder, filepath.Base(path))
	if n.seen[key] {
		return
	}
	n.seen[key] = true
	text, _ := source.ReadFile(path) // the load reports a file that cannot be read
	n.scan(r, text)
}
