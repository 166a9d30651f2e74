namespace PvcPlan;

/// <summary>How a plant is rolled forward.</summary>
/// <param name="At">The period with which the next plant begins: its date, such as <c>2027-01-11</c>, or its number from 1.</param>
public sealed record RollOptions(string At)
{
    /// <summary>A table of counted stocks and real rates. Null takes the plan's own.</summary>
    public string? ActualsFile { get; init; }

    /// <summary>Whether periods are added at the end, so that there are as many as before.</summary>
    public bool KeepLength { get; init; }

    /// <summary>The language of the next plant, if that is a workbook. In Chinese, the table of actuals gets a byte-order mark.</summary>
    public Language Language { get; init; }

    /// <summary>What goes with the plant file. Its notice also hears what rolling had to assume.</summary>
    public LoadOptions Load { get; init; } = new();
}

/// <summary>A plant that was rolled forward.</summary>
/// <param name="Plant">The next plant.</param>
/// <param name="Differences">What the actuals changed against the plan, a sentence each.</param>
/// <param name="Files">Those that were written.</param>
public sealed record RolledPlant(Plant Plant, IReadOnlyList<string> Differences, IReadOnlyList<string> Files);
