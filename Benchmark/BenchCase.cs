namespace PvcPlan.Benchmark;

/// <summary>An example, and where its runs stop.</summary>
/// <param name="Name">The example's name.</param>
/// <param name="Gap">The proven gap at which a run stops.</param>
/// <param name="TimeLimit">The seconds after which the integrated method stops short of that gap.</param>
internal sealed record BenchCase(string Name, double Gap, double TimeLimit)
{
    public static ImmutableArray<BenchCase> All { get; } =
    [
        new("paper-case-1", 0.0001, 30) { MonolithicTimeLimit = 120 },
        new("paper-case-2", 0.0001, 30) { MonolithicTimeLimit = 120 },
        new("operating-rules", 0.001, 60),
        new("concave-curves", 0.001, 60),
        new("new-areas", 0.0005, 30),
        new("site-x10", 0.0003, 30),
        new("weeks-52", 0.0005, 40),
        new("days-365", 0.001, 120),
        new("shifts-1460", 0.001, 240),
        new("growing-steps", 0.001, 30) { MonolithicTimeLimit = 60 },
        new("xinjiang", 0.0005, 30) { MonolithicTimeLimit = 120 },
        new("xinjiang-hours", 0.001, 30) { MonolithicTimeLimit = 150 },
        new("xinjiang-overhauls", 0.001, 30) { MonolithicTimeLimit = 150 },
    ];

    /// <summary>In seconds. Null gives the monolithic method ten times what the integrated one took.</summary>
    public double? MonolithicTimeLimit { get; init; }

    public static BenchCase Of(string name) => All.Single(example => example.Name == name);
}
