using PvcPlan.PlantFiles;

namespace PvcPlan.Tables.Actuals;

/// <summary>Something whose real figure a planner can give: a stock's count, a unit's rate, a backlog or a bill's peak so far.</summary>
/// <param name="Sector">Its sector's name.</param>
/// <param name="Kind">Which of these it is. A unit is a <see cref="Opening.State"/>.</param>
/// <param name="Commodity">What it counts; for a unit, its product.</param>
internal sealed record ActualItem(string Sector, Opening Kind, string Commodity)
{
    public string Name { get; init; } = Kind switch
    {
        Opening.Backlog => $"{Commodity} backlog",
        Opening.Peak => "peak",
        _ => Commodity,
    };

    public bool IsUnit => Kind == Opening.State;

    public bool IsRate => IsUnit || Kind == Opening.Peak;

    /// <summary>Tells it from another item of the same name.</summary>
    public string FullName => $"{Name} {(IsUnit ? "rate" : Kind == Opening.Level ? "stock" : State)}";

    /// <summary>What its figure is, after "the".</summary>
    public string Figure => Kind == Opening.Level ? $"count of {Name}" : Name;

    /// <summary>The words after a figure and its unit.</summary>
    public string State => Kind switch
    {
        Opening.Backlog => "waiting",
        Opening.Peak => "so far",
        _ => "in stock",
    };

    public string Unit => Commodity == Commodities.Electricity ? IsRate ? "MW" : "MWh" : IsRate ? "t/h" : "t";
}
