namespace PvcPlan;

/// <summary>Work for which a unit is off once. The plan chooses when.</summary>
/// <param name="Hours">The unit is off for the fewest periods in a row that hold so many hours. Positive.</param>
/// <param name="First">The earliest of these periods, counted from 0.</param>
/// <param name="Last">The latest of them.</param>
public sealed record Overhaul(double Hours, int First, int Last)
{
    /// <summary>The periods that it takes, for each period in which it may begin, in order.</summary>
    internal List<(int First, int Last)> Spans(IReadOnlyList<double> periodHours)
    {
        var edges = new double[periodHours.Count + 1];
        for (var period = 0; period < periodHours.Count; period++)
        {
            edges[period + 1] = edges[period] + periodHours[period];
        }

        List<(int First, int Last)> spans = [];
        for (var (first, last) = (First, First); first <= Last; first++)
        {
            last = Math.Max(first, last);
            while (last <= Last && edges[last + 1] < edges[first] + Hours - Tolerance.Hours)
            {
                last++;
            }

            if (last <= Last)
            {
                spans.Add((first, last));
            }
        }

        return spans;
    }
}
