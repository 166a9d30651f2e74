using PvcPlan.Benchmark.Everyday;

namespace PvcPlan.Benchmark;

/// <summary>The choices made on the command line. An empty list of cases means all.</summary>
internal sealed record BenchSettings(string[] Cases, double? CutOff, double? TimeLimit, int Seeds)
{
    public required PlantSet Mixed { get; init; }

    public required PlantSet Months { get; init; }

    public required PlantSet Years { get; init; }

    /// <summary>The year that threads and nodes are measured on.</summary>
    public required EverydayPlant Year { get; init; }

    public required double YearSeconds { get; init; }

    /// <summary>The seconds for a run that would usually have so many.</summary>
    public double Limit(double seconds) => Math.Min(seconds, TimeLimit ?? seconds);

    /// <summary>The same for the monolithic method, which is left out unless this is positive.</summary>
    public double MonolithicLimit(double seconds) => Math.Min(Limit(seconds), CutOff ?? seconds);
}
