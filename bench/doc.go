// Package bench tests and measures the decision procedure on hard and on large
// problems: the ILTP library in the folder that ZIPPY_CORPUS names, and generated
// families. It also measures the whole program on long input, on logs and beside its
// first release. It has no code of its own; docs/verdicts.md and docs/performance.md
// give the figures.
package bench
