using System.Diagnostics;
using PvcPlan.Reports.Figures;

namespace PvcPlan.Cli.Display;

/// <summary>Shows the round, bound, best cost and gap: as one line that is kept up to date, or as a line for each round.</summary>
internal sealed class ProgressLine : IProgress<PlanProgress>, IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(0.1);

    private readonly Lock _gate = new();
    private readonly Timer? _timer;
    private readonly bool _showsProfit;
    private PlanProgress _latest = new(0, 0, null, null);
    private bool _ended;

    public ProgressLine(Stopwatch clock, bool live, bool showsProfit)
    {
        _showsProfit = showsProfit;
        _timer = live ? new(_ => Redraw(clock.Elapsed), null, TimeSpan.Zero, Tick) : null;
    }

    public void Report(PlanProgress value)
    {
        Volatile.Write(ref _latest, value);
        if (_timer is null)
        {
            Terminal.Notice(Describe(value));
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _ended = true;
            _timer?.Dispose();
            Terminal.ShowStatus("");
        }
    }

    private string Describe(PlanProgress progress) =>
        $"{progress.Seconds,5:F1} s  round {progress.Round,-3} bound {Amount(progress.LowerBound)}  "
        + $"{(_showsProfit ? "profit" : "cost")} {Amount(progress.Cost)}  "
        + $"gap {(progress.Gap is { } gap ? Wording.Gap(gap) : "-")}";

    private string Amount(double? cost) => $"{(cost is { } known ? Wording.Number(_showsProfit ? -known : known) : "-"),-13}";

    private void Redraw(TimeSpan elapsed)
    {
        lock (_gate)
        {
            if (!_ended)
            {
                // A line that wraps cannot be taken back.
                var line = Describe(Volatile.Read(ref _latest) with { Seconds = elapsed.TotalSeconds });
                Terminal.ShowStatus(Terminal.Width is > 0 and var width && line.Length >= width ? line[..(width - 1)] : line);
            }
        }
    }
}
