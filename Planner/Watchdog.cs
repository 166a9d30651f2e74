using System.Diagnostics;
using PvcPlan.Coordinator;
using PvcPlan.Solving;

namespace PvcPlan;

/// <summary>Holds a run to its time limit. A method should stop by itself; one that overruns is cancelled.</summary>
internal sealed class Watchdog : IDisposable
{
    /// <summary>Stands for no limit, and is within what a timer can count.</summary>
    public static readonly TimeSpan Longest = TimeSpan.FromDays(30);

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly RunOptions _options;
    private readonly Stopwatch _clock;
    private readonly TimeSpan _limit;
    private readonly CancellationToken _user;
    private readonly CancellationTokenSource _source;

    public Watchdog(RunOptions options, CancellationToken cancel)
    {
        (_options, _user) = (options, cancel);
        _clock = options.Clock ?? Stopwatch.StartNew();
        _limit = options.TimeLimit < Longest ? options.TimeLimit : Longest;
        _source = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        _source.CancelAfter(_limit > _clock.Elapsed ? _limit - _clock.Elapsed + Grace : Grace);
    }

    public CancellationToken Token => _source.Token;

    public PlanTask TaskFor(Plant plant, IProgress<PlanProgress>? progress) =>
        new(plant, _options.Gap, _clock, _limit) { Progress = progress, ElectricityPrice = _options.ElectricityPrice };

    /// <summary>A method takes every cancellation for the user's.</summary>
    public Plan WithTrueStatus(Plan plan) =>
        plan.Status == PlanStatus.Interrupted && !_user.IsCancellationRequested ? plan with { Status = PlanStatus.TimeLimit } : plan;

    /// <inheritdoc cref="WithTrueStatus"/>
    public async Task<T> WithTrueCauseAsync<T>(Task<T> run)
    {
        try
        {
            return await run.ConfigureAwait(false);
        }
        catch (PlanNotFoundException failure) when (failure.Message == BestSoFar.NoneWhenInterrupted && !_user.IsCancellationRequested)
        {
            throw new PlanNotFoundException(BestSoFar.NoneInTime);
        }
    }

    public void Dispose() => _source.Dispose();
}
