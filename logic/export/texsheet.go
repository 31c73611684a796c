package export

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
)

// texDocument writes one document, in which set gives the body for each of docs.
// The preamble ends by beginning the document. If set fails, nothing is written.
func texDocument(w io.Writer, preamble string, docs []Document, set func(texWriter, Document) error) error {
	out := bytes.NewBufferString(preamble)
	t := texWriter{Writer: out, inSheet: len(docs) > 1}
	for i, doc := range docs {
		name := cmp.Or(source.Visible(doc.Name), fmt.Sprintf("Exercise %d", i+1))
		if t.inSheet {
			t.exercise(name)
		}
		err := set(t, doc)
		if err != nil && t.inSheet {
			return fmt.Errorf("%s: %w", name, err)
		}
		if err != nil {
			return err
		}
	}
	fmt.Fprintln(t, `\end{document}`)
	_, err := out.WriteTo(w)
	return err
}

// exercise starts a section. \filbreak moves it to the next page if all of it
// does not fit on this one.
func (t texWriter) exercise(name string) {
	const longestName = 400
	const width = texWidth * 3 / 5 // headings are set larger, and in bold
	lines := wrapGlyphs(nameGlyphs(fit.Clip(name, longestName)), width).lines
	for i, line := range lines {
		lines[i] = inMath(line)
	}
	fmt.Fprintf(t, "\n\\filbreak\\section*{%s}\n", strings.Join(lines, `\\`))
}
