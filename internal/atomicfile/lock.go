package atomicfile

import "github.com/rogpeppe/go-internal/lockedfile"

// Lock waits until no other program holds the lock file at path, and holds it until
// unlock is called. Where there are no locks it does nothing, and the last write wins.
func Lock(path string) (unlock func()) {
	unlock, err := lockedfile.MutexAt(path).Lock()
	if err != nil {
		return func() {}
	}
	return unlock
}
