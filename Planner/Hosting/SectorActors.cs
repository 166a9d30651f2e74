using Akka.Actor;
using PvcPlan.Actors;
using PvcPlan.Agents.Area;
using PvcPlan.Agents.CarbideFurnace;
using PvcPlan.Agents.Electrolysis;
using PvcPlan.Agents.Polymerization;
using PvcPlan.Agents.Utility;
using PvcPlan.Protocol;

namespace PvcPlan.Hosting;

/// <summary>Chooses each sector's actor. Sectors travel as data, so the area's actor can run any other kind, a plug-in's too.</summary>
internal static class SectorActors
{
    public static Props Station(ComputePool pool) => Props.Create<StationActor>(pool, (SectorProps)For);

    public static Props For(SectorBrief brief, ComputePool pool) => brief.Sector.Kind switch
    {
        "polymerization" => Props.Create<PolymerizationActor>(brief, pool),
        "electrolysis" => Props.Create<ElectrolysisActor>(brief, pool),
        "carbide-furnace" => Props.Create<CarbideFurnaceActor>(brief, pool),
        "utility" => Props.Create<UtilityActor>(brief, pool),
        _ => Props.Create<AreaActor>(brief, pool),
    };
}
