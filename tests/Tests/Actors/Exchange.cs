using System.Collections.Concurrent;
using System.Diagnostics;
using PvcPlan.Agents.Subproblems;
using PvcPlan.Agents.Windows;
using PvcPlan.Cluster.Wire;
using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Integrated;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using static PvcPlan.Hosting.SectorActors;

namespace PvcPlan.Tests.Actors;

/// <summary>A question from a real run on the paper's plant, and what the sector's subproblem answered with no actor in between.</summary>
internal sealed record Exchange(int Sector, SectorRequest Request, SectorReply Reply, Func<ITeam, Task<SectorReply>> AskAgain)
{
    private static readonly Lazy<Task<IEnumerable<Exchange>>> Recorded = new(() => Task.Run(RecordAsync));

    public static Task<IEnumerable<Exchange>> OfARun => Recorded.Value;

    private static async Task<IEnumerable<Exchange>> RecordAsync()
    {
        await using var recorder = new Recorder();
        var task = new PlanTask(ActorSpec.PaperPlant, Gap: 0.001, Stopwatch.StartNew(), ActorSpec.Patience);
        await IntegratedMethod.PlanAsync(task, recorder, default);
        Assert.Equal(ActorSpec.PaperPlant.Sectors.Length + 1, recorder.Exchanges.DistinctBy(exchange => exchange.Sector).Count());
        return recorder.Exchanges;
    }

    private sealed class Recorder : IWorkforce, ITeam
    {
        private readonly Subproblem[] _subproblems =
            [.. SectorBrief.ForEachSector(ActorSpec.PaperPlant)
                .Select(brief => new Subproblem(brief, Blocks.Reactors(brief), Blocks.Purchases(brief)))];

        public ConcurrentQueue<Exchange> Exchanges { get; } = new();

        public IReadOnlyDictionary<string, string> Nodes { get; } = new Dictionary<string, string>();

        public int JobsDone => 0;

        public Task<ITeam> OpenAsync(Plant plant, CancellationToken cancel)
        {
            Assert.Same(ActorSpec.PaperPlant, plant);
            return Task.FromResult<ITeam>(this);
        }

        public Task<TReply> AskAsync<TReply>(int sector, SectorRequest<TReply> request, CancellationToken cancel)
            where TReply : SectorReply
        {
            var reply = _subproblems[sector].Answer(request, cancel);

            // The method is free to reuse its arrays once it has its answer.
            var kept = (SectorRequest<TReply>)Copy<SectorRequest>(request);
            Exchanges.Enqueue(new(sector, kept, reply, async team => await team.AskAsync(sector, kept, default)));
            return Task.FromResult((TReply)Copy(reply));
        }

        public Task<Solution> SolveAsync(SolveRequest request, CancellationToken cancel) =>
            Task.Run(() => Solver.Solve(request, cancel), cancel);

        public Task<WindowResult> RunAsync(WindowJob job, CancellationToken cancel) =>
            Task.Run(() => WindowSolver.Solve(job, cancel), cancel);

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;

        private static T Copy<T>(T message) => Codec.Unpack<T>(Codec.Pack(message));
    }
}
