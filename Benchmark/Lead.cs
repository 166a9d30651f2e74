namespace PvcPlan.Benchmark;

/// <summary>How far a rival's run is ahead of another on the same plant, as a share of the other's cost.</summary>
/// <param name="Plants">On how many plants the rival leads by more than the threshold, or alone has the figure.</param>
/// <param name="Most">Its greatest lead where both have the figure, and at least 0. Null if there is no such plant.</param>
internal sealed record Lead(int Plants, double? Most)
{
    public const double Threshold = 0.0002;

    public static Lead InPlan(IEnumerable<Measurement> runs, IEnumerable<Measurement> rivals) => In(runs, rivals, run => -run.Cost);

    public static Lead InBound(IEnumerable<Measurement> runs, IEnumerable<Measurement> rivals) => In(runs, rivals, run => run.LowerBound);

    private static Lead In(IEnumerable<Measurement> runs, IEnumerable<Measurement> rivals, Func<Measurement, double?> merit)
    {
        (Measurement Run, Measurement Rival)[] pairs = [.. runs.Zip(rivals)];
        var unopposed = pairs.Count(pair => merit(pair.Run) is null && merit(pair.Rival) is not null);
        double[] leads =
        [
            .. pairs.Select(pair => (merit(pair.Rival) - merit(pair.Run)) / Math.Abs(pair.Run.Cost.GetValueOrDefault())).OfType<double>(),
        ];
        return new(unopposed + leads.Count(lead => lead > Threshold), leads.Max(lead => (double?)Math.Max(0, lead)));
    }
}
