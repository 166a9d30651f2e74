using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Prices;

/// <summary>
/// The master problem of the sectors' relaxations at one detail. Every plan is a solution of it. In a round it is solved, and the
/// sectors answer with the cuts that its solution breaks.
/// </summary>
internal sealed class RelaxedMaster(Subproblems subproblems, MasterSolver solver, Detail[] details, MasterProblem problem)
{
    private const int PriceSweeps = 2;

    public MasterProblem Problem => problem;

    /// <summary>By sector.</summary>
    public Detail[] Details => details;

    /// <summary>The solution in which every state and batch may be a fraction.</summary>
    public Solution Solution { get; private set; } = Solution.None(SolveStatus.Stopped);

    /// <summary>Whether a row that ties distant periods together binds in <see cref="Solution"/>.</summary>
    public bool IsTied => Solution.Duals is { } duals && problem.IsTied(duals);

    /// <summary>The best that its prices have proven.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>By sector and integer group.</summary>
    public double[][] Priorities { get; private set; } = [];

    /// <exception cref="NoPlanExistsException">A sector has no plan of its own.</exception>
    public static async Task<RelaxedMaster> OpenAsync(Subproblems subproblems, MasterSolver solver, Detail[] details)
    {
        var replies = await subproblems.AskAsync(sector => new RelaxationRequest(details[sector]));
        string[] conflicts = [.. replies.SelectMany(reply => reply.Conflicts)];
        return conflicts.Length > 0
            ? throw new NoPlanExistsException(string.Join('\n', conflicts.Prepend("No plan exists.")), [])
            : new(subproblems, solver, details, new([.. replies.Select(reply => reply.Offer)], subproblems.Plant.Periods));
    }

    /// <summary>The size of a cost near that of <see cref="Solution"/>.</summary>
    public double SizeOf(double cost) => problem.SizeOf(cost, Solution.Values);

    /// <summary>The master problem at other details, with the cuts that carry over.</summary>
    public async Task<RelaxedMaster> AtAsync(Detail[] finer)
    {
        var master = await OpenAsync(subproblems, solver, finer);
        master.Problem.Add(finer.Select((detail, sector) =>
            detail.IsSameAs(details[sector]) ? problem.CutsOf(sector) : problem.BindingCutsOf(sector, Solution.Duals!).Cuts));
        return master;
    }

    /// <summary>A quick solution from windows by themselves, with its <see cref="Bound"/>; null where the horizon is one window.</summary>
    public async Task<Solution?> EstimateAsync()
    {
        var rough = solver.For(Precision.Rough);
        var estimate = rough.IsWindowed ? await rough.EstimateAsync(problem.Staged) : null;
        if (estimate?.Duals is not null)
        {
            await ProveAsync(estimate);
        }

        return estimate;
    }

    /// <summary>Finds <see cref="Solution"/> and <see cref="Bound"/>, or goes on from them.</summary>
    public async Task SolveAsync(Precision precision, Solution? estimate = null)
    {
        var earlier = Solution.Duals;
        var first = earlier is null
            ? await solver.For(precision).OpenAsync(problem.Staged, estimate)
            : await solver.For(precision).RefitAsync(problem.Staged, Solution, staggered: false);
        Solution = await CutRoundsAsync(solver.For(precision), staged => staged, first, precision);
        if (Solution.Status == SolveStatus.Optimal)
        {
            await ProveAsync(Solution);
        }
        else if (Solution.Values is not null)
        {
            await RepriceAsync(earlier ?? first.Duals, precision);
        }
    }

    /// <summary>The solution with the chosen columns fixed at these values, or null. Windows start from the stocks in them.</summary>
    public async Task<Solution?> FixAsync(bool[] chosen, double[] values, Precision precision)
    {
        StagedProgram Fixed(StagedProgram staged) => staged.Fixing(chosen, values);

        // Windows would only pay a tie's price, and so could not tell whether the fixed columns can keep it.
        var own = precision == Precision.Rough && !IsTied ? solver.For(precision).InWindowsOnly() : solver;
        var first = await own.RefitAsync(Fixed(problem.Staged), Solution with { Values = values }, staggered: false);
        return await CutRoundsAsync(own, Fixed, first, precision) is { Duals: not null } solution ? solution : null;
    }

    /// <summary>Details with so many parts, and ranges split where these values are off a curve; null if none are finer.</summary>
    public async Task<Detail[]?> RefineAsync(double[] values, double tolerance, Func<int, int> partsOf)
    {
        var replies = await subproblems.AskAsync(sector =>
            new RefineRequest(details[sector], problem.ValuesOf(sector, values), tolerance, partsOf(sector)));
        return replies.Any(reply => reply.Detail is not null)
            ? [.. replies.Select((reply, sector) => reply.Detail ?? details[sector])]
            : null;
    }

    /// <summary>Adds the cuts that these values break. False if there are none.</summary>
    public async Task<bool> CutAsync(double[] values, double tolerance)
    {
        var replies = await subproblems.AskAsync(sector => new CutRequest(details[sector], problem.ValuesOf(sector, values), tolerance));
        problem.Add(replies.Select(reply => reply.Cuts));
        return replies.Any(reply => reply.Cuts.Length > 0);
    }

    /// <summary>Values that hold a plan's states, batches and stocks.</summary>
    public async Task<double[]> ValuesOfAsync(Plan plan)
    {
        var replies = await subproblems.AskAsync(sector => new CountsRequest(details[sector], subproblems.ShareOf(sector, plan.Decisions)));
        return [.. replies.SelectMany(reply => reply.Values)];
    }

    // Windows with fixed seams give good values but poor prices at the seams, so the prices come from windows of their own.
    private async Task RepriceAsync(double[]? duals, Precision precision)
    {
        var priced = Solution with { Duals = duals };
        for (var sweep = 0; sweep < PriceSweeps; sweep++)
        {
            priced = await solver.For(precision).RepriceAsync(problem.Staged, priced, staggered: sweep % 2 == 0);
            if (priced.Duals is null)
            {
                Solution = priced;
                return;
            }

            await ProveAsync(priced);
        }

        Solution = Solution with { Duals = priced.Duals };
    }

    private async Task ProveAsync(Solution solution)
    {
        var minima = await LagrangianBound.MinimaAsync(subproblems, details, problem, solution.Duals!);
        Bound = Math.Max(Bound, Math.Max(solution.Bound, minima.Sum(reply => reply.Minimum)));
        Priorities = Array.ConvertAll(minima, reply => reply.Priorities);
    }

    private async Task<Solution> CutRoundsAsync(
        MasterSolver own, Func<StagedProgram, StagedProgram> shape, Solution solution, Precision precision)
    {
        var tolerance = precision.Tolerance;
        var before = double.NegativeInfinity;

        // A first plan is made beside the rounds of a windowed programme, so they need not be few. A long one still owes a first bound.
        var rounds = solver.IsLong && precision == Precision.Rough ? 0 : (solver.IsWindowed ? Precision.First : precision).CutRounds;
        for (var round = 1; round <= rounds && solution.Values is { } values; round++)
        {
            if (Math.Abs(solution.Objective - before) <= tolerance * problem.SizeOf(solution)
                || (!await CutAsync(values, tolerance) && solution.Status == SolveStatus.Optimal))
            {
                break;
            }

            before = solution.Objective;
            solution = await own.RefitAsync(shape(problem.Staged), solution, staggered: round % 2 == 1);
        }

        return solution;
    }
}
