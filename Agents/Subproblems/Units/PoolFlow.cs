namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>What a pool's members add to an account.</summary>
/// <param name="Row">The account's row in period 0.</param>
/// <param name="OnlyMade">Whether the account counts what is made, and not what is used.</param>
/// <param name="PerHour">By member.</param>
internal sealed record PoolFlow(int Row, bool OnlyMade, Curve[] PerHour);
