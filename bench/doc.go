// Package bench tests and measures the decision procedure on hard and on large
// problems: the ILTP library in the folder that ZIPPY_CORPUS names, and generated
// families. It has no code of its own; docs/verdicts.md gives the figures.
package bench
