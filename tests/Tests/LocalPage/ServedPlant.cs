using System.Net.Http.Json;
using System.Text.Json.Nodes;
using PvcPlan.Server;
using PvcPlan.Server.Studies;

namespace PvcPlan.Tests.LocalPage;

/// <summary>A plant that is served from the test's process on a free loopback port, and a client that has the cookie.</summary>
internal sealed class ServedPlant(PlantPlanner planner, LocalSite site, List<Exception> defects) : IAsyncDisposable
{
    // Only a guard against a hang: no test may depend on how fast the machine is.
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public Uri Address => site.Address;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = site.Address };

    /// <summary>Serves plant.json in the folder.</summary>
    public static async Task<ServedPlant> StartAsync(TemporaryFolder folder, double gap = 1e-7, Language language = Language.English)
    {
        List<Exception> defects = [];
        var settings = new ServeSettings(folder.PathOf("plant.json"), new(), folder.PathOf("out"))
        {
            Options = new() { Gap = gap, TimeLimit = Patience },
            Language = language,
            Defect = defects.Add,
        };
        var plant = LoadedPlant.Read(settings.PlantPath, settings.Load);
        var saved = new SavedCases(settings, plant.Source.Inputs);
        var planner = await PlantPlanner.StartAsync(new() { Threads = 1 });
        var served = new ServedPlant(planner, await LocalSite.StartAsync(plant, saved, planner, settings), defects);
        (await served.Client.GetAsync(served.Address)).EnsureSuccessStatusCode();
        return served;
    }

    public Task<HttpResponseMessage> AddAsync(string name, string item, string field, string change, string value) =>
        Client.PostAsJsonAsync("/cases", new { @case = name, item, field, change, value });

    /// <summary>Waits until a part of the page holds a text, and returns that part.</summary>
    public async Task<string> SeeAsync(string part, string text)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (true)
        {
            var state = JsonNode.Parse(await Client.GetStringAsync("/state", patience.Token))!;
            if ((string?)state["parts"]![part] is { } html && html.Contains(text, StringComparison.Ordinal))
            {
                return html;
            }

            await Task.Delay(20, patience.Token);
        }
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await site.DisposeAsync();
        await planner.DisposeAsync();
        Assert.Empty(defects);
    }
}
