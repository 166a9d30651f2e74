using PvcPlan.Agents.Actors;
using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Utility;

/// <summary>Adds the grid's change penalty and demand charge to the CHP units, their coal and the grid's price.</summary>
internal sealed class UtilityActor(SectorBrief brief, ComputePool pool, BlockSubproblems others)
    : SectorActor(pool, () => new Subproblem(brief, others.Reactors(brief), new GridSubproblem(brief.Hours)));
