using PvcPlan.Solving;

namespace PvcPlan.Protocol;

/// <summary>
/// What a sector can do over the horizon, as anonymous columns and rows. The first rows, one for each account and period, are
/// its share of the plant's accounts; the rest are its own. No row has a column of a later period than its own.
/// </summary>
/// <param name="Program">No column is marked whole: the coordinator chooses which groups to keep whole.</param>
/// <param name="Accounts">In the order of their rows.</param>
/// <param name="ColumnPeriod">The period of each column.</param>
/// <param name="RowPeriod">The period of each row.</param>
/// <param name="IntegerGroup">For a column that is whole in every plan, the number of the group of like columns that it is in.</param>
internal sealed record Offer(LinearProgram Program, Account[] Accounts, int[] ColumnPeriod, int[] RowPeriod, int[] IntegerGroup)
{
    public const int Continuous = -1;

    /// <summary>The integer group of batch counts. Those after it are states and counts of units.</summary>
    public const int BatchGroup = 0;

    /// <summary>So many of the first columns are the same in all of the sector's offers, so a cut on them alone carries over.</summary>
    public int LinearColumnCount { get; init; }

    /// <summary>Rows that tie distant periods together, and so need prices as accounts do. They are the same in all its offers.</summary>
    public int[] Ties { get; init; } = [];

    /// <summary>The integer groups whose values are bound up with much else, so that rounding each by itself is costly.</summary>
    public int[] TangledGroups { get; init; } = [];

    /// <summary>Whether it spreads some whole decisions thinly over the horizon, so that any rounding is worth improving.</summary>
    public bool SpreadsChoices { get; init; }

    /// <summary>What each of the first columns earns. That is part of its cost already, and only says what a gap is a share of.</summary>
    public double[] Earnings { get; init; } = [];

    /// <summary>What each of the first columns would cost on top if the horizon ended with its period, for a first guess.</summary>
    public double[] ClosingCosts { get; init; } = [];
}

/// <summary>A commodity's balance, or the limit that what units made puts on what is left over of it.</summary>
internal sealed record Account(string Commodity, bool LimitsSurplus);

/// <summary>A row that every plan keeps: the sum of factors times columns is at least <paramref name="Least"/>.</summary>
internal sealed record Cut(int Period, int[] Columns, double[] Factors, double Least);

/// <summary>How finely a sector describes its units. Only the sector reads it.</summary>
/// <param name="Parts">The number of pools into which each family of like units is cut.</param>
/// <param name="Splits">Where the ranges of single units are cut into pieces.</param>
internal sealed record Detail(int Parts, RangeSplit[] Splits)
{
    public static readonly Detail Pooled = new(1, []);

    public static readonly Detail UnitByUnit = new(int.MaxValue, []);

    public bool IsSameAs(Detail other) => Parts == other.Parts && Splits.SequenceEqual(other.Splits);
}

internal sealed record RangeSplit(int Unit, int Period, double Rate);

/// <summary>The part of a plan that may change. Only the sector reads it.</summary>
/// <param name="Plan">The sector's share of the plan.</param>
/// <param name="Free">By unit and period, the states that may change. Batches, rates and all else always may.</param>
/// <param name="WithBatchCuts">Whether it has the cuts on batches. Their totals so far tie all periods together.</param>
internal sealed record Restriction(SectorDecisions Plan, bool[][] Free, bool WithBatchCuts);

/// <summary>A sector's whole-number decisions, and the rates that go with them. Only the sector reads it.</summary>
/// <param name="Parts">As in <see cref="Detail"/>.</param>
/// <param name="On">By unit and period.</param>
/// <param name="OverhaulStarts">By unit.</param>
/// <param name="Rates">The sum of a pool's rates, by pool and period.</param>
/// <param name="Batches">By recipe and period; null while they may be fractions.</param>
internal sealed record Schedule(int Parts, bool[][] On, int?[] OverhaulStarts, double[][] Rates, int[][]? Batches)
{
    /// <summary>While batches may be fractions, keeps a batch in reserve wherever rounding down could break a stock's minimum.</summary>
    public bool KeepsReserves { get; init; }
}
