using System.Globalization;
using Akka.Actor;
using Akka.Event;
using Akka.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Serilog;
using Serilog.Events;

namespace PvcPlan.Coordinator.Actors;

/// <summary>An actor system in a generic host that reads no configuration, handles no signals and leaves standard output alone.</summary>
internal sealed class ActorHost(IHost host, ActorSystem system) : IAsyncDisposable
{
    public const string SystemName = "pvcplan";

    /// <summary>The environment variable that turns the log on: debug, info, warning or error.</summary>
    private const string LogVariable = "PVCPLAN_LOG";

    private static readonly string Settings = $$"""
        akka {
          stdout-loglevel = off
          stdout-logger-class = "{{typeof(SilentLogger).AssemblyQualifiedName}}"
          logger-startup-timeout = 60s
          log-dead-letters = off
          coordinated-shutdown { run-by-clr-shutdown-hook = off, run-by-actor-system-terminate = off }
        }
        """;

    public ActorSystem System => system;

    public static async Task<ActorHost> StartAsync(Action<AkkaConfigurationBuilder>? configure = null)
    {
        var (akkaLevel, serilogLevel) = LogLevels();
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder.Services.AddSerilog(CreateLog(serilogLevel), dispose: true);
        builder.Services.AddAkka(SystemName, akka =>
        {
            akka.AddHocon(Settings, HoconAddMode.Prepend).ConfigureLoggers(loggers =>
            {
                loggers.LogLevel = akkaLevel;
                loggers.ClearLoggers().AddLoggerFactory();
            });
            configure?.Invoke(akka);
        });
        var host = builder.Build();
        try
        {
            // Made here, a failure such as a port in use is thrown to the caller; the hosted service would print it.
            var system = host.Services.GetRequiredService<ActorSystem>();
            await host.StartAsync().ConfigureAwait(false);
            return new(host, system);
        }
        catch
        {
            host.Dispose();
            throw;
        }
    }

    // Stopping the host would begin with a graceful exit from the cluster, which waits for every node, a frozen one included.
    public async ValueTask DisposeAsync()
    {
        await system.Terminate().ConfigureAwait(false);
        host.Dispose();
    }

    private static Serilog.Core.Logger CreateLog(LogEventLevel level)
    {
        var log = new LoggerConfiguration().MinimumLevel.Is(level);
        return (level == LogEventLevel.Fatal ? log : log.WriteTo.Console(
            standardErrorFromLevel: LogEventLevel.Verbose, formatProvider: CultureInfo.InvariantCulture)).CreateLogger();
    }

    // Whatever a user must know arrives as a notice or an exception, so the log is off unless it is asked for.
    private static (LogLevel Akka, LogEventLevel Serilog) LogLevels() =>
        Environment.GetEnvironmentVariable(LogVariable)?.ToUpperInvariant() switch
        {
            null or "" => (LogLevel.ErrorLevel, LogEventLevel.Fatal),
            "ERROR" => (LogLevel.ErrorLevel, LogEventLevel.Error),
            "WARNING" => (LogLevel.WarningLevel, LogEventLevel.Warning),
            "INFO" => (LogLevel.InfoLevel, LogEventLevel.Information),
            "DEBUG" => (LogLevel.DebugLevel, LogEventLevel.Debug),
            _ => throw new InputException("", LogVariable, "must be debug, info, warning or error"),
        };

    /// <summary>Takes the place of the logger that prints to standard output while the system starts and stops.</summary>
    internal sealed class SilentLogger : MinimalLogger
    {
        protected override void Log(object message)
        {
        }
    }

    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
