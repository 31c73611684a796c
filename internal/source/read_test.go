package source_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/source"
)

func TestEverySavedFormHasTheSameWords(t *testing.T) {
	for _, text := range []string{"p", "⊥", "¬¬é · q", "φ → ψ\n雨 ∧ 𝑝", "雨天→地面潮湿", "# Комментарий\np"} {
		forms := logictest.SavedForms(text)
		for form, data := range forms {
			got, err := source.Decode("f", data)
			if err != nil || strings.Join(strings.Fields(got), " ") != strings.ReplaceAll(text, "\n", " ") || strings.Contains(got, "\r") {
				t.Errorf("%q, %s: got %q, %v", text, form, got, err)
			}
		}
		if _, legacy := forms["windows-1252"]; legacy != (text == "p" || text == "¬¬é · q") {
			t.Errorf("%q has a Windows-1252 form: %v", text, legacy)
		}
	}
}

func TestDecodeDoesNotGuess(t *testing.T) {
	for data, want := range map[string]string{
		"\xff\xfe\x00\x00p\x00\x00\x00":        "f: the file is saved as UTF-32",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR":  "f: this is a binary file",
		"\x1f\x8b\x08\x01\x02\x03\x04\x05\xff": "f: this is a binary file",
		"\xff\xfep\x00\x00\x00":                "f: this is a binary file",
		"\xff\xfep\x00\n\x00q":                 "f:2:1: the file is saved as UTF-16, but holds half a character",
		"\xff\xfep\x00\x35\xd8p\x00":           "f:1:2: the file is saved as UTF-16, but holds half a character",
		"p → q ∧ r\r\n\xacp":                   "f:2:1: the file mixes encodings: the byte 0xAC is not UTF-8",
		"\xacp \xb7 \xacq\n" + "p → q":         "f:2:3: the file mixes encodings: this character is UTF-8",
	} {
		if got, err := source.Decode("f", []byte(data)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %q, %v", data, got, err)
		}
	}
}

func TestClean(t *testing.T) {
	if got := source.Clean("\ufeffa\r\nb\rc\u2028d\u00a0\u2009\te\u200b\u0301\xff\x1a"); got != "a\nb\nc\nd  \té\xff" {
		t.Errorf("got %q", got)
	}
	rapid.Check(t, func(t *rapid.T) {
		clean := source.Clean(rapid.StringOf(rapid.RuneFrom([]rune("ae \r\n\x1a\u0301\ufeff\u200b\u00a0"))).Draw(t, "text"))
		if again := source.Clean(clean); again != clean {
			t.Fatalf("%q is cleaned again to %q", clean, again)
		}
	})
}

// endless gives as many bytes as are asked for, and counts them.
type endless struct{ given int }

func (e *endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = 'p'
	}
	e.given += len(p)
	return len(p), nil
}

func TestRead(t *testing.T) {
	for _, size := range []int{1, 4095, 4096, 4097, 4096 + 256<<10, source.MaxBytes} {
		if got, err := source.Read("f", strings.NewReader(strings.Repeat("p", size))); err != nil || len(got) != size {
			t.Errorf("%d bytes: got %d, %v", size, len(got), err)
		}
	}
	var stream endless
	if _, err := source.Read("f", &stream); !errors.Is(err, source.ErrTooLarge) || stream.given > source.MaxBytes+1<<20 {
		t.Errorf("an endless stream: %v after %d bytes", err, stream.given)
	}
	if _, err := source.Read("f", iotest.ErrReader(fs.ErrPermission)); err == nil || err.Error() != "f: you have no permission to read this file" {
		t.Errorf("got %v", err)
	}
}

func TestReadFile(t *testing.T) {
	dir := t.TempDir()
	path := func(name string) string { return filepath.Join(dir, name) }
	if err := errors.Join(
		os.WriteFile(path("text"), []byte("p\r\n"), 0o644), os.WriteFile(path("blank"), []byte("\ufeff \r\n"), 0o644),
		os.WriteFile(path("large"), nil, 0o644), os.Truncate(path("large"), source.MaxBytes+1),
	); err != nil {
		t.Fatal(err)
	}
	if got, err := source.ReadFile(path("text")); got != "p\n" {
		t.Errorf("got %q, %v", got, err)
	}
	for name, want := range map[string]error{"blank": source.ErrEmpty, "large": source.ErrTooLarge, "gone": fs.ErrNotExist} {
		if _, err := source.ReadFile(path(name)); !errors.Is(err, want) || !strings.HasPrefix(err.Error(), path(name)+": ") {
			t.Errorf("%s: got %v", name, err)
		}
	}
	if _, err := source.ReadFile(dir); err == nil || !strings.HasSuffix(err.Error(), "this is a folder, not a file") {
		t.Errorf("got %v", err)
	}
}

func TestCheckSizeAllowsWhatDecodingAdds(t *testing.T) {
	if err := source.CheckSize("f", strings.Repeat("¬", source.MaxBytes/2+1)); err != nil {
		t.Error(err)
	}
	if err := source.CheckSize("f", strings.Repeat("~", source.MaxBytes+1)); !errors.Is(err, source.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}
