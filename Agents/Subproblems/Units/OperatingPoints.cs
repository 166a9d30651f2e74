namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// Units that run together in a period, as a mix of points on their true curves. Each point has a column for its share of the mix.
/// </summary>
/// <param name="First">The column of the first point. The others follow it.</param>
/// <param name="Rates">The units' total rate at each point.</param>
internal sealed record OperatingPoints(int First, double[] Rates)
{
    // Points nearer than this share of the range add nothing.
    private const double LeastDistance = 1e-6;

    /// <summary>Adds evenly spread points or those of a measured curve, and one at the present rate.</summary>
    /// <param name="state">The column to which the shares add up; null where they add up to one.</param>
    public static OperatingPoints Add(
        OfferDraft draft, SectorModel model, Pool pool, LoadSharing sharing, int period, (int Steps, double Rate) grid, int? state)
    {
        var range = sharing.High - sharing.Low;
        var present = Math.Clamp(grid.Rate, sharing.Low, sharing.High);
        var even = Enumerable.Range(0, grid.Steps + 1).Select(step => sharing.Low + range * step / grid.Steps);
        if (sharing.Running is [var place] && pool.Kinks[place] is [_, ..] kinks)
        {
            var within = kinks.Where(kink => kink > sharing.Low && kink < sharing.High);
            even = within.Union(pool.IsStraightBetweenKinks ? [sharing.Low, sharing.High] : even);
        }

        var others = even.Where(rate => Math.Abs(rate - present) > LeastDistance * range);
        var points = new OperatingPoints(draft.ColumnCount, [present, .. others]);
        var mix = state is { } column ? draft.AddRow(period, 0, 0, (column, -1)) : draft.AddRow(period, 1, 1);
        var flows = pool.Flows(model.Accounts);
        foreach (var rate in points.Rates)
        {
            var share = draft.AddColumn(period, 0, 0, 1);
            draft.Add(mix, share, 1);
            foreach (var (flow, amount) in flows.Zip(sharing.Amounts(flows, rate, pool.WorkingHours[period])))
            {
                draft.Add(flow.Row + period, share, amount);
            }
        }

        return points;
    }

    public Expression Rate => new(0, [.. Rates.Select((rate, point) => (First + point, rate))]);
}
