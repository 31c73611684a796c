package leantrace

import (
	"encoding/json"
	"fmt"
	"strings"
)

// A message is one line of the output of "lean --json".
type message struct {
	Data     string `json:"data"`
	Severity string `json:"severity"`
	FileName string `json:"fileName"`
	Pos      struct {
		Line   int `json:"line"`
		Column int `json:"column"`
	} `json:"pos"`

	// cut says that the end of Data is missing.
	cut bool
}

func (m message) position() string {
	if m.FileName == "" {
		return ""
	}
	return fmt.Sprintf("%s:%d:%d", m.FileName, m.Pos.Line, m.Pos.Column)
}

// decodeMessage reads a message, or what is left of one that has lost its start or end.
func decodeMessage(line string) (m message, ok bool) {
	if strings.HasPrefix(line, `{"`) && json.Unmarshal([]byte(line), &m) == nil {
		return m, true
	}
	if !strings.Contains(line, `\n`) && !strings.Contains(line, `"data":`) {
		return message{}, false
	}
	if _, value, found := strings.Cut(line, `"data":`); found {
		if data, quoted := strings.CutPrefix(strings.TrimLeft(value, " "), `"`); quoted {
			return salvage(data)
		}
	}
	if !Mentions(line[max(0, strings.Index(line, `\n`)):], "Meta") && !strings.Contains(line, ` [aesop`) {
		return message{}, false
	}
	if !strings.Contains(line, `\n  `) {
		return message{}, false
	}
	return salvage(line)
}

// salvage decodes the inside of a JSON string, up to its closing quote if it has one.
func salvage(text string) (m message, ok bool) {
	end := 0
	for end < len(text) && text[end] != '"' {
		size := 1
		if strings.HasPrefix(text[end:], `\u`) {
			size = len(`\u0000`)
		} else if text[end] == '\\' {
			size = len(`\n`)
		}
		if end+size > len(text) {
			break
		}
		end += size
	}
	m.cut = !strings.HasPrefix(text[end:], `"`)
	err := json.Unmarshal([]byte(`"`+text[:end]+`"`), &m.Data)
	return m, err == nil
}
