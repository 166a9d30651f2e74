using PvcPlan.Actors;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Electrolysis;

/// <summary>Answers for the cells, their salt and HCl.</summary>
internal sealed class ElectrolysisActor(SectorBrief brief, ComputePool pool) : SectorActor(brief, pool);
