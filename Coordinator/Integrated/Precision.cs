using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>How exactly a round works. It follows the gap that is still open, and never the one that was asked for.</summary>
/// <param name="Tolerance">As a share of the cost, for rounds of linear programmes; as a share of a flow, for cuts.</param>
/// <param name="CutRounds">The most times that a master problem is given cuts and solved again.</param>
internal sealed record Precision(double Tolerance, int CutRounds)
{
    private const double SlackInTolerances = 2, ShareOfGap = 0.04, Tightening = 3, LeastTolerance = 1e-10;

    /// <summary>For the first plan. On three months in shifts, each round of cuts puts it off by a third of a second.</summary>
    public static Precision Rough { get; } = new(5e-5, 2);

    /// <summary>Its slack is a tenth of the default gap.</summary>
    public static Precision First { get; } = new(2.5e-5, 30);

    /// <summary>The share of the cost by which all windows of a pass together may miss their optima.</summary>
    public double Slack => SlackInTolerances * Tolerance;

    /// <summary>Whether the solvers can do no better.</summary>
    public bool IsExhausted => Tolerance <= LeastTolerance;

    public Precision Tightened => this with { Tolerance = Tolerance / Tightening };

    /// <summary>Fine enough to close most of the gap that is open.</summary>
    public Precision For(BestSoFar soFar)
    {
        if (soFar is not { Incumbent: { } plan, Bound: { } bound })
        {
            return this;
        }

        var wanted = ShareOfGap * plan.GapTo(bound);
        return this with { Tolerance = Math.Clamp(wanted, Tightened.Tightened.Tolerance, Tolerance) };
    }
}
