using Akka.Actor;
using PvcPlan.Agents.Actors;
using PvcPlan.Agents.Polymerization;
using PvcPlan.Agents.Polymerization.Batches;
using PvcPlan.Agents.Subproblems;
using PvcPlan.Agents.Utility;
using PvcPlan.Protocol;

namespace PvcPlan.Hosting;

/// <summary>Chooses each sector's actor. Sectors travel as blocks, so a node runs a plug-in's sector without the plug-in.</summary>
internal static class SectorActors
{
    /// <summary>A sector of any kind may hold any public block.</summary>
    public static BlockSubproblems Blocks { get; } =
        new(brief => new ReactorSubproblem(brief), brief => new GridSubproblem(brief.Hours));

    public static Props Worker(ComputePool pool) => Props.Create<WorkerActor>(pool, (SectorProps)For);

    public static Props For(SectorBrief brief, ComputePool pool) => brief.Sector.Kind switch
    {
        "polymerization" => Props.Create<PolymerizationActor>(brief, pool, Blocks),
        "utility" => Props.Create<UtilityActor>(brief, pool, Blocks),
        _ => Props.Create<SectorActor>(brief, pool, Blocks),
    };
}
