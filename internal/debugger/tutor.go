package debugger

import (
	"context"
)

// A Tutor leads the user of a session through a lesson.
type Tutor interface {
	// Observe is shown each command that has been done, and may answer it.
	Observe(s *Session, r Result) string
	// Turn obeys "lesson next" and its like, or for "" repeats the task.
	Turn(ctx context.Context, s *Session, word string) (string, error)
	// Answer takes the answer to a question.
	Answer(text string) error
	Card() *Card
}

// A Card is the lesson as it is to be shown now.
type Card struct {
	Lesson, Title string
	// Task counts from 1.
	Task, Tasks int
	// Text explains, and Ask says what to do.
	Text, Ask string
	// Feedback is the answer to the user's last try.
	Feedback string
	// Last says that no task and no lesson follows.
	Done, Last bool
	// ByHand says that the user is to choose the steps, and Question that the task wants an answer.
	ByHand, Question bool
}
