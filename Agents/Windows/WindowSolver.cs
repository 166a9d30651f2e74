using PvcPlan.Protocol;

namespace PvcPlan.Agents.Windows;

internal static class WindowSolver
{
    /// <summary>Does a job on the calling thread. Any number of threads may do so at once.</summary>
    public static WindowResult Solve(WindowJob job, CancellationToken cancel) => job switch
    {
        CommitmentJob commitment => new WindowCommitment(commitment, cancel).Run(),
        BranchingJob branching => new WindowBranching(branching, cancel).Run(),
        _ => throw new ArgumentException($"No solver takes a {job.GetType().Name}.", nameof(job)),
    };
}
