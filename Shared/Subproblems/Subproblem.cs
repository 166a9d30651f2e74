using PvcPlan.Protocol;

namespace PvcPlan.Subproblems;

/// <summary>A sector's own mathematics. It is safe to ask from several threads at once.</summary>
internal sealed class Subproblem(SectorBrief brief)
{
    public SectorReply Answer(SectorRequest request, CancellationToken cancel) => throw new NotImplementedException(brief.Sector.Name);
}
