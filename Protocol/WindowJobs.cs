using PvcPlan.Solving;

namespace PvcPlan.Protocol;

/// <summary>A window of the smoothed problem: work for any thread or node. The same job gives the same result on each.</summary>
internal abstract record WindowJob(SmoothedWindow Window);

/// <summary>A job whose result is a <typeparamref name="TResult"/>.</summary>
internal abstract record WindowJob<TResult>(SmoothedWindow Window) : WindowJob(Window)
    where TResult : WindowResult;

/// <param name="Program">The linear columns, with the rows in the order of their periods.</param>
/// <param name="Units">For each sector.</param>
/// <param name="Rows">For each sector, the rows of its units' accounts, by account and period.</param>
/// <param name="Prices">Of the rows, to start from.</param>
/// <param name="Softness">That of the units' choices, in money.</param>
internal sealed record SmoothedWindow(LinearProgram Program, UnitSet[] Units, int[][] Rows, double[] Prices, double Softness);

/// <summary>Seeks cheap whole states.</summary>
/// <param name="Incumbent">For each sector, the states to beat; null if there are none yet.</param>
/// <param name="Seed">Of the noise that makes one trial differ from the next.</param>
internal sealed record CommitmentJob(SmoothedWindow Window, Commitment[]? Incumbent, int Seed, int Trials) : WindowJob<NewStates>(Window);

/// <summary>Goes on with a part of the window's tree, for so many nodes.</summary>
internal sealed record BranchingJob(SmoothedWindow Window, Leaf[] Leaves, int Nodes) : WindowJob<NewLeaves>(Window);

/// <summary>The plans that take these branches cost at least the bound, within the window.</summary>
/// <param name="IsWhole">Whether nothing is left to branch on.</param>
internal sealed record Leaf(Branch[] Branches, double Bound, bool IsWhole)
{
    public static readonly Leaf Root = new([], double.NegativeInfinity, false);
}

/// <summary>That a unit is on, or off, in a period. Both are counted within the window.</summary>
internal sealed record Branch(int Unit, int Period, bool On);

/// <param name="Steps">Of Newton's method. They measure the work, and unlike seconds they are the same on any machine.</param>
internal abstract record WindowResult(int Steps);

/// <param name="Best">Null if nothing beats the incumbent, or no trial keeps the balances.</param>
internal sealed record NewStates(int Steps, WindowDispatch? Best, double Saving) : WindowResult(Steps);

/// <param name="Commitments">For each sector.</param>
/// <param name="Prices">Of the window's rows, with those states.</param>
/// <param name="Values">Of its columns.</param>
internal sealed record WindowDispatch(Commitment[] Commitments, double[] Prices, double[] Values);

/// <param name="Leaves">They take the place of the job's.</param>
/// <param name="Unbranched">The window's bound at the prices that it came with.</param>
internal sealed record NewLeaves(int Steps, Leaf[] Leaves, double Unbranched) : WindowResult(Steps);

internal sealed record WindowWork(Tag Tag, WindowJob Job) : Assignment(Tag);

internal sealed record WindowDone(Tag Tag, WindowResult Result) : WorkMessage;
