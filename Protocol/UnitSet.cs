namespace PvcPlan.Protocol;

/// <summary>
/// All that a sector's units need to answer prices over a run of periods. A sector makes it, and only a sector's code reads it: the
/// coordinator merely puts it into a job.
/// </summary>
internal sealed record UnitSet(int Periods, int Accounts, UnitKind[] Kinds);

/// <summary>Units whose flows are the same multiples of three things: the hours on, the rate, and each unit's own curve.</summary>
/// <param name="Hours">For how long one that is on has its flows in each period.</param>
/// <param name="Flows">Net outputs per hour.</param>
/// <param name="Costs">What each of the three costs per hour outside the accounts, by period.</param>
/// <param name="IsProductBought">Whether a purchase can stand in for them, so that their output so far need not add up.</param>
internal sealed record UnitKind(double[] Hours, AccountFlow[] Flows, double[][] Costs, bool IsProductBought, UnitTerms[] Units);

/// <summary>An account, and its multiples of the three.</summary>
internal sealed record AccountFlow(int Account, double[] Multiples);

/// <param name="Place">Its place in a <see cref="Commitment"/>.</param>
/// <param name="Use">Its own curve, as a use per hour of no commodity in particular.</param>
internal sealed record UnitTerms(int Place, UnitFlow Use, Series MinRate, Series MaxRate, StateRules States);

/// <summary>
/// A unit's switching rules as a graph. Node <c>2 t + s</c> is the start of period t in state s, free to switch; 1 is on. Nodes go on
/// past the last period, as far as a minimum time reaches. Fees are infinite where no lawful states pass.
/// </summary>
/// <param name="Fees">For entering each state.</param>
/// <param name="HoldEnds">For each state and the period in which it is entered, the first period in which it may be left.</param>
/// <param name="Barred">For each state, the periods in which it is not allowed.</param>
/// <param name="Entries">By node, the fee for being held in its state from the first period until then.</param>
/// <param name="Exits">By node, counted from the end of the last period, the fee for ending there.</param>
internal sealed record StateRules(double[] Fees, int[][] HoldEnds, bool[][] Barred, double[] Entries, double[] Exits);

/// <summary>The states of a sector's units, by unit and period. The coordinator cuts and joins them by period, and no more.</summary>
internal sealed record Commitment(bool[][] On)
{
    /// <summary>By unit and period, a surcharge on the rate that turns a concave curve's chord into a tangent.</summary>
    public double[]?[]? Tilts { get; init; }

    /// <summary>By unit. A window's commitment has none.</summary>
    public int?[]? OverhaulStarts { get; init; }
}
