using PvcPlan.Protocol;
using PvcPlan.Subproblems;

namespace PvcPlan.Actors;

/// <summary>Owns one sector's data and answers questions about it. A whole round waits for them, so they go ahead of jobs.</summary>
internal abstract class SectorActor(SectorBrief brief, ComputePool pool) : WorkerActor(pool)
{
    // Setting up a large sector is work for a compute thread too.
    private readonly Lazy<Subproblem> _subproblem = new(() => new(brief));

    protected sealed override void Accept(Assignment assignment)
    {
        var request = ((Question)assignment).Request;
        Start(assignment.Tag, urgent: true, cancel => new Answer(assignment.Tag, _subproblem.Value.Answer(request, cancel)));
    }
}
