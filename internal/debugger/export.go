package debugger

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/zippy/zippy/internal/atomicfile"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

var treeFormats = []string{"dot", "svg", "json"}

func exportTree(ctx context.Context, s *Session, arg string) (string, error) {
	return Export(ctx, s, arg, treeFormats, func(out io.Writer, format string) error {
		snap := s.Snapshot()
		t := picture.Tree{
			Name: snap.Heading.Name, Verdict: string(snap.Outcome.Verdict),
			Goals: tree.Texts(snap.Root.Goals(), MostShown), Root: s.ExportShape().Tree(snap.Root),
		}
		switch format {
		case "dot":
			return t.DOT(out)
		case "svg":
			return t.SVG(out)
		}
		return t.JSON(out)
	})
}

// ExportShape has the folds that the user chose, and none that the view adds.
func (s *Session) ExportShape() view.Shape {
	shape := s.Look.Shape
	shape.Folds = s.Folds
	return shape
}

// Export reads "FORMAT FILE", and puts what write gives in that file.
func Export(ctx context.Context, s *Session, arg string, formats []string, write func(out io.Writer, format string) error) (string, error) {
	format, rest := CutWord(arg)
	format, err := OneOf(format, formats...)
	if err != nil {
		return "", err
	}
	path := files.Path(rest)
	if path == "" {
		return "", s.Subject.Table().Usage("export")
	}
	if path != "-" {
		if err := files.Spare(path, false, s.Paths()); err != nil {
			return "", err
		}
	}
	s.Judge(ctx)
	var out bytes.Buffer
	if err := write(&out, format); err != nil {
		return "", err
	}
	if path == "-" {
		return visibleLines(out.String()), nil
	}
	if err := atomicfile.Write(path, atomicfile.Bytes(out.Bytes())); err != nil {
		return "", err
	}
	return fmt.Sprintf("wrote %s to %s", format, source.Visible(path)), nil
}

func visibleLines(text string) string {
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(text, "\t", "  ")), "\n")
	for i, line := range lines {
		lines[i] = source.Visible(line)
	}
	return strings.Join(lines, "\n")
}
