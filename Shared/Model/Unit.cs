namespace PvcPlan;

/// <summary>Equipment that is off, or on at a rate within limits: a cell, a furnace, a CHP unit (14, 15, 17, 18, 24, 25, 32, 33).</summary>
/// <param name="Name">Unique in its sector.</param>
/// <param name="Product">The commodity whose output the rate measures.</param>
/// <param name="MinRate">The least rate when on; not negative.</param>
/// <param name="MaxRate">The greatest rate; finite.</param>
/// <param name="Flows">One for each commodity that the unit makes or uses, its product included.</param>
public sealed record Unit(string Name, string Product, Series MinRate, Series MaxRate, ImmutableArray<UnitFlow> Flows)
{
    /// <summary>Not negative.</summary>
    public double StartCost { get; init; }

    /// <summary>Not negative.</summary>
    public double StopCost { get; init; }

    /// <summary>The state before the first period. Null leaves the first period's state free, at no cost.</summary>
    public bool? InitiallyOn { get; init; }

    public double HoursInState { get; init; } = double.PositiveInfinity;

    /// <summary>The rate in the period before the first, if it is known and the unit was on.</summary>
    public double? InitialRate { get; init; }

    public double MinUpHours { get; init; }

    public double MinDownHours { get; init; }

    /// <summary>Periods, counted from 0, in which the unit is off.</summary>
    public ImmutableArray<int> Outages { get; init; } = [];

    /// <summary>The hours of each period in which the unit has no flows although it is on. Less than the period's length.</summary>
    public Series HoursOut { get; init; } = 0;

    /// <summary>Periods, counted from 0, in which the unit is on.</summary>
    public ImmutableArray<int> MustRun { get; init; } = [];

    /// <summary>What the plant file calls <see cref="MaxRate"/>, for messages.</summary>
    internal string MaxRateKey { get; init; } = UnitFields.MaxRateKey;

    /// <summary>Equal for units that lose the same hours.</summary>
    internal string HoursOutKey => HoursOut.Values.All(hours => hours == 0) ? "" : string.Join(' ', HoursOut.Values);

    /// <summary>For how long the unit has its flows in each period in which it is on.</summary>
    internal double[] WorkingHours(IEnumerable<double> periodHours) => [.. periodHours.Select((hours, period) => hours - HoursOut[period])];
}

/// <summary>A running unit's net output of a commodity per hour, as a polynomial in its rate. A use is negative.</summary>
public sealed record UnitFlow(string Commodity, Polynomial PerHour);
