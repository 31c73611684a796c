package files

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// A place is where a path leads, whether or not a file is there yet.
type place struct {
	// file is nil if there is none. Then folder and name say where it would be made.
	file, folder os.FileInfo
	name         string
}

// placeOf follows links as the system does, even one that leads to nothing. It
// never cleans a path, since "link/.." is not the folder that holds the link.
func placeOf(path string) place {
	if file, err := os.Stat(path); err == nil {
		return place{file: file}
	}
	const mostLinks = 40
	for range mostLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = dir + target
		}
		path = target
	}
	dir, name := filepath.Split(path)
	folder, err := os.Stat(dir + ".")
	if err != nil {
		return place{}
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		name = strings.ToLower(name)
	}
	return place{folder: folder, name: name}
}

// is reports whether a write to one place would replace what the other holds.
// Nothing is replaced in a device or a pipe.
func (p place) is(other place) bool {
	if p.file != nil && other.file != nil {
		return p.file.Mode().IsRegular() && os.SameFile(p.file, other.file)
	}
	return p.folder != nil && other.folder != nil && p.name == other.name && os.SameFile(p.folder, other.folder)
}

func (p place) isPath(path string) bool { return p.is(placeOf(path)) }

func (p place) isOpenAs(stream *os.File) bool {
	file, err := stream.Stat()
	return err == nil && p.is(place{file: file})
}

// Same reports whether two paths lead to one ordinary file, or would once it was made.
func Same(a, b string) bool { return placeOf(a).isPath(b) }
