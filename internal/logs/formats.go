package logs

import (
	"github.com/zippy/zippy/internal/logs/aesop"
	"github.com/zippy/zippy/internal/logs/coq"
	"github.com/zippy/zippy/internal/logs/lean"
	"github.com/zippy/zippy/internal/logs/prolog"
	"github.com/zippy/zippy/internal/logs/trace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

// formats lists the kinds of log that can be read.
var formats = []transcript.Format{
	// Coq
	coq.Format,

	// Lean and Aesop
	lean.Format,
	aesop.Format,

	// SWI-Prolog, and prove --trace
	prolog.Format,
	trace.Format,
}
