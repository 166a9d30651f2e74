using Akka.Actor;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using static PvcPlan.Coordinator.Actors.CoordinatorActor;

namespace PvcPlan.Coordinator.Actors;

/// <summary>Turns a method's calls into messages to the coordinator.</summary>
internal sealed class Team(int number, Run run, SectorBrief[] briefs) : ITeam
{
    private int _jobsDone;

    public int Number => number;

    public int JobsDone => _jobsDone;

    public Run Run => run;

    public IReadOnlyList<SectorBrief> Briefs => briefs;

    /// <summary>Where each sector runs; the synthesis stays in the coordinator's process. Only the coordinator writes here.</summary>
    public Worker?[] Workers { get; } = new Worker?[briefs.Length - 1];

    public IReadOnlyDictionary<string, string> Nodes =>
        briefs.Zip(Workers).ToDictionary(pair => pair.First.Sector.Name, pair => pair.Second?.Address ?? Worker.Local);

    public async Task<TReply> AskAsync<TReply>(int sector, SectorRequest<TReply> request, CancellationToken cancel)
        where TReply : SectorReply
    {
        ArgumentOutOfRangeException.ThrowIfNegative(sector);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(sector, briefs.Length);
        return (TReply)await MakeAsync(new(this, new(number, sector), request), cancel).ConfigureAwait(false);
    }

    public async Task<Solution> SolveAsync(SolveRequest request, CancellationToken cancel) =>
        (Solution)await MakeAsync(new(this, null, request), cancel).ConfigureAwait(false);

    public async Task<WindowResult> RunAsync(WindowJob job, CancellationToken cancel) =>
        (WindowResult)await MakeAsync(new(this, null, job), cancel).ConfigureAwait(false);

    public ValueTask DisposeAsync()
    {
        run.Coordinator.Tell(new CloseTeam(this), ActorRefs.NoSender);
        return ValueTask.CompletedTask;
    }

    private async Task<object> MakeAsync(Call call, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        run.Coordinator.Tell(call, ActorRefs.NoSender);
        using var withdrawal = cancel.Register(() =>
        {
            call.Result.TrySetCanceled(cancel);
            run.Coordinator.Tell(new Withdraw(call), ActorRefs.NoSender);
        });
        var result = await run.AwaitAsync(call.Result.Task).ConfigureAwait(false);
        Interlocked.Add(ref _jobsDone, call.Sector is null ? 1 : 0);
        return result;
    }
}
