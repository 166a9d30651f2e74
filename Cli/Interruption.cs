using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PvcPlan.Cli;

/// <summary>Turns the first Ctrl-C or SIGTERM into a cancellation. A later one ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    // Wrappers such as timeout and dotnet run pass on a signal that the whole process group has had, so one request can come twice.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _source = new();
    private readonly Lazy<Stopwatch> _sinceFirst = new(Stopwatch.StartNew);
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() =>
        _registrations =
            [PosixSignalRegistration.Create(PosixSignal.SIGINT, Hear), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Hear)];

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        _source.Dispose();
    }

    private void Hear(PosixSignalContext signal)
    {
        signal.Cancel = _sinceFirst.Value.Elapsed < Echo;
        _ = _source.CancelAsync();
    }
}
