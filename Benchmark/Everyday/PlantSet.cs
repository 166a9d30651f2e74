namespace PvcPlan.Benchmark.Everyday;

/// <summary>Everyday plants of successive seeds. Without a horizon, each seed picks its own.</summary>
internal sealed record PlantSet(int FirstSeed, int Count, Horizon? Horizon)
{
    public static PlantSet Mixed { get; } = new(FirstSeed: 0, Count: 36, Horizon: null);

    public static PlantSet Months { get; } = new(FirstSeed: 1, Count: 8, Horizon.MonthInHours);

    public static PlantSet Years { get; } = new(FirstSeed: 1, Count: 4, Horizon.YearInHours);

    public IEnumerable<EverydayPlant> Plants =>
        Enumerable.Range(FirstSeed, Count).Select(seed => new EverydayPlant(seed, Horizon ?? Horizon.For(seed)));

    public string Seeds => Count == 1 ? $"seed {FirstSeed}" : $"seeds {FirstSeed} to {FirstSeed + Count - 1}";

    /// <summary>Null keeps the set's own.</summary>
    public PlantSet With(int? firstSeed, int? count) => this with { FirstSeed = firstSeed ?? FirstSeed, Count = count ?? Count };

    public void Save(string folder)
    {
        foreach (var plant in Plants)
        {
            plant.Save(Path.Combine(folder, plant.FileName));
        }
    }
}
