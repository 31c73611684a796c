package screen

// RunWith is Run on other input and output than the terminal's.
var RunWith = run
