using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace PvcPlan.Tests;

/// <summary>How a run of the command ended.</summary>
internal sealed record CommandOutcome(int ExitCode, string Output, string Error)
{
    /// <summary>Fails with all that the command printed unless it ended with this code.</summary>
    public CommandOutcome Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}.\n{Output}\n{Error}");
        return this;
    }
}

/// <summary>The built pvcplan command, run as a process of its own. Disposing of it ends the process.</summary>
internal sealed class CommandProcess : IDisposable
{
    // Only a guard against a hang: no test may depend on how fast the machine is.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);

    private readonly Process _process;
    private readonly StringBuilder _output = new(), _error = new();

    private CommandProcess(ProcessStartInfo start)
    {
        _process = new() { StartInfo = start };
        _process.OutputDataReceived += (_, line) => Append(_output, line.Data);
        _process.ErrorDataReceived += (_, line) => Append(_error, line.Data);
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>The folder that holds the built command.</summary>
    public static string Folder { get; } =
        Repository.PathOf("Cli", Path.GetRelativePath(Repository.PathOf("tests", "Tests"), AppContext.BaseDirectory));

    public bool HasExited => _process.HasExited;

    /// <summary>Standard output so far.</summary>
    public string Output => Read(_output);

    /// <summary>Standard error so far.</summary>
    public string Error => Read(_error);

    /// <summary>Runs the command to its end in a working folder.</summary>
    public static async Task<CommandOutcome> RunAsync(string folder, params string[] arguments)
    {
        using var command = Start(folder, arguments);
        return await command.EndAsync();
    }

    public static CommandProcess Start(string folder, params string[] arguments) => Start(folder, _ => { }, arguments);

    /// <summary>Starts the command after a change to how it is started, such as to its environment.</summary>
    public static CommandProcess Start(string folder, Action<ProcessStartInfo> adjust, params string[] arguments)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [Path.Combine(Folder, "pvcplan.dll"), .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        adjust(start);
        return new(start);
    }

    public async Task<CommandOutcome> EndAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return new(_process.ExitCode, Output, Error);
    }

    /// <summary>Waits until either stream has shown the text.</summary>
    public Task SeeAsync(string text) => SeeAsync(printed => printed.Contains(text, StringComparison.Ordinal));

    /// <summary>Waits until what the two streams have shown meets a condition.</summary>
    public async Task SeeAsync(Func<string, bool> condition)
    {
        var waited = Stopwatch.StartNew();
        while (!condition(Output + Error))
        {
            if (HasExited || waited.Elapsed > Patience)
            {
                await Task.WhenAny(_process.WaitForExitAsync(), Task.Delay(TimeSpan.FromSeconds(1)));
                Assert.True(condition(Output + Error), $"The command did not print what was awaited.\n{Output}\n{Error}");
            }

            await Task.Delay(PollInterval);
        }
    }

    /// <summary>Sends a POSIX signal by its name: INT, TERM, KILL, STOP or CONT.</summary>
    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -s {name} {_process.Id}")]);
        kill.WaitForExit();
        Assert.Equal(0, kill.ExitCode);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
        {
            text.Append(line is null ? "" : line + '\n');
        }
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }
}
