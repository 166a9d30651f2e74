namespace PvcPlan;

/// <summary>How to make one plan.</summary>
public sealed record PlanOptions : RunOptions
{
    public PlanOptions()
    {
    }

    internal PlanOptions(RunOptions run)
        : base(run)
    {
    }

    public PlanMethod Method { get; init; } = PlanMethod.Integrated;

    /// <summary>For the monolithic method. The others always use HiGHS.</summary>
    public MilpSolver Solver { get; init; } = MilpSolver.Highs;

    /// <summary>Null plans every period afresh.</summary>
    public Freeze? Freeze { get; init; }

    /// <summary>How many periods are kept from an earlier plan.</summary>
    internal int FrozenThrough => Freeze?.Through ?? 0;

    /// <inheritdoc cref="Solving.PlanTask.Start"/>
    internal Decisions? Start { get; init; }
}

/// <summary>Keeps the states, rates and batches of a plan under way.</summary>
/// <param name="Decisions">The plan under way.</param>
/// <param name="Through">The last period that is kept, counted from 1.</param>
public sealed record Freeze(Decisions Decisions, int Through)
{
    /// <summary>The periods of that plan. If they are given, dates are matched, and a frozen period of another length is refused.</summary>
    public IReadOnlyList<PlanPeriod>? Periods { get; init; }
}
