namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// A rate at its limit, or a choice that is clear, has no slope, so Newton's method steps far past the price at which it turns. One
/// that moved in the last few answers therefore reports the slope of a secant instead. That saves a quarter of the steps. It touches
/// no value, flow or bound, and fades as the prices settle.
/// </summary>
internal static class Damping
{
    /// <summary>The share of a move that the next answer remembers.</summary>
    public const double Fading = 0.5;

    /// <summary>Keeps a rate that has never moved from dividing zero by zero.</summary>
    public const double LeastMove = 1e-100;
}
