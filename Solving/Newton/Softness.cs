namespace PvcPlan.Solving.Newton;

/// <summary>How far the corners of the Lagrangian are rounded off. Each figure is money in one period.</summary>
/// <param name="Choice">A unit is partly on and partly off where the two differ by about this much.</param>
/// <param name="Barrier">The weight of the logarithmic barrier at a linear column's limits.</param>
/// <param name="Bend">Four times the sag that each segment of a curve is given, so that a straight one has a slope too.</param>
internal sealed record Softness(double Choice, double Barrier, double Bend)
{
    // At a fifth of these shares the steps were a third more, for the same plans.
    private const double BarrierShare = 0.05, BendShare = 0.5;

    public static Softness Of(double choice) => new(choice, BarrierShare * choice, BendShare * choice);
}
