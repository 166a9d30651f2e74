using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace PvcPlan.Tests.Outputs;

/// <summary>A report in the browser. Closing it fails the test if the page logged or asked for anything.</summary>
internal sealed class OpenReport(IPage page) : IAsyncDisposable
{
    // Only a guard against a hang: no test may depend on how fast the machine is.
    private const float PatienceMilliseconds = 180_000;

    private readonly ConcurrentQueue<string> _faults = [], _requests = [];

    public IPage Page => page;

    public static async Task<OpenReport> OpenAsync(IPage page, string path)
    {
        var report = new OpenReport(page);
        page.SetDefaultTimeout(PatienceMilliseconds);
        page.PageError += (_, error) => report._faults.Enqueue(error);
        page.Console += (_, message) => report._faults.Enqueue(message.Text);
        page.Request += (_, request) => report._requests.Enqueue(request.Url);
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        await report.SettledAsync();
        return report;
    }

    public Task SettledAsync() => page.WaitForSelectorAsync("body[data-drawn]");

    /// <summary>The first chart with this title, in the page or in one of its sections.</summary>
    public ILocator Chart(string title, string? section = null) => page
        .Locator(section is null ? "figure" : $"#{section} figure", new() { Has = page.GetByText(title, new() { Exact = true }) })
        .Locator(".chart").First;

    /// <summary>What the charting library holds for a chart, as JSON, by a path into its traces such as <c>[0].y</c>.</summary>
    public Task<string> DrawnAsync(string title, string path, string? section = null) =>
        Chart(title, section).EvaluateAsync<string>($"chart => JSON.stringify(chart.data{path})");

    /// <summary>Moves the mouse to the middle of a chart, and reads the label that appears.</summary>
    public async Task<string> HoverAsync(string title)
    {
        await Chart(title).Locator(".nsewdrag").HoverAsync();
        var label = Chart(title).Locator(".hoverlayer:has(text)").Or(page.Locator("#tip:visible"));
        return await label.TextContentAsync() ?? "";
    }

    /// <summary>The pixels of a grid's cells, row by row, as red, green, blue and opacity.</summary>
    public Task<string[]> CellsAsync(string title) => Chart(title).Locator("image").EvaluateAsync<string[]>(
        """
        async drawn => {
          const image = Object.assign(new Image(), { src: drawn.href.baseVal });
          await image.decode();
          const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
          canvas.drawImage(image, 0, 0);
          const bytes = [...canvas.getImageData(0, 0, image.width, image.height).data];
          return bytes.map(value => value.toString(16).padStart(2, "0")).join("").match(/.{8}/g);
        }
        """);

    /// <summary>The same pixels, but only those in the middles of so many equal parts across and down.</summary>
    public async Task<string[]> SamplesAsync(string title, int across, int down)
    {
        var pixels = await CellsAsync(title);
        var width = await Chart(title).Locator("image").EvaluateAsync<int>(
            "async drawn => { const image = new Image(); image.src = drawn.href.baseVal; await image.decode(); return image.width; }");
        return
        [
            .. from row in Enumerable.Range(0, down)
               from part in Enumerable.Range(0, across)
               select pixels[(int)((row + 0.5) / down * pixels.Length / width) * width + (int)((part + 0.5) / across * width)],
        ];
    }

    public async Task<string[]> RowsAsync(string table) =>
        [.. (await page.Locator($"#{table} tbody tr").AllInnerTextsAsync()).Select(row => row.Replace('\t', '|'))];

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(_faults);
        Assert.EndsWith("report.html", Assert.Single(_requests));
    }
}
