using PvcPlan.Actors;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Polymerization;

/// <summary>Answers for the reactors, the grades' stocks and demands, and the VCM tank.</summary>
internal sealed class PolymerizationActor(SectorBrief brief, ComputePool pool) : SectorActor(brief, pool);
