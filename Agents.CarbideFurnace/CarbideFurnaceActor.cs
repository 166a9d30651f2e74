using PvcPlan.Actors;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.CarbideFurnace;

/// <summary>Answers for the furnaces, their coke and lime, the carbide bin and acetylene.</summary>
internal sealed class CarbideFurnaceActor(SectorBrief brief, ComputePool pool) : SectorActor(brief, pool);
