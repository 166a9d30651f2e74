namespace PvcPlan.Sensitivity;

/// <summary>The columns of a <see cref="TangentModel"/> whose upper ends one limit sets, where the plan has nothing to spare.</summary>
/// <param name="key">Names the limit.</param>
/// <param name="firstFree">The periods before this one are frozen, so it is too late to raise the limit there.</param>
internal sealed class BindingLimit(LimitKey key, int firstFree)
{
    // A smoothed dispatch keeps a little away from its limits.
    private const double FullShare = 0.995;

    // A smaller saving in a period, as a share of the greatest, is the error of a slope.
    private const double LeastShare = 1e-4;

    private readonly List<(int Column, int Period, double Limit, double Size)> _ends = [];

    public LimitKey Key => key;

    public bool Binds => _ends.Count > 0;

    public static bool IsFull(double used, double limit) => used >= FullShare * limit;

    /// <param name="size">The whole limit in that period, in the unit of <see cref="LimitWorth.PerUnit"/>.</param>
    public void Add(int column, int period, double used, double limit, double size)
    {
        if (period >= firstFree && limit > 0 && IsFull(used, limit))
        {
            _ends.Add((column, period, limit, size));
        }
    }

    /// <summary>The upper ends of all columns, with this limit raised by a share of itself.</summary>
    public double[] Raised(double[] upper, double share)
    {
        double[] raised = [.. upper];
        _ends.ForEach(end => raised[end.Column] += share * end.Limit);
        return raised;
    }

    /// <param name="reducedCosts">Of a solution with this limit raised.</param>
    /// <param name="least">A saving of 1 % more that is smaller than this is rounding.</param>
    public LimitWorth WorthAt(double[] reducedCosts, double least)
    {
        var savings = (
            from end in _ends
            group end by end.Period into ends
            orderby ends.Key
            select (Period: ends.Key, ends.First().Size, OfAll: ends.Sum(end => Math.Max(0, -reducedCosts[end.Column]) * end.Limit)))
            .ToList();
        var onePercent = savings.Sum(saving => saving.OfAll) / 100;
        if (onePercent <= least)
        {
            return LimitWorth.Nothing;
        }

        var greatest = savings.Max(saving => saving.OfAll);
        return new(
            onePercent,
            key.Kind == LimitKind.Ramps ? null : savings.Sum(saving => saving.OfAll / saving.Size),
            [.. savings.Where(saving => saving.OfAll > LeastShare * greatest).Select(saving => saving.Period)]);
    }
}
