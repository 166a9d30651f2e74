namespace PvcPlan;

/// <summary>Equipment that makes whole batches (4, 5, 6).</summary>
/// <param name="Name">Unique in its sector.</param>
/// <param name="Feed">The commodity that it is charged with.</param>
/// <param name="Charge">Tonnes of feed in a batch.</param>
/// <param name="Slots">The most batches in a period, a whole number; 0 in an outage.</param>
/// <param name="Yields">The grades that it can make.</param>
public sealed record Reactor(string Name, string Feed, double Charge, Series Slots, ImmutableArray<GradeYield> Yields)
{
    /// <summary>Net outputs per tonne charged, on top of the feed and the grade. A use is negative. None may be left over.</summary>
    public ImmutableArray<ConversionFlow> Flows { get; init; } = [];

    /// <summary>Equal for reactors whose batches have the same flows.</summary>
    internal (string, double, string) Likeness => (Feed, Charge, string.Join('\n',
    [
        .. Yields.OrderBy(yield => yield.Grade, StringComparer.Ordinal),
        .. Flows.OrderBy(flow => flow.Commodity, StringComparer.Ordinal).Cast<object>(),
    ]));
}

/// <summary>The share of a reactor's charge that becomes the grade.</summary>
public sealed record GradeYield(string Grade, double Share);
