namespace PvcPlan;

/// <summary>What goes with a plant file.</summary>
public sealed record LoadOptions
{
    /// <summary>A CSV file or workbook whose demand replaces that of the plant's grades.</summary>
    public string? DemandFile { get; init; }

    /// <summary>Paths of assemblies that add kinds of sector. Their code runs in this process.</summary>
    public IReadOnlyList<string> Plugins { get; init; } = [];

    /// <summary>Hears of what was read but not used, such as rows past the horizon.</summary>
    public Action<string>? Notice { get; init; }
}
