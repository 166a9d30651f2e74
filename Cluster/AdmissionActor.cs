using Akka.Actor;
using Akka.Cluster;
using PvcPlan.Cluster.Wire;
using PvcPlan.Coordinator.Actors;

namespace PvcPlan.Cluster;

/// <summary>The coordinator's side of the cluster: admits nodes, and downs those it loses. It never downs itself.</summary>
internal sealed class AdmissionActor : MemberActor
{
    public const string Name = "reception";

    private readonly Dictionary<Address, (Hello Hello, IActorRef Sender)> _welcomed = [];
    private readonly Dictionary<Address, (Member Member, Worker Worker)> _nodes = [];
    private readonly IActorRef _coordinator;
    private readonly NodeArrivals _arrivals;
    private readonly Action<string> _notice;
    private bool _open;

    public AdmissionActor(IActorRef coordinator, NodeArrivals arrivals, Action<string> notice)
    {
        _coordinator = coordinator;
        _arrivals = arrivals;
        _notice = notice;
        Receive<Hello>(OnHello);
        Receive<ClusterEvent.IMemberEvent>(change => OnMember(change.Member));
        Receive<ILinkMessage>(message => _nodes.GetValueOrDefault(Sender.Path.Address).Worker?.Actor.Forward(message));
    }

    protected override IEnumerable<Address> Peers => _nodes.Keys;

    protected override void PreStart()
    {
        base.PreStart();
        Membership.Join(Membership.SelfAddress);
    }

    protected override void Lose(Address peer, string cause)
    {
        if (_nodes.Remove(peer, out var node))
        {
            Membership.Down(peer);
            Context.Stop(node.Worker.Actor);
            _arrivals.Leave(node.Worker.Address);
            _coordinator.Tell(new CoordinatorActor.NodeLost(node.Worker, cause));
        }
    }

    protected override void OnChildFailed(IActorRef child, string cause)
    {
        foreach (var peer in Peers.Where(peer => _nodes[peer].Worker.Actor.Equals(child)).ToArray())
        {
            Lose(peer, cause);
        }
    }

    private void OnHello(Hello hello)
    {
        var address = Sender.Path.Address;
        if (hello.Protocol != ProtocolVersion.Current)
        {
            Sender.Tell(new Refusal(ProtocolVersion.Current));
            _arrivals.Refuse(
                $"Refused node {Endpoints.NameOf(address)}: it speaks protocol {hello.Protocol}, "
                + $"and this coordinator {ProtocolVersion.Current}. Install the same version of pvcplan on both.");
        }
        else if (_open)
        {
            _welcomed[address] = (hello, Sender);
            Sender.Tell(new Welcome());
        }
    }

    // A node works as soon as it is joining: to be up it would wait for gossip to reach every member, a frozen one included.
    private void OnMember(Member member)
    {
        var known = _nodes.TryGetValue(member.Address, out var node) && node.Member.UniqueAddress == member.UniqueAddress;
        var present = member.Status is MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up;
        _open |= member.HasRole(ClusterSystem.CoordinatorRole);
        if (known && !present)
        {
            Lose(member.Address, "it left the cluster");
        }
        else if (!known && member is { Status: MemberStatus.Joining } && _welcomed.Remove(member.Address, out var caller))
        {
            Lose(member.Address, "it started again");
            Admit(member, caller.Hello, caller.Sender);
        }
    }

    private void Admit(Member member, Hello hello, IActorRef node)
    {
        var link = Context.ActorOf(Props.Create<LinkActor>(node, _coordinator));
        var worker = new Worker(Endpoints.NameOf(member.Address), link, Math.Max(1, hello.Threads), hello.Pins);
        _nodes.Add(member.Address, (member, worker));
        _coordinator.Tell(new CoordinatorActor.NodeJoined(worker));
        var pins = hello.Pins.Length > 0 ? $", for {string.Join(", ", hello.Pins)}" : "";
        _notice($"Node {worker.Address} joined with {hello.Threads} {(hello.Threads == 1 ? "thread" : "threads")}{pins}.");
        _arrivals.Arrive(worker.Address, Math.Max(1, hello.Threads));
    }
}
