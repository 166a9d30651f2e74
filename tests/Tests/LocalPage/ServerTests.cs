using System.Net;
using System.Net.Sockets;
using PvcPlan.Server;
using PvcPlan.Tests.WhatIf;

namespace PvcPlan.Tests.LocalPage;

public sealed class ServerTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public ServerTests() => _folder.Write("plant.json", Mill.Text);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Only_a_request_with_the_key_from_the_page_itself_is_answered()
    {
        await using var served = await ServedPlant.StartAsync(_folder);
        using var stranger = new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false });
        stranger.BaseAddress = served.Address;
        var (key, port) = (served.Address.Query, served.Address.Port);

        Assert.Equal("127.0.0.1", served.Address.Host);
        Assert.Equal(200, await StatusAsync(stranger, $"/state{key}"));
        Assert.Equal(200, await StatusAsync(served.Client, "/state", "Origin", $"http://127.0.0.1:{port}"));
        foreach (var path in (string[])["/", "/state", "/cases.xlsx", "/nothing", "/?key=", $"/{key[..^1]}"])
        {
            Assert.Equal(401, await StatusAsync(stranger, path));
        }

        Assert.Equal(401, await StatusAsync(stranger, "/", "Cookie", $"pvcplan-{port}=wrong"));
        Assert.Equal(403, await StatusAsync(stranger, $"/{key}", "Host", $"plant.example:{port}"));
        Assert.Equal(403, await StatusAsync(stranger, $"/{key}", "Origin", "http://plant.example"));
        Assert.Equal(403, await StatusAsync(served.Client, "/", "Origin", $"http://127.0.0.1:{port + 1}"));
        Assert.Equal(403, await StatusAsync(served.Client, "/", "Origin", "null"));
        Assert.Equal(403, await StatusAsync(served.Client, "/", "Sec-Fetch-Site", "same-site"));
    }

    [Fact]
    public async Task No_file_is_served_and_a_bad_request_changes_nothing()
    {
        await using var served = await ServedPlant.StartAsync(_folder);
        await served.SeeAsync("answers", "Base");

        foreach (var path in (string[])["/plant.json", "/out/plant.cases.json", "/base/..%2Fplant.json", "/cases/99/plan.json"])
        {
            Assert.Equal(404, await StatusAsync(served.Client, path));
        }

        var typo = await served.AddAsync("c", "weat", "price", "set", "1");
        Assert.Equal(HttpStatusCode.BadRequest, typo.StatusCode);
        Assert.Equal("unknown item \"weat\"; did you mean \"wheat\"?", await typo.Content.ReadAsStringAsync());
        var wordy = await served.AddAsync(new('c', PageLimits.TextLength + 1), "wheat", "price", "set", "1");
        Assert.Equal(HttpStatusCode.BadRequest, wordy.StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await served.Client.PostAsync("/cases", new StringContent("[1"))).StatusCode);
        var large = await served.Client.PostAsync("/cases", new StringContent(new(' ', PageLimits.RequestBytes + 1)));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, large.StatusCode);
        Assert.False(Directory.Exists(_folder.PathOf("out")));
    }

    [Fact]
    public async Task Cases_outlast_a_restart_and_one_that_no_longer_fits_is_kept_with_its_mistake()
    {
        await using (var first = await ServedPlant.StartAsync(_folder))
        {
            await first.AddAsync("dear", "wheat", "price", "times", "1.2");
            await first.AddAsync("dear", "grid", "price", "add", "100");
            await first.AddAsync("small", "M2", "maxRate", "set", "1");
        }

        _folder.Write("plant.json", Mill.With("0/units/1/name \"M3\""));
        await using var second = await ServedPlant.StartAsync(_folder);

        await second.SeeAsync("answers", ">+14,400<");
        Assert.Contains("small", await second.SeeAsync("open", "unknown item &quot;M2&quot;"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_change_without_a_name_that_is_sent_twice_is_made_once()
    {
        await using var served = await ServedPlant.StartAsync(_folder);

        await served.AddAsync("", "wheat", "price", "times", "1.2");
        await served.AddAsync("", "wheat", "price", "times", "1.2");

        Assert.Contains(">+9,600<", await served.SeeAsync("answers", "wheat price &#215; 1.2"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_plant_without_a_plan_is_served_with_the_cause()
    {
        _folder.Write("plant.json", Mill.With("1/baseLoadMw 10", "1/grid/maxMw 5"));
        await using var served = await ServedPlant.StartAsync(_folder);

        Assert.Contains("electricity", await served.SeeAsync("file", "No plan exists."), StringComparison.Ordinal);
        Assert.DoesNotContain("<form", await served.Client.GetStringAsync("/"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_number_of_waiting_cases_is_limited()
    {
        // With no gap allowed, this plant is planned for longer than the test lasts.
        File.Copy(Repository.PathOf("examples", "paper-case-2.json"), _folder.PathOf("plant.json"), overwrite: true);
        await using var served = await ServedPlant.StartAsync(_folder, gap: 0);
        for (var count = 1; count <= PageLimits.OpenCases; count++)
        {
            (await served.AddAsync($"case {count}", "coal", "price", "add", $"{count}")).EnsureSuccessStatusCode();
        }

        var refused = await served.AddAsync("one more", "coal", "price", "add", "50");

        Assert.Equal(HttpStatusCode.TooManyRequests, refused.StatusCode);
        Assert.DoesNotContain("one more", File.ReadAllText(_folder.PathOf("out", "plant.cases.json")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Saved_cases_that_another_program_has_written_are_not_replaced()
    {
        await using var served = await ServedPlant.StartAsync(_folder);
        Directory.CreateDirectory(_folder.PathOf("out"));
        var path = _folder.Write("out/plant.cases.json", "[] // mine");

        var refused = await served.AddAsync("dear", "wheat", "price", "times", "1.2");

        Assert.Contains("another program has changed this file", await refused.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Equal("[] // mine", File.ReadAllText(path));
    }

    [SkippableFact]
    public async Task The_command_prints_its_address_and_ends_on_a_signal()
    {
        Skip.If(OperatingSystem.IsWindows(), "Signals are POSIX.");
        using var command = CommandProcess.Start(_folder.Path, "serve", "plant.json", "--no-browser", "--language", "zh");
        await command.SeeAsync("?key=");
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var page = await client.GetStringAsync(command.Output.Trim());
        command.Signal("TERM");

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/\?key=[0-9a-f]{32}\n$", (await command.EndAsync()).Expect(0).Output);
        Assert.Contains("假设分析", page, StringComparison.Ordinal);
        Assert.Equal(Mill.Text, File.ReadAllText(_folder.PathOf("plant.json")));
    }

    [Fact]
    public async Task A_port_in_use_gets_one_line()
    {
        using var holder = new TcpListener(IPAddress.Loopback, 0);
        holder.Start();
        var port = ((IPEndPoint)holder.LocalEndpoint).Port;

        var outcome = await CommandProcess.RunAsync(_folder.Path, "serve", "plant.json", "--no-browser", "--port", $"{port}");

        Assert.Equal(
            $"error: port {port} is in use; choose another with --port, or leave it out for a free one\n", outcome.Expect(2).Error);
    }

    private static async Task<int> StatusAsync(HttpClient client, string path, string? header = null, string? value = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        if (header is not null)
        {
            request.Headers.Add(header, value);
        }

        using var reply = await client.SendAsync(request);
        return (int)reply.StatusCode;
    }
}
