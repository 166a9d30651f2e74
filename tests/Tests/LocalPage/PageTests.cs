using System.Collections.Concurrent;
using Microsoft.Playwright;
using PvcPlan.Cases;
using PvcPlan.Tests.Outputs;
using PvcPlan.Tests.WhatIf;

namespace PvcPlan.Tests.LocalPage;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Markup = "<img src=x onerror=\"document.title='run'\"></script>";

    private readonly TemporaryFolder _folder = new();
    private readonly ConcurrentQueue<string> _faults = [];

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public async Task A_planner_adds_a_case_sees_its_change_downloads_it_and_finds_it_after_a_reload()
    {
        var text = Mill.With($"0/units/1/name {System.Text.Json.JsonSerializer.Serialize(Markup)}");
        var plantPath = _folder.Write("plant.json", text);
        await using var served = await ServedPlant.StartAsync(_folder);
        var page = await OpenAsync(served);

        await AddAsync(page, Markup, "wheat", "price", "times", "1.2", from: "2027-01-06");

        Assert.Equal("+4,800", await page.Locator("#cases .change").InnerTextAsync());
        Assert.Contains("Dearer by at least 4,", await page.Locator("#cases .verdict").InnerTextAsync(), StringComparison.Ordinal);
        var changed = await PlantPlanner.LoadAsync(await DownloadAsync(page, "Changed plant (.xlsx)"));
        var verdict = await PlantPlanner.VerifyAsync(changed, await DownloadAsync(page, "Plan (.json)"));
        Assert.True(verdict.IsValid);
        Assert.Equal(Mill.Cost + 4800, verdict.Costs.Total, 0.1);
        var table = new BasePlant(plantPath, new()).Read(await DownloadAsync(page, "Download the table of cases"));
        Assert.Equal(Markup, Assert.Single(table).Case.Name);

        await page.ReloadAsync();

        Assert.StartsWith(Markup, await page.Locator("#cases .worse th[scope=row]").InnerTextAsync(), StringComparison.Ordinal);
        Assert.Equal(0, await page.Locator("img").CountAsync());
        Assert.Equal(("Mill: production plan", text), (await page.TitleAsync(), File.ReadAllText(plantPath)));
        await CloseAsync(page);
    }

    [SkippableFact]
    public async Task A_limit_becomes_a_case_from_the_keyboard_in_a_narrow_window_and_a_saved_plant_is_offered()
    {
        // The mills are short of 56 t a day. A tenth more of them makes 14.4 t, which saves 850 each.
        _folder.Write("plant.json", Mill.With("0/commodities/1/demand 200"));
        await using var served = await ServedPlant.StartAsync(_folder, language: Language.Chinese);
        var page = await OpenAsync(served, width: 360);

        await page.Locator("tr[data-limit] button").First.PressAsync("Enter");

        Assert.Equal("-48,960", await page.Locator("#cases .change").InnerTextAsync());
        Assert.StartsWith("成本至少降低", await page.Locator("#cases .verdict").InnerTextAsync(), StringComparison.Ordinal);
        await page.WaitForSelectorAsync("body[data-drawn]");
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        _folder.Write("plant.json", Mill.With("0/units/0/maxRat 1"));
        await page.Locator("#file", new() { HasText = "did you mean \"maxRate\"?" }).WaitForAsync();
        Assert.Equal(0, await page.Locator("#file button").CountAsync());
        _folder.Write("plant.json", Mill.Text);
        await page.Locator("#file button").PressAsync("Enter");

        await page.Locator("#cases .base", new() { HasText = "72,000" }).WaitForAsync();
        Assert.Equal("0", await page.Locator("#cases .change").InnerTextAsync());
        await CloseAsync(page);
    }

    [SkippableFact]
    public async Task A_run_shows_its_gap_and_can_be_cancelled()
    {
        // With no gap allowed, this plant is planned for longer than the test lasts.
        File.Copy(Repository.PathOf("examples", "paper-case-2.json"), _folder.PathOf("plant.json"));
        await using var served = await ServedPlant.StartAsync(_folder, gap: 0);
        var page = await OpenAsync(served);
        await page.Locator("#progress-base", new() { HasText = "gap" }).WaitForAsync();
        await page.ClickAsync("#do-stop");

        await AddAsync(page, "dear coal", "coal", "price", "times", "1.2");
        await page.Locator("#open li", new() { HasTextRegex = new(@"dear coal[\s\S]*gap 0\.\d+ %") }).WaitForAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Cancel" }).ClickAsync();

        await page.Locator("#open li", new() { HasText = "Cancelled" }).WaitForAsync();
        Assert.Equal(0, await page.Locator("#cases .change").CountAsync());
        await page.GetByRole(AriaRole.Button, new() { Name = "Remove" }).ClickAsync();
        await page.Locator("#open li").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        Assert.Equal("[\n]\n", File.ReadAllText(_folder.PathOf("out", "plant.cases.json")));
        await CloseAsync(page);
    }

    [SkippableFact]
    public async Task A_browser_without_the_key_and_a_page_of_another_origin_are_refused()
    {
        _folder.Write("plant.json", Mill.Text);
        using var otherFolder = new TemporaryFolder();
        otherFolder.Write("plant.json", Mill.Text);
        await using var served = await ServedPlant.StartAsync(_folder);
        await using var other = await ServedPlant.StartAsync(otherFolder);
        var page = await browser.Require().NewPageAsync();
        var site = served.Address.GetLeftPart(UriPartial.Authority);

        Assert.Equal(401, (await page.GotoAsync(site))!.Status);

        // The browser now has the cookie. The other server's refusal is a page of another origin, from which anything may be sent.
        await page.GotoAsync($"{site}/state{served.Address.Query}");
        await page.GotoAsync(other.Address.GetLeftPart(UriPartial.Authority));
        var reply = await page.RunAndWaitForResponseAsync(
            () => page.EvaluateAsync(
                """
                site => Object.assign(document.body.appendChild(document.createElement("form")), { method: "POST", action: `${site}/stop` })
                  .submit()
                """,
                site),
            $"{site}/stop");

        Assert.Equal(403, reply.Status);
        await page.CloseAsync();
    }

    private static async Task AddAsync(IPage page, string name, string item, string field, string change, string value, string from = "")
    {
        await page.SelectOptionAsync("[name=item]", item);
        await page.Locator("#hint", new() { HasText = $"for {item}:" }).WaitForAsync();
        await page.SelectOptionAsync("[name=field]", field);
        await page.SelectOptionAsync("[name=change]", change);
        await page.FillAsync("[name=value]", value);
        await page.FillAsync("[name=from]", from);
        await page.FillAsync("[name=case]", name);
        await page.PressAsync("[name=case]", "Enter");
    }

    private async Task<IPage> OpenAsync(ServedPlant served, int width = 1200)
    {
        var page = await browser.Require().NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 800 } });
        page.SetDefaultTimeout((float)ServedPlant.Patience.TotalMilliseconds);
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Console += (_, message) => _faults.Enqueue(message.Text);
        page.Request += (_, request) =>
        {
            if (!served.Address.IsBaseOf(new(request.Url)))
            {
                _faults.Enqueue(request.Url);
            }
        };
        await page.GotoAsync(served.Address.ToString());
        return page;
    }

    private async Task<string> DownloadAsync(IPage page, string link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText(link, new() { Exact = true }).Last.ClickAsync());
        var path = _folder.PathOf($"saved-{download.SuggestedFilename}");
        await download.SaveAsAsync(path);
        return path;
    }

    private async Task CloseAsync(IPage page)
    {
        await page.CloseAsync();
        Assert.Empty(_faults);
    }
}
