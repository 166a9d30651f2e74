using System.Runtime.InteropServices;
using static PvcPlan.Solving.HighsLibrary;

namespace PvcPlan.Solving;

/// <summary>One run of HiGHS. What it answers is a claim, which <see cref="Solver"/> checks.</summary>
internal static unsafe class Highs
{
    private const int RowWise = 2, Minimise = 1, Error = -1, FeasibleSolution = 2, Devex = 1, DualSimplex = 1, PrimalSimplex = 4;
    private const int SimplexInterrupt = 1, ImprovingSolution = 4, SearchInterrupt = 6;

    // HiGHS drops smaller coefficients from its cuts. At the usual 1e-9, a cut on a wide limit can lose the best solution.
    private const double LeastCoefficient = 1e-12;

    /// <summary>Where a strict run finds that a linear programme has no solution, the duals are its dual ray, if it has one.</summary>
    public static Solution Solve(SolveRequest request, ISearchObserver? observer, CancellationToken cancel)
    {
        EnsureLoaded();
        var program = request.Program;
        var search = program.HasWholeColumns();
        var watch = new Watch(program.ColumnCount(), observer, cancel);
        var highs = Create();
        var state = GCHandle.Alloc(watch);
        try
        {
            Configure(highs, request, search);
            if (!TryPass(highs, program))
            {
                return Solution.None(SolveStatus.Failed);
            }

            WarmStart(highs, request, search);
            _ = SetCallback(highs, &OnEvent, GCHandle.ToIntPtr(state));
            _ = StartCallback(highs, search ? SearchInterrupt : SimplexInterrupt);
            if (search && watch.Observer is not null)
            {
                _ = StartCallback(highs, ImprovingSolution);
            }

            _ = Run(highs);
            return StatusOf(ModelStatus(highs)) switch
            {
                SolveStatus.Infeasible when !search && request.Strict => ReadRay(highs, program),
                SolveStatus.Optimal when !search => ReadSimplex(highs, program),
                (SolveStatus.Optimal or SolveStatus.Stopped) and var status when search => ReadSearch(highs, program, status),
                var status => Solution.None(status),
            };
        }
        finally
        {
            Destroy(highs);
            state.Free();
        }
    }

    /// <summary>An instance that holds a linear programme, to be solved many times. The caller destroys it.</summary>
    public static nint Open(LinearProgram program)
    {
        EnsureLoaded();
        var highs = Create();
        Configure(highs, new(program) { Strict = true }, search: false);
        Require(SetOption(highs, "simplex_dual_edge_weight_strategy", Devex));

        // One that refuses the programme finds no solution.
        _ = TryPass(highs, program);
        return highs;
    }

    private static bool TryPass(nint highs, LinearProgram program) => Error != Pass(
        highs, program.ColumnCount(), program.RowCount(), program.EntryValue.Length, RowWise, Minimise, program.Constant,
        program.Cost, program.Lower, program.Upper, program.RowLower, program.RowUpper, program.RowStart, program.EntryColumn,
        program.EntryValue, program.HasWholeColumns() ? Array.ConvertAll(program.Whole, whole => whole ? 1 : 0) : null);

    private static void Configure(nint highs, SolveRequest request, bool search)
    {
        var presolves = !request.Strict && (request.Presolves || !search);
        Require(SetOption(highs, "output_flag", false));
        Require(SetOption(highs, "threads", 1));
        Require(SetOption(highs, "presolve", presolves ? "choose" : "off"));
        Require(SetOption(highs, "time_limit", Math.Max(0, request.Seconds)));
        if (!search)
        {
            return;
        }

        Require(SetOption(highs, "mip_abs_gap", request.AbsoluteGap));
        Require(SetOption(highs, "mip_rel_gap", request.RelativeGap));
        Require(SetOption(highs, "mip_max_nodes", request.NodeLimit));
        Require(SetOption(highs, "mip_feasibility_tolerance", request.SearchTolerance()));
        Require(SetOption(highs, "small_matrix_value", LeastCoefficient));
        if (request.Lean)
        {
            Require(SetOption(highs, "mip_allow_restart", false));
            Require(SetOption(highs, "mip_pscost_minreliable", 0));
            Require(SetOption(highs, "mip_heuristic_run_feasibility_jump", false));
            Require(SetOption(highs, "mip_heuristic_run_rins", false));
            Require(SetOption(highs, "mip_heuristic_run_rens", false));
            Require(SetOption(highs, "mip_heuristic_run_root_reduced_cost", false));
        }
    }

    // A start that the solver refuses only costs time.
    private static void WarmStart(nint highs, SolveRequest request, bool search)
    {
        if (search && request.Start is { } start)
        {
            _ = SetSolution(highs, start, 0, 0, 0);
        }
        else if (!search && request.Basis is { } basis)
        {
            // Exact edge weights for a given basis take longer to set up than a warm solve takes.
            Require(SetOption(highs, "simplex_dual_edge_weight_strategy", Devex));
            Require(SetOption(highs, "simplex_strategy", request.Primal ? PrimalSimplex : DualSimplex));
            _ = SetBasis(highs, Array.ConvertAll(basis.Columns, place => (int)place), Array.ConvertAll(basis.Rows, place => (int)place));
        }
    }

    private static Solution ReadSimplex(nint highs, LinearProgram program)
    {
        var (values, duals) = (new double[program.ColumnCount()], new double[program.RowCount()]);
        var (columns, rows) = (new int[values.Length], new int[duals.Length]);
        Require(GetSolution(highs, values, 0, 0, duals));
        Require(GetBasis(highs, columns, rows));
        var basis = new Basis(Array.ConvertAll(columns, place => (byte)place), Array.ConvertAll(rows, place => (byte)place));
        return new(SolveStatus.Optimal, Objective(highs), double.NegativeInfinity, values, duals, basis);
    }

    private static Solution ReadRay(nint highs, LinearProgram program)
    {
        var ray = new double[program.RowCount()];
        var hasRay = GetDualRay(highs, out var found, ray) != Error && found != 0;
        return Solution.None(SolveStatus.Infeasible) with { Duals = hasRay ? ray : null };
    }

    private static Solution ReadSearch(nint highs, LinearProgram program, SolveStatus status)
    {
        if (GetInfo(highs, "mip_dual_bound", out double bound) != 0 || GetInfo(highs, "primal_solution_status", out int found) != 0)
        {
            return Solution.None(status == SolveStatus.Optimal ? SolveStatus.Failed : status);
        }

        if (found != FeasibleSolution)
        {
            return Solution.None(status) with { Bound = double.IsFinite(bound) ? bound : double.NegativeInfinity };
        }

        var values = new double[program.ColumnCount()];
        Require(GetSolution(highs, values, 0, 0, null));
        return new(status, Objective(highs), Math.Min(bound, Objective(highs)), values, null, null);
    }

    private static SolveStatus StatusOf(int modelStatus) => modelStatus switch
    {
        7 => SolveStatus.Optimal,
        8 => SolveStatus.Infeasible,
        13 or 14 or 16 or 17 => SolveStatus.Stopped, // time, iterations, nodes, interrupt
        _ => SolveStatus.Failed,
    };

    private static void Require(int status)
    {
        if (status == Error)
        {
            throw new InvalidOperationException("The solver refused a call.");
        }
    }

    [UnmanagedCallersOnly]
    private static void OnEvent(int type, nint message, nint data, int* interrupt, nint state)
    {
        var watch = (Watch)GCHandle.FromIntPtr(state).Target!;
        if (type == ImprovingSolution)
        {
            watch.Observer?.Improved(new ReadOnlySpan<double>(CallbackItem(data, "mip_solution"), watch.Columns).ToArray());
            return;
        }

        if (type == SearchInterrupt)
        {
            watch.Observer?.Proved(*CallbackItem(data, "mip_dual_bound"));
        }

        *interrupt = watch.Cancel.IsCancellationRequested ? 1 : 0;
    }

    private sealed record Watch(int Columns, ISearchObserver? Observer, CancellationToken Cancel);
}
