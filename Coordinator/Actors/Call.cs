using System.Diagnostics;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Actors;

/// <summary>A question or a job that a method waits for. It outlives any worker that it is put to.</summary>
internal sealed class Call(Team team, SectorKey? sector, object request)
{
    private readonly long _made = Stopwatch.GetTimestamp();

    public Team Team => team;

    /// <summary>Null for a job.</summary>
    public SectorKey? Sector => sector;

    public TaskCompletionSource<object> Result { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Where it is being worked on, and under which tag; null while it is nowhere.</summary>
    public (Worker Worker, Tag Tag)? Sent { get; set; }

    public Assignment ToAssignment(Tag tag) => request switch
    {
        SolveRequest programme => new Job(tag, programme.AfterWaiting(_made)),
        WindowJob window => new WindowWork(tag, window),
        _ => new Question(tag, sector!, (SectorRequest)request),
    };
}
