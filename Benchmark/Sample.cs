namespace PvcPlan.Benchmark;

/// <summary>One figure from each of several runs, where less is better. A run that lacks it counts as worse than all others.</summary>
internal sealed class Sample(IEnumerable<double?> figures)
{
    private readonly double?[] _bestFirst = [.. figures.OrderBy(figure => figure ?? double.PositiveInfinity)];

    /// <summary>Null unless more than half of the runs have the figure.</summary>
    public double? Median =>
        _bestFirst.Length == 0 ? null : (_bestFirst[(_bestFirst.Length - 1) / 2] + _bestFirst[_bestFirst.Length / 2]) / 2;

    /// <summary>Null unless every run has the figure.</summary>
    public double? Worst => _bestFirst.LastOrDefault();

    public static Sample Of(IEnumerable<Measurement> runs, Func<Measurement, double?> figure) => new(runs.Select(figure));

    public int CountWithin(double limit) => _bestFirst.Count(figure => figure <= limit);
}
