using System.Text.Json;
using System.Text.Json.Serialization;
using MessagePack;
using PvcPlan.Agents.Actors;
using PvcPlan.Cluster.Wire;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Tests.Actors;

namespace PvcPlan.Tests.Cluster;

public sealed class WireTests
{
    private static readonly Tag AnyTag = new(1, 2, 3);
    private static readonly JsonSerializerOptions Exact = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    [Fact]
    public void Every_message_request_and_reply_has_one_manifest()
    {
        Type[] families = [typeof(WorkMessage), typeof(SectorRequest), typeof(SectorReply), typeof(WindowJob), typeof(WindowResult)];
        var messages = typeof(Manifests).Assembly.GetTypes().Where(type => !type.IsAbstract && families.Any(type.IsAssignableTo));

        Assert.All(messages, type => Assert.Single(Manifests.Types.Values, type));
    }

    [Fact]
    public void Numbers_arrive_bit_for_bit()
    {
        double[] values = [-0.0, 0.1 + 0.2, double.Epsilon, double.MaxValue, double.NegativeInfinity, BitConverter.Int64BitsToDouble(-2)];

        var back = Cross(new Solved(AnyTag, new(SolveStatus.Stopped, 1, 2, values, null, new([0, 1], [2])))).Solution;

        Assert.Equal(values.Select(BitConverter.DoubleToInt64Bits), back.Values!.Select(BitConverter.DoubleToInt64Bits));
        Assert.Equal((SolveStatus.Stopped, null), (back.Status, back.Duals));
        Assert.Equal([0, 1], back.Basis!.Columns);
    }

    [Fact]
    public void A_job_keeps_its_settings()
    {
        var job = new Job(AnyTag, Programs.Endless() with { Seconds = 1.5, AbsoluteGap = 7, NodeLimit = 9, Start = [1, 0] });

        Assert.Equal(Text(job), Text(Cross(job)));
    }

    [Theory]
    [InlineData("operating-rules.json")]
    [InlineData("new-areas.json")]
    [InlineData("growing-steps.json")]
    public void A_sectors_data_arrives_whole(string example)
    {
        var rule = new Rule("爬坡", [new(Decision.Rate, "a unit", 1, -0.5)], double.NegativeInfinity, 3);

        Assert.All(SectorBrief.ForEachSector(ActorSpec.Read(Repository.PathOf("examples", example))), brief =>
        {
            var briefing = new Briefing(new(1, 2), brief with { Sector = brief.Sector with { Rules = [rule] } });
            Assert.Equal(Text(briefing), Text(Cross(briefing)));
        });
    }

    [Fact]
    public void A_type_name_on_the_wire_builds_nothing()
    {
        var bytes = MessagePackSerializer.ConvertFromJson($"""["{typeof(Release).AssemblyQualifiedName}", [1]]""");

        var failure = Assert.Throws<MessagePackSerializationException>(() => Codec.Unpack<WorkMessage>(bytes));

        Assert.StartsWith("No WorkMessage has the manifest", failure.InnerException!.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_request_without_a_manifest_is_not_sent() =>
        Assert.Throws<MessagePackSerializationException>(() => Cross(new Question(AnyTag, new(1, 0), new OddRequest())));

    [Fact]
    public void The_format_of_a_hello_is_fixed_and_a_longer_one_is_understood()
    {
        Assert.Equal("""["1",2,["a"]]""", MessagePackSerializer.ConvertToJson(Codec.Pack(new Hello("1", 2, ["a"]))));
        Assert.Equal("9", Codec.Unpack<Hello>(MessagePackSerializer.ConvertFromJson("""["9",2,[],{"more":true}]""")).Protocol);
    }

    [Fact]
    public void The_protocol_version_follows_the_messages_fields()
    {
        string DigestWith(Type type) => ProtocolVersion.Digest(new Dictionary<string, Type> { ["message"] = type });

        Assert.NotEqual(DigestWith(typeof(List<Stock>)), DigestWith(typeof(List<Demand>)));
    }

    private static T Cross<T>(T message)
        where T : WorkMessage => (T)Codec.Unpack<WorkMessage>(Codec.Pack<WorkMessage>(message));

    private static string Text<T>(T message) => JsonSerializer.Serialize(message, Exact);
}
