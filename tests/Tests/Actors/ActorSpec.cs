using Akka.TestKit.Xunit2;
using PvcPlan.PlantFiles;
using PvcPlan.Protocol;

namespace PvcPlan.Tests.Actors;

public abstract class ActorSpec(string settings = "")
    : TestKit($"akka.test.single-expect-default = 60s, akka.loglevel = error\n{settings}")
{
    /// <summary>Only a guard against a hang.</summary>
    internal static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    internal static Plant PaperPlant { get; } = Read(Repository.PathOf("examples", "paper-case-1.json"));

    internal static Plant Read(string path) => PlantReader.Read(PlantJson.Parse(path), PlantSource.OfJson(path), SectorKinds.BuiltIn);
}

/// <summary>A question that no sector knows.</summary>
internal sealed record OddRequest(int Number = 0) : SectorRequest<OddReply>;

internal sealed record OddReply(string Text) : SectorReply;
