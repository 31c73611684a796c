package tree

import (
	"context"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/progress"
)

// Reconfigure is [search.Search.ReconfigureContext] that shows its progress.
func Reconfigure[G any](ctx context.Context, s Search, space search.Space[G], options search.Options[G]) (search.Search[G], error) {
	ranking := progress.Share(ctx, "ranking", s.Nodes())
	return Typed[G](s).ReconfigureContext(ctx, space, options, ranking.Reach)
}
