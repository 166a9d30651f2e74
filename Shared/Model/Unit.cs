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

    /// <summary>While it stays on, its rate rises by at most this times the mean length of the two periods.</summary>
    public double RampUp { get; init; } = double.PositiveInfinity;

    /// <summary>While it stays on, its rate falls by at most this times the mean length of the two periods.</summary>
    public double RampDown { get; init; } = double.PositiveInfinity;

    /// <summary>The greatest rate in a run's first hour. A longer first period may add <c>RampUp × (hours - 1) / 2</c>.</summary>
    public double StartRate { get; init; } = double.PositiveInfinity;

    /// <summary>The greatest rate in a run's last hour. A longer last period may add <c>RampDown × (hours - 1) / 2</c>.</summary>
    public double StopRate { get; init; } = double.PositiveInfinity;

    public Overhaul? Overhaul { get; init; }

    /// <summary>Whether it has any ramp, start rate or stop rate, although none may bind.</summary>
    internal bool HasRamps => Math.Min(Math.Min(RampUp, RampDown), Math.Min(StartRate, StopRate)) < double.PositiveInfinity;

    /// <summary>What the plant file calls <see cref="MaxRate"/>, for messages.</summary>
    internal string MaxRateKey { get; init; } = UnitFields.MaxRateKey;

    /// <summary>Equal for units that lose the same hours.</summary>
    internal string HoursOutKey => HoursOut.Values.All(hours => hours == 0) ? "" : string.Join(' ', HoursOut.Values);

    /// <summary>For how long the unit has its flows in each period in which it is on.</summary>
    internal double[] WorkingHours(IEnumerable<double> periodHours) => [.. periodHours.Select((hours, period) => hours - HoursOut[period])];

    internal Unit WithoutRamps() => this with
    {
        RampUp = double.PositiveInfinity,
        RampDown = double.PositiveInfinity,
        StartRate = double.PositiveInfinity,
        StopRate = double.PositiveInfinity,
    };

    /// <summary>The spans of its overhaul that hold no period in which it must run, or must go on with its first run.</summary>
    internal List<(int First, int Last)> PossibleOverhauls(IReadOnlyList<double> periodHours)
    {
        var free = 0;
        for (var held = HoursInState; InitiallyOn == true && free < periodHours.Count && held < MinUpHours - Tolerance.Hours; free++)
        {
            held += periodHours[free];
        }

        int[] mustRun = [.. MustRun.Order()];
        bool Runs(int first, int last) =>
            Array.BinarySearch(mustRun, first) is var found && (found >= 0 || (~found < mustRun.Length && mustRun[~found] <= last));
        return Overhaul?.Spans(periodHours).FindAll(span => span.First >= free && !Runs(span.First, span.Last)) ?? [];
    }
}
