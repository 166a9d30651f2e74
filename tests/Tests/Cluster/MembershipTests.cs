using System.Net;
using System.Net.Sockets;
using System.Runtime.Serialization;
using Akka.Actor;
using PvcPlan.Cluster;
using PvcPlan.Cluster.Tls;
using PvcPlan.Cluster.Wire;
using PvcPlan.Hosting;
using PvcPlan.Tests.Actors;

namespace PvcPlan.Tests.Cluster;

public sealed class MembershipTests
{
    private static readonly IPEndPoint AnyLoopbackPort = new(IPAddress.Loopback, 0);

    [Fact]
    public async Task A_node_of_another_protocol_version_is_refused_and_both_sides_say_why()
    {
        await using var cluster = new LoopbackCluster();
        await using var node = await ClusterSystem.StartAsync(AnyLoopbackPort, ClusterSystem.NodeRole, null, _ => { });
        var coordinator = ClusterSystem.AddressOf(IPEndPoint.Parse(await cluster.AddressAsync()), tls: false);
        var notices = new NoticeBoard();

        node.System.ActorOf(Props.Create<NodeActor>(
            coordinator, new Hello("0-old", 1, []), Props.Empty, (Action<string>)notices.Add, new TaskCompletionSource<string>()));

        await notices.SeeAsync($"it speaks protocol {ProtocolVersion.Current}, and this node 0-old");
        await cluster.Notices.SeeAsync($"Refused node {ClusterSystem.NameOf(node.System)}: it speaks protocol 0-old");
        Assert.False(cluster.Host.IsCompleted);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Stray_bytes_stop_neither_the_coordinator_nor_a_node(bool tls)
    {
        using var folder = new TemporaryFolder();
        var certificate = tls ? CertificateAuthority.Issue(folder.Path, ["machine"], DateTimeOffset.UtcNow)[^1] : null;
        await using var cluster = new LoopbackCluster(certificate: certificate);
        var node = NoticeBoard.AddressIn(await (await cluster.StartNodeAsync(certificate)).SeeAsync("is waiting"));
        await using var team = await (await cluster.Host).OpenAsync(ActorSpec.PaperPlant, default);

        foreach (var address in new[] { node, await cluster.AddressAsync() })
        {
            await SendAsync(address, "GET / HTTP/1.1\r\n\r\n"u8.ToArray());
            await SendAsync(address, [3, 0, 0, 0, 1, 2, 3]);
        }

        Assert.Equal(4, (await team.SolveAsync(Programs.Sum(4), default)).Objective);
        Assert.All(team.Nodes.Values, place => Assert.Equal(node, place));
    }

    [Fact]
    public async Task A_node_without_a_certificate_does_not_get_in()
    {
        using var folder = new TemporaryFolder();
        var certificate = CertificateAuthority.Issue(folder.Path, ["a"], DateTimeOffset.UtcNow)[^1];
        await using var cluster = new LoopbackCluster(certificate: certificate);

        var notices = await cluster.StartNodeAsync();

        Assert.Contains("--certificate", await notices.SeeAsync("No answer"), StringComparison.Ordinal);
        Assert.False(cluster.Host.IsCompleted);
    }

    [Fact]
    public async Task A_failed_handshake_of_its_own_does_not_shut_a_member_down()
    {
        using var folder = new TemporaryFolder();
        string Issue(string authority) => CertificateAuthority.Issue(folder.PathOf(authority), ["a"], DateTimeOffset.UtcNow)[^1];
        await using var cluster = new LoopbackCluster(certificate: Issue("ours"));
        var notices = new NoticeBoard();
        await using var member = await ClusterSystem.StartAsync(AnyLoopbackPort, "any", Credentials.Load(Issue("theirs")), notices.Add);
        var stranger = ClusterSystem.AddressOf(IPEndPoint.Parse(await cluster.AddressAsync()), tls: true);
        var membership = Akka.Cluster.Cluster.Get(member.System);

        member.System.ActorSelection(new RootActorPath(stranger) / "user" / AdmissionActor.Name).Tell(new Hello("1", 1, []));
        await notices.SeeAsync("is not from this cluster's authority");
        await Task.WhenAny(CoordinatedShutdown.Get(member.System).Run(CoordinatedShutdown.UnknownReason.Instance));

        await membership.JoinAsync(membership.SelfAddress).WaitAsync(ActorSpec.Patience);
        Assert.False(member.System.WhenTerminated.IsCompleted);
    }

    [Fact]
    public async Task Only_the_clusters_serializers_and_ours_read_from_the_wire()
    {
        await using var member = await ClusterSystem.StartAsync(AnyLoopbackPort, "any", null, _ => { });

        // These are the cluster, the envelope of an actor selection, and ours.
        Assert.Equal([5, 6, 4053], Enumerable.Range(1, 5000).Where(IsKnown));

        bool IsKnown(int serializer) =>
            Record.Exception(() => member.System.Serialization.Deserialize([], serializer, "?")) is not SerializationException unknown
            || !unknown.Message.Contains("Cannot find serializer", StringComparison.Ordinal);
    }

    [Fact]
    public async Task Too_few_nodes_end_the_wait_with_who_came()
    {
        var arrivals = new NodeArrivals(3, _ => { });
        arrivals.Arrive("a:1", threads: 1);
        arrivals.Arrive("b:2", threads: 1);
        arrivals.Leave("a:1");

        var failure = await Assert.ThrowsAsync<PlanNotFoundException>(
            () => arrivals.AwaitAsync("c:3", TimeSpan.FromSeconds(0.01), default));

        Assert.StartsWith("1 of 3 nodes came within 0.01 s: b:2.", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_port_that_another_coordinator_holds_is_one_clear_line()
    {
        await using var first = new LoopbackCluster();
        var address = await first.AddressAsync();

        var failure = await Assert.ThrowsAsync<InputException>(() => PlanningHost.StartAsync(new() { Cluster = new(address, 1) }, default));

        Assert.StartsWith($"--listen: {address} is already in use", failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("4053")]
    [InlineData("127.0.0.1")]
    [InlineData("127.0.0.1:65536")]
    [InlineData("127.0.0.1:-1")]
    [InlineData(":4053")]
    [InlineData("::1")]
    public void An_address_needs_a_host_and_a_port(string text)
    {
        var failure = Assert.Throws<InputException>(() => Endpoints.Parse(text, "--join"));

        Assert.StartsWith($"--join: '{text}' is not HOST:PORT", failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("localhost:4053", "127.0.0.1:4053")]
    [InlineData("[::1]:4053", "[::1]:4053")]
    public void An_address_has_one_spelling(string text, string spelling) =>
        Assert.Equal(spelling, Endpoints.Parse(text, "--join").ToString());

    [Theory]
    [InlineData("127.0.0.2:1", false, false, true)]
    [InlineData("[::1]:1", false, false, true)]
    [InlineData("0.0.0.0:1", false, false, false)]
    [InlineData("192.0.2.1:1", false, false, false)]
    [InlineData("192.0.2.1:1", true, false, true)]
    [InlineData("192.0.2.1:1", false, true, true)]
    public void Beyond_loopback_it_takes_TLS_or_the_users_word(string address, bool tls, bool insecure, bool allowed)
    {
        var failure = Record.Exception(() => Endpoints.CheckProtected(IPEndPoint.Parse(address), "--listen", tls, insecure));

        Assert.Equal(allowed ? null : typeof(InputException), failure?.GetType());
    }

    private static async Task SendAsync(string address, byte[] bytes)
    {
        using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        await socket.ConnectAsync(IPEndPoint.Parse(address));
        await socket.SendAsync(bytes);
        socket.Shutdown(SocketShutdown.Send);

        // The server has dealt with the bytes once it hangs up, in whichever way.
        await Task.WhenAny(socket.ReceiveAsync(new ArraySegment<byte>(new byte[1]))).WaitAsync(ActorSpec.Patience);
    }
}
