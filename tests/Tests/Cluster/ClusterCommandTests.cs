using System.Text.Json.Nodes;

namespace PvcPlan.Tests.Cluster;

/// <summary>The coordinator and the nodes are real processes on loopback.</summary>
public sealed class ClusterCommandTests : IDisposable
{
    private const string AnyPort = "127.0.0.1:0";

    private static readonly string Plant = Repository.PathOf("examples", "paper-case-2.json");

    private readonly TemporaryFolder _folder = new();

    [Fact]
    public async Task Two_runs_on_the_same_nodes_each_give_the_plan_of_one_process()
    {
        using var first = StartPlan("first", "--listen", AnyPort, "--nodes", "2");
        var address = await first.AddressAsync("Waiting for 2 nodes");
        using var pinned = NodeProcess.Start(address, "--sectors", "electrolysis,utility");
        using var free = NodeProcess.Start(address);
        (await first.EndAsync()).Expect(0);
        using var second = StartPlan("second", "--listen", address, "--nodes", "2");
        var printed = (await second.EndAsync()).Expect(0);
        using var alone = StartPlan("alone");
        (await alone.EndAsync()).Expect(0);

        var (a, b) = (await free.AddressAsync("is waiting"), await pinned.AddressAsync("is waiting"));
        Assert.Equal([a, b, a, b], Read("first")["run"]!["nodes"]!.AsObject().Select(sector => (string)sector.Value!));
        Assert.DoesNotContain("local", Read("second")["run"]!["nodes"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal(WithoutRun("alone"), WithoutRun("first"));
        Assert.Equal(WithoutRun("alone"), WithoutRun("second"));
        Assert.DoesNotContain("akka", printed.Output + printed.Error, StringComparison.OrdinalIgnoreCase);
        Assert.Empty(pinned.Output + free.Output);
    }

    [Fact]
    public async Task With_TLS_a_wrong_certificate_is_refused_and_the_right_one_does_the_work()
    {
        (await CommandProcess.RunAsync(_folder.Path, "certificates", "ours", "planner", "node")).Expect(0);
        (await CommandProcess.RunAsync(_folder.Path, "certificates", "theirs", "node")).Expect(0);
        using var plan = StartPlan("out", "--listen", AnyPort, "--certificate", _folder.PathOf("ours", "planner.pem"));
        var address = await plan.AddressAsync("Waiting for 1 node");

        using var wrong = NodeProcess.Start(address, "--certificate", _folder.PathOf("theirs", "node.pem"));
        await wrong.SeeAsync("is not from this cluster's authority");
        using var right = NodeProcess.Start(address, "--certificate", _folder.PathOf("ours", "node.pem"));

        (await plan.EndAsync()).Expect(0);
        var node = await right.AddressAsync("is waiting");
        Assert.All(Read("out")["run"]!["nodes"]!.AsObject(), sector => Assert.Equal(node, (string?)sector.Value));
        Assert.DoesNotContain("Joined", wrong.Error, StringComparison.Ordinal);
        Assert.False(wrong.HasExited);
    }

    [SkippableFact]
    public async Task A_node_outlives_a_coordinator_that_is_killed_and_stops_when_it_is_told_to()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends POSIX signals.");
        using var plan = StartPlan("out", "--listen", AnyPort, "--nodes", "2");
        using var node = NodeProcess.Start(await plan.AddressAsync("Waiting for"));
        await node.SeeAsync("Joined");

        plan.Signal("KILL");
        await node.SeeAsync(printed => printed.Split("is waiting").Length > 2);
        node.Signal("TERM");

        Assert.Empty((await node.EndAsync()).Expect(0).Output);
    }

    [Fact]
    public async Task Too_few_nodes_are_exit_4()
    {
        using var plan = StartPlan("out", "--listen", AnyPort, "--nodes", "2", "--wait", "0.1");

        Assert.Contains("0 of 2 nodes came within 0.1 s", (await plan.EndAsync()).Expect(4).Error, StringComparison.Ordinal);
        Assert.False(File.Exists(_folder.PathOf("out", "plan.json")));
    }

    [Theory]
    [InlineData("--join nowhere", "--join: 'nowhere' is not HOST:PORT")]
    [InlineData("--join 127.0.0.1:0", "names no coordinator")]
    [InlineData("--join 127.0.0.1:0 --threads 0", "--threads")]
    [InlineData("--join 127.0.0.1:0 --sectors ,", "--sectors: names no sector")]
    [InlineData("--join 127.0.0.1:0 --plugin missing.dll", "missing.dll")]
    public async Task A_node_with_bad_flags_is_exit_2(string flags, string complaint)
    {
        var outcome = await CommandProcess.RunAsync(_folder.Path, ["node", .. flags.Split(' ')]);

        Assert.Contains(complaint, outcome.Expect(2).Error, StringComparison.Ordinal);
    }

    public void Dispose() => _folder.Dispose();

    private CommandProcess StartPlan(string output, params string[] flags) =>
        CommandProcess.Start(_folder.Path, ["plan", Plant, "--out", output, "--only", "json", "--time-limit", "200", .. flags]);

    private JsonObject Read(string output) => JsonNode.Parse(File.ReadAllText(_folder.PathOf(output, "plan.json")))!.AsObject();

    private string WithoutRun(string output)
    {
        var plan = Read(output);
        plan.Remove("run");
        return plan.ToJsonString();
    }
}
