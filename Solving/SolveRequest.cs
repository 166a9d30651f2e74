using System.Diagnostics;

namespace PvcPlan.Solving;

/// <summary>A programme and how hard to try. Unless the time runs out, the same request gives the same solution on any node.</summary>
internal sealed record SolveRequest(LinearProgram Program)
{
    private const double UsualTolerance = 1e-6, FineTolerance = 1e-8, StrictTolerance = 1e-9, NegligibleShareOfGap = 1e-3;

    /// <summary>Who searches for whole values. Linear programmes always go to HiGHS, as their answers can be checked.</summary>
    public MilpSolver Solver { get; init; }

    public double Seconds { get; init; } = double.PositiveInfinity;

    /// <summary>A search for whole values ends when its bound is this near its best solution, in money.</summary>
    public double AbsoluteGap { get; init; }

    /// <summary>As <see cref="AbsoluteGap"/>, as a share of the objective.</summary>
    public double RelativeGap { get; init; }

    public int NodeLimit { get; init; } = int.MaxValue;

    /// <summary>Spends the search on branching rather than on heuristics and restarts, which suits few whole columns.</summary>
    public bool Lean { get; init; }

    /// <summary>
    /// Lets HiGHS presolve a search, which only a large one repays. In version 1.12 that has given false optima, and has hung.
    /// </summary>
    public bool Presolves { get; init; }

    /// <summary>Searches with <see cref="Branching.PlainSearch"/>. Its nodes are LPs, and its start must be a solution.</summary>
    public bool Plain { get; init; }

    /// <summary>Tightens <see cref="SearchTolerance"/>, and presolves nothing.</summary>
    public bool Strict { get; init; }

    /// <summary>A solution from which a search for whole values starts.</summary>
    public double[]? Start { get; init; }

    /// <summary>A basis from which the simplex method starts. It need not have the right count of basic variables.</summary>
    public Basis? Basis { get; init; }

    /// <summary>Says that the basis is nearer to feasible than to optimal, which suits the primal simplex method.</summary>
    public bool Primal { get; init; }

    /// <summary>
    /// How far a search may be from whole values, and from its rows. Its cuts are no more exact than this, so its bound can be too high
    /// by this much of the dearest column. The usual tolerance is a quarter faster, and serves where that is nothing beside the gap.
    /// </summary>
    public double SearchTolerance()
    {
        if (Strict)
        {
            return StrictTolerance;
        }

        var error = UsualTolerance * Program.Cost.Max(Math.Abs);
        return error < NegligibleShareOfGap * AbsoluteGap ? UsualTolerance : FineTolerance;
    }

    /// <summary>The request with the time that it has waited since a <see cref="Stopwatch"/> timestamp taken off its seconds.</summary>
    public SolveRequest AfterWaiting(long since) => this with { Seconds = Seconds - Stopwatch.GetElapsedTime(since).TotalSeconds };
}

/// <summary>The place of each column and row in a simplex basis.</summary>
internal sealed record Basis(byte[] Columns, byte[] Rows)
{
    public const byte Basic = 1;
}
