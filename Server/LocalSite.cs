using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PvcPlan.Languages;
using PvcPlan.Server.Studies;
using PvcPlan.Server.Web;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server;

/// <summary>The local page's web server. It listens on 127.0.0.1 alone.</summary>
internal sealed class LocalSite : IAsyncDisposable
{
    private readonly Guard _guard = new();
    private readonly ServeSettings _settings;
    private readonly WebApplication _app;
    private readonly Desk _desk;

    private LocalSite(Desk desk, ServeSettings settings)
    {
        _desk = desk;
        _settings = settings;

        // An empty builder reads no settings from the environment or the working folder, so nothing there can open another address.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = PageLimits.RequestBytes;
            kestrel.Listen(IPAddress.Loopback, settings.Port);
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>();
        _app = builder.Build();
        _app.Use(AnswerAsync);
        new Actions(desk, settings).MapTo(_app);
    }

    /// <summary>With the key.</summary>
    public Uri Address => new($"{_app.Urls.Single()}/?{Guard.KeyName}={_guard.Key}");

    /// <summary>Starts to plan the plant and its saved cases, and to listen.</summary>
    /// <exception cref="InputException">The port cannot be had.</exception>
    public static async Task<LocalSite> StartAsync(LoadedPlant plant, SavedCases saved, PlantPlanner planner, ServeSettings settings)
    {
        using var language = Words.In(settings.Language);
        var site = new LocalSite(new(plant, saved, planner, settings), settings);
        try
        {
            await site._app.StartAsync();
            return site;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            await site.DisposeAsync();
            var cause = failure.InnerException is AddressInUseException ? "is in use" : $"cannot be used ({failure.Message})";
            throw new InputException("", "", $"port {settings.Port} {cause}; choose another with --port, or leave it out for a free one");
        }
    }

    public async ValueTask DisposeAsync()
    {
        _desk.Dispose();
        await _app.StopAsync(new CancellationToken(canceled: true));
        await _app.DisposeAsync();
    }

    private async Task AnswerAsync(HttpContext context, RequestDelegate next)
    {
        using var language = Words.In(_settings.Language);
        var headers = context.Response.Headers;
        headers.CacheControl = "no-store";
        headers.XContentTypeOptions = "nosniff";
        headers.ContentSecurityPolicy = "frame-ancestors 'none'";
        headers["Referrer-Policy"] = "same-origin";
        try
        {
            var isTooLarge = context.Request.ContentLength > PageLimits.RequestBytes;
            var refusal = _guard.Refusal(context) ?? (isTooLarge ? TooLarge() : null);
            await (refusal is null ? next(context) : refusal.ExecuteAsync(context));
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            await Explain(failure).ExecuteAsync(context);
        }
    }

    private static IResult TooLarge() => Results.Text(
        Say($"A request holds {PageLimits.RequestBytes / 1024} kB at most."), statusCode: StatusCodes.Status413PayloadTooLarge);

    private IResult Explain(Exception failure)
    {
        switch (failure)
        {
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return TooLarge();
            case InputException:
                return Results.Text(failure.Message, statusCode: StatusCodes.Status400BadRequest);
            case JsonException or BadHttpRequestException:
                return Results.Text(Say($"This request is not the page's form."), statusCode: StatusCodes.Status400BadRequest);
            case TooManyCasesException:
                return Results.Text(failure.Message, statusCode: StatusCodes.Status429TooManyRequests);
            default:
                _settings.Defect?.Invoke(failure);
                return Results.Text(Say($"pvcplan has a defect: {failure.Message}"), statusCode: StatusCodes.Status500InternalServerError);
        }
    }

    // The usual lifetime would take Ctrl-C from the command.
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
