using PvcPlan.Actors;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Utility;

/// <summary>Answers for the CHP units, their coal and the grid.</summary>
internal sealed class UtilityActor(SectorBrief brief, ComputePool pool) : SectorActor(brief, pool);
