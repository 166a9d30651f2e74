namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>A cut lets each member run at its best rate. Where a rule keeps one from that, the cut can ask for more.</summary>
internal interface ICutLift
{
    /// <summary>How much more, which is never negative in a plan, and the last period of the columns that say so.</summary>
    (Expression More, int LastPeriod) Of(Piece piece, Facet facet, int curve);
}
