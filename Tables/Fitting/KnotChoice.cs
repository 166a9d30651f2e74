namespace PvcPlan.Tables.Fitting;

/// <summary>Chooses the rates at which a curve of points bends.</summary>
internal static class KnotChoice
{
    /// <summary>A segment has at least one in so many of an even share of the rates. A shorter one would follow a stray reading.</summary>
    private const int ShortestShare = 8;

    /// <summary>Only a guard: the search ends when no knot moves.</summary>
    private const int MostSweeps = 100;

    /// <param name="spline">The readings.</param>
    /// <param name="count">From 2 to the number of the spline's rates.</param>
    public static int[] Best(LinearSpline spline, int count)
    {
        var last = spline.Rates.Length - 1;
        var shortest = Math.Max(1, last / (ShortestShare * (count - 1)));
        int[] even = [.. Enumerable.Range(0, count).Select(knot => knot * last / (count - 1))];
        int[][] starts = [even, ForLinesAlone(spline, count, shortest)];
        Array.ForEach(starts, knots => Improve(spline, knots, shortest));
        return starts.MinBy(spline.Error)!;
    }

    // If the lines need not meet, dynamic programming finds the best knots of all.
    private static int[] ForLinesAlone(LinearSpline spline, int count, int shortest)
    {
        var rates = spline.Rates.Length;
        var errors = new double[count, rates];
        var before = new int[count, rates];
        for (var to = shortest; to < rates; to++)
        {
            double[] alone = [.. Enumerable.Range(0, to - shortest + 1).Select(from => spline.ErrorAlone(from, to))];
            errors[1, to] = alone[0];
            for (var knot = 2; knot < count && knot * shortest <= to; knot++)
            {
                var first = (knot - 1) * shortest;
                var best = Enumerable.Range(first, alone.Length - first).MinBy(from => errors[knot - 1, from] + alone[from]);
                errors[knot, to] = errors[knot - 1, best] + alone[best];
                before[knot, to] = best;
            }
        }

        var knots = new int[count];
        knots[^1] = rates - 1;
        for (var knot = count - 1; knot > 1; knot--)
        {
            knots[knot - 1] = before[knot, knots[knot]];
        }

        return knots;
    }

    // Each inner knot in turn moves to its best place between its neighbours.
    private static void Improve(LinearSpline spline, int[] knots, int shortest)
    {
        var least = spline.Error(knots);
        var before = double.PositiveInfinity;
        for (var sweep = 0; sweep < MostSweeps && least < before; sweep++)
        {
            before = least;
            for (var knot = 1; knot < knots.Length - 1; knot++)
            {
                var best = knots[knot];
                for (var place = knots[knot - 1] + shortest; place <= knots[knot + 1] - shortest; place++)
                {
                    knots[knot] = place;
                    if (spline.Error(knots) is var error && error < least)
                    {
                        least = error;
                        best = place;
                    }
                }

                knots[knot] = best;
            }
        }
    }
}
