namespace PvcPlan.Benchmark;

/// <summary>What the integrated method is to reach on an example, for the whole process on two cores.</summary>
/// <param name="Case">The example's name.</param>
/// <param name="Gap">The proven gap.</param>
/// <param name="Seconds">The time in which to reach it.</param>
internal sealed record Target(string Case, double Gap, double Seconds)
{
    public static ImmutableArray<Target> All { get; } =
    [
        new("paper-case-1", 0.0003, 3) { Megabytes = 500, PeerSeconds = 120 },
        new("paper-case-2", 0.0003, 3) { Megabytes = 500, PeerSeconds = 120 },
        new("operating-rules", 0.001, 30),
        new("concave-curves", 0.001, 30),
        new("new-areas", 0.0005, 10),
        new("site-x10", 0.0003, 5) { FirstPlanSeconds = 3, Megabytes = 1000 },
        new("weeks-52", 0.001, 20) { FirstPlanSeconds = 3, Megabytes = 1000 },
        new("days-365", 0.0025, 60) { FirstPlanSeconds = 10, Megabytes = 1500 },
        new("shifts-1460", 0.004, 120) { FirstPlanSeconds = 30, Megabytes = 3000 },
    ];

    public double? FirstPlanSeconds { get; init; }

    public double? Megabytes { get; init; }

    /// <summary>The monolithic method's time. Null gives it ten times what the integrated method took.</summary>
    public double? PeerSeconds { get; init; }

    /// <summary>Long enough to show by how much a target is missed.</summary>
    public double TimeLimit => Math.Max(30, 2 * Seconds);

    public static Target Of(string name) => All.Single(target => target.Case == name);

    public bool IsMetBy(Measurement run) =>
        run.SecondsTo(Gap) <= Seconds && !(run.FirstPlanSeconds > FirstPlanSeconds) && !(run.Megabytes > Megabytes);
}
