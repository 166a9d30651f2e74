using System.ComponentModel;
using System.Diagnostics;

namespace PvcPlan.Benchmark;

/// <summary>The built command as a process of its own. Disposing of it ends the process.</summary>
internal sealed class TimedProcess : IDisposable
{
    private const int Done = 0, NoPlanInTime = 4;
    private const double BytesPerMegabyte = 1e6;

    private static readonly TimeSpan SamplingInterval = TimeSpan.FromMilliseconds(25);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Process _process;
    private readonly Task<string> _errors;
    private readonly TaskCompletionSource<string?> _firstLine = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long _peakBytes;
    private double _processorSeconds;

    public TimedProcess(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => _firstLine.TrySetResult(line.Data);
        _process.BeginOutputReadLine();
        _errors = _process.StandardError.ReadToEndAsync();
    }

    /// <summary>Of standard output. Null if the command ends without one.</summary>
    public Task<string?> FirstLine => _firstLine.Task;

    /// <exception cref="InvalidOperationException">The command failed, other than by finding no plan in time.</exception>
    public async Task<Measurement> MeasureAsync(CancellationToken cancel)
    {
        var exit = _process.WaitForExitAsync(cancel);
        while (await Task.WhenAny(exit, Task.Delay(SamplingInterval, CancellationToken.None)) != exit)
        {
            ReadUsage();
        }

        await exit;
        var measurement =
            new Measurement(_clock.Elapsed.TotalSeconds, _peakBytes / BytesPerMegabyte) { ProcessorSeconds = _processorSeconds };
        return _process.ExitCode is Done or NoPlanInTime
            ? measurement
            : throw new InvalidOperationException($"pvcplan ended with exit code {_process.ExitCode}:\n{await _errors}");
    }

    /// <summary>The CPU time so far, of a process that still runs.</summary>
    public double ReadProcessorSeconds()
    {
        _process.Refresh();
        return _process.TotalProcessorTime.TotalSeconds;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    // The system forgets a process's usage when it ends, so it is read until then. Where it keeps no peak, the present size serves.
    private void ReadUsage()
    {
        try
        {
            _processorSeconds = ReadProcessorSeconds();
            _peakBytes = Math.Max(_peakBytes, Math.Max(_process.PeakWorkingSet64, _process.WorkingSet64));
        }
        catch (Exception exception) when (exception is InvalidOperationException or Win32Exception)
        {
            // The process has just ended, and the last reading stands.
        }
    }
}
