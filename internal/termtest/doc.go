// Package termtest lets a test drive a program in a pseudo-terminal, on Linux.
package termtest
