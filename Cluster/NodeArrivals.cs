using PvcPlan.Coordinator.Actors;

namespace PvcPlan.Cluster;

/// <summary>Who has come to a coordinator that waits for its nodes. Any thread may call it.</summary>
internal sealed class NodeArrivals(int wanted, Action<string> notice)
{
    private readonly TaskCompletionSource _complete = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Action<string> _tellOnce = Notices.WithoutRepeats(notice);
    private ImmutableList<(string Name, int Threads)> _present = [];
    private volatile bool _anyRefused;

    public int Threads => _present.Sum(node => node.Threads);

    public void Arrive(string node, int threads)
    {
        ImmutableInterlocked.Update(ref _present, present => present.Add((node, threads)));
        if (_present.Count >= wanted)
        {
            _complete.TrySetResult();
        }
    }

    public void Leave(string node) => ImmutableInterlocked.Update(ref _present, present => present.RemoveAll(own => own.Name == node));

    public void Refuse(string reason)
    {
        _anyRefused = true;
        _tellOnce(reason);
    }

    /// <exception cref="PlanNotFoundException">The wait ended or was cancelled first.</exception>
    public async Task AwaitAsync(string address, TimeSpan wait, CancellationToken cancel)
    {
        notice($"Waiting for {wanted} {(wanted == 1 ? "node" : "nodes")} at {address}.");
        await _complete.Task.WaitAsync(wait, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (_complete.Task.IsCompleted)
        {
            return;
        }

        var present = _present;
        var when = cancel.IsCancellationRequested ? "before the time limit or an interruption" : $"within {wait.TotalSeconds} s";
        var who = present.IsEmpty ? "" : $": {string.Join(", ", present.Select(node => node.Name))}";
        throw new PlanNotFoundException(
            $"{present.Count} of {wanted} nodes came {when}{who}.{(_anyRefused ? " At least one was refused." : "")}\n"
            + $"Start each with 'pvcplan node --join {address}'. Give --certificate to all or to none.");
    }
}
