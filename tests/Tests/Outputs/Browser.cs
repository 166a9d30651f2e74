using Microsoft.Playwright;

namespace PvcPlan.Tests.Outputs;

/// <summary>One headless Chromium for a class of tests: the one that PVCPLAN_BROWSER names, or one on the PATH.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private static readonly string[] Flags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public async Task InitializeAsync()
    {
        if (Find() is { } path)
        {
            _playwright = await Playwright.CreateAsync();
            _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Flags });
        }
    }

    public async Task DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }

    /// <summary>Skips the test where there is no browser, unless PVCPLAN_REQUIRE_BROWSER is 1.</summary>
    internal IBrowser Require()
    {
        const string Missing = "The report was not tested in a browser: put chromium on the PATH, or name it in PVCPLAN_BROWSER.";
        Assert.False(_browser is null && Environment.GetEnvironmentVariable("PVCPLAN_REQUIRE_BROWSER") == "1", Missing);
        Skip.If(_browser is null, Missing);
        return _browser;
    }

    internal async Task<OpenReport> OpenAsync(string path) => await OpenReport.OpenAsync(await Require().NewPageAsync(), path);

    private static string? Find() => Environment.GetEnvironmentVariable("PVCPLAN_BROWSER") is { Length: > 0 } named
        ? named
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
}
