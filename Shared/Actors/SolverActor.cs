using System.Diagnostics;
using PvcPlan.Solving;

namespace PvcPlan.Actors;

/// <summary>Solves programmes that belong to no sector, such as the horizon's windows.</summary>
internal sealed class SolverActor(ComputePool pool) : WorkerActor(pool)
{
    /// <summary>The request with the time that it has waited since a <see cref="Stopwatch"/> timestamp taken off its seconds.</summary>
    public static SolveRequest AfterWaiting(SolveRequest request, long since) =>
        request with { Seconds = request.Seconds - Stopwatch.GetElapsedTime(since).TotalSeconds };

    protected override void Accept(Assignment assignment)
    {
        var (request, arrived) = (((Job)assignment).Request, Stopwatch.GetTimestamp());
        Start(assignment.Tag, urgent: false, cancel => new Solved(assignment.Tag, Solver.Solve(AfterWaiting(request, arrived), cancel)));
    }
}
