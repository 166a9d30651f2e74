using PvcPlan.Actors;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Area;

/// <summary>Answers for an area that is described by data alone, and for any kind of sector that a plug-in adds.</summary>
internal sealed class AreaActor(SectorBrief brief, ComputePool pool) : SectorActor(brief, pool);
