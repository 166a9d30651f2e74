namespace PvcPlan.PlantFiles;

/// <summary>What workbooks and tables must know of a list, besides its entries' fields.</summary>
internal sealed record ListSheet
{
    public static readonly ListSheet Plain = new();

    /// <summary>The sheet's name, if it is not the list's key in words.</summary>
    public string? Name { get; init; }

    /// <summary>Parts of the names that users give the sheet, in lower case. They tell it from others with the same headings.</summary>
    public ImmutableArray<string> NameHints { get; init; } = [];

    /// <summary>Whether the entries' names are those of commodities.</summary>
    public bool NamesCommodities { get; init; }

    /// <summary>Whether the entries are grades, whose demand a demand table may give.</summary>
    public bool HoldsGrades { get; init; }

    /// <summary>Whether an entry may count a commodity that is not built in, such as gas or steam, in any unit of measure.</summary>
    public bool AllowsOwnUnits { get; init; }

    /// <summary>The kind of sector to which a row belongs that names none, if the plant has just one of that kind.</summary>
    public string? UsualKind { get; init; }
}
