namespace PvcPlan.Server.Studies;

/// <summary>One run of the planner, as the page watches it. Any thread may read it.</summary>
/// <typeparam name="T">What it finds.</typeparam>
internal sealed class Run<T> : IProgress<PlanProgress>
    where T : class
{
    private readonly Action _cancel;
    private volatile PlanProgress? _progress;

    /// <param name="work">Hears of the run's progress through its first argument.</param>
    /// <param name="end">Cancels this run with others.</param>
    /// <param name="defect">Hears of a failure that is none of the user's.</param>
    public Run(Func<Run<T>, CancellationToken, Task<T>> work, Action<Exception>? defect, CancellationToken end)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(end);
        _cancel = source.Cancel;
        Ended = Task.Run(() => EndAsync(work, defect, source.Token), CancellationToken.None);
    }

    /// <summary>Never fails.</summary>
    public Task<(T? Result, string? Failure)> Ended { get; }

    public bool IsOpen => !Ended.IsCompleted;

    public bool IsCancelled { get; private set; }

    /// <summary>Null while it waits for its turn.</summary>
    public PlanProgress? Progress => _progress;

    public T? Result => IsOpen ? null : Ended.Result.Result;

    public string? Failure => IsOpen ? null : Ended.Result.Failure;

    public void Report(PlanProgress value) => _progress = value;

    public void Cancel()
    {
        IsCancelled |= IsOpen;
        _cancel();
    }

    private async Task<(T?, string?)> EndAsync(
        Func<Run<T>, CancellationToken, Task<T>> work, Action<Exception>? defect, CancellationToken cancel)
    {
        try
        {
            return (await work(this, cancel), null);
        }
        catch (Exception failure)
        {
            if (failure is not (InputException or NoPlanExistsException or PlanNotFoundException) && !cancel.IsCancellationRequested)
            {
                defect?.Invoke(failure);
            }

            return (null, failure.Message);
        }
    }
}
