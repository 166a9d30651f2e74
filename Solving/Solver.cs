using System.Diagnostics;
using PvcPlan.Solving.Branching;

namespace PvcPlan.Solving;

/// <summary>Hears of a search for whole values while it runs, on the solving thread. It must not throw.</summary>
internal interface ISearchObserver
{
    /// <summary>The values have not been checked against <see cref="Rounding"/>.</summary>
    void Improved(double[] values);

    void Proved(double bound);

    /// <summary>The bounds so far do not count.</summary>
    void Doubted();
}

/// <summary>Solves one programme on the calling thread, and checks the answer. Any number of threads may do so at once.</summary>
internal static class Solver
{
    public static Solution Solve(SolveRequest request, CancellationToken cancel, ISearchObserver? observer = null)
    {
        var clock = Stopwatch.StartNew();
        if (request.Program.ColumnCount() == 0)
        {
            return WithoutColumns(request.Program);
        }

        return request.Program.HasWholeColumns() ? Search(request, clock, observer, cancel) : SolveLinear(request, clock, cancel);
    }

    private static Solution SolveLinear(SolveRequest request, Stopwatch clock, CancellationToken cancel)
    {
        var solution = Highs.Solve(request, null, cancel);
        if (solution.Status is SolveStatus.Failed or SolveStatus.Infeasible)
        {
            // A stale basis can defeat the simplex method, and presolve can misjudge a programme that is only just feasible.
            solution = Highs.Solve(Again(request, clock) with { Strict = true }, null, cancel);
        }

        return solution.Status switch
        {
            SolveStatus.Optimal => solution with { Bound = Duality.Bound(request.Program, solution.Duals) },
            SolveStatus.Infeasible when IsRefuted(Again(request, clock), solution.Duals, cancel) => Solution.None(SolveStatus.Infeasible),
            SolveStatus.Infeasible => Solution.None(SolveStatus.Failed),
            _ => solution,
        };
    }

    // Where the solver gives no ray that holds, the duals of the least change to the rows are one.
    private static bool IsRefuted(SolveRequest request, double[]? ray, CancellationToken cancel)
    {
        var program = request.Program;
        if (ray is not null && Duality.Refutes(program, ray))
        {
            return true;
        }

        var elastic = Slack.AddTo(program, Enumerable.Range(0, program.RowCount()).Select(row => (row, 1.0)));
        return Highs.Solve(request with { Program = elastic }, null, cancel).Duals is { } duals
            && Duality.Refutes(program, duals);
    }

    private static Solution Search(SolveRequest request, Stopwatch clock, ISearchObserver? observer, CancellationToken cancel)
    {
        if (request.Plain)
        {
            return PlainSearch.Run(request, cancel);
        }

        var solution = ScaledSearch.Run(request, observer, cancel);
        if (solution.Status == SolveStatus.Infeasible)
        {
            // A search leaves no proof that could be checked, so the other solver has to agree.
            observer?.Doubted();
            var other = request.Solver == MilpSolver.Scip ? MilpSolver.Highs : MilpSolver.Scip;
            solution = ScaledSearch.Run(Again(request, clock) with { Solver = other }, null, cancel);
        }

        if (solution.Status != SolveStatus.Failed && Survives(solution))
        {
            return solution;
        }

        observer?.Doubted();
        var strict = ScaledSearch.Run(Again(request, clock) with { Strict = true }, null, cancel);
        if (strict.Values is not null && Survives(strict))
        {
            return strict;
        }

        // The values may still lead to a plan.
        return solution with { Bound = double.NegativeInfinity };

        bool Survives(Solution found) => found.Values is null || Rounding.Survives(request.Program, found.Values, cancel);
    }

    private static SolveRequest Again(SolveRequest request, Stopwatch clock) =>
        request with { Basis = null, Seconds = request.Seconds - clock.Elapsed.TotalSeconds };

    private static Solution WithoutColumns(LinearProgram program) =>
        program.RowLower.All(limit => limit <= Tolerance.Relative) && program.RowUpper.All(limit => limit >= -Tolerance.Relative)
            ? new(SolveStatus.Optimal, program.Constant, program.Constant, [], new double[program.RowCount()], null)
            : Solution.None(SolveStatus.Infeasible);
}
