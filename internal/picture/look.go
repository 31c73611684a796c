package picture

// A look is how a vertex, and the edge into it, are drawn. Each kind has its
// own outline and each status its own mark, so colour only adds emphasis.
type look struct {
	ink, line, fill string
	bold            bool
}

func lookOf(v Vertex) look {
	switch {
	case v.Kind == KindOmitted:
		return look{ink: "#59636e", line: "#8c959f", fill: "#ffffff"}
	case v.Kind == KindWorld:
		return look{ink: "#1f2328", line: "#424a53", fill: "#f6f8fa"}
	case v.Status == StatusProved:
		return look{ink: "#0a3d91", line: "#1257c4", fill: "#eaf2ff", bold: true}
	case v.Status == StatusFailed:
		return look{ink: "#59636e", line: "#8c959f", fill: "#f3f4f6"}
	case v.Status == StatusCut:
		return look{ink: "#7a4a00", line: "#b57600", fill: "#fff7e0"}
	}
	return look{ink: "#1f2328", line: "#424a53", fill: "#ffffff"}
}

func mark(status string) string {
	switch status {
	case StatusProved:
		return "✓ "
	case StatusFailed:
		return "✗ "
	case StatusCut:
		return "⊘ "
	}
	return ""
}
