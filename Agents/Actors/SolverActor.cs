using System.Diagnostics;
using PvcPlan.Agents.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Actors;

/// <summary>Solves programmes that belong to no sector, such as the horizon's windows.</summary>
internal sealed class SolverActor(ComputePool pool) : ComputeActor(pool)
{
    protected override void Accept(Assignment assignment)
    {
        if (assignment is WindowWork(var tag, var job))
        {
            Start(tag, urgent: false, cancel => new WindowDone(tag, WindowSolver.Solve(job, cancel)));
            return;
        }

        var (request, arrived) = (((Job)assignment).Request, Stopwatch.GetTimestamp());
        Start(assignment.Tag, urgent: false, cancel => new Solved(assignment.Tag, Solver.Solve(request.AfterWaiting(arrived), cancel)));
    }
}
