using PvcPlan.PlantFiles;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Languages;

/// <summary>The built-in names of commodities and sectors in the reader's language. Any other name is the user's, and stays.</summary>
internal static class ShownNames
{
    public static string Commodity(string name) => name switch
    {
        Commodities.Electricity => Say($"electricity", "commodity"),
        Commodities.Coal => Say($"coal", "commodity"),
        Commodities.Vcm => Say($"vcm", "commodity"),
        Commodities.Hcl => Say($"hcl", "commodity"),
        Commodities.Acetylene => Say($"c2h2", "commodity"),
        Commodities.Chlorine => Say($"chlorine", "commodity"),
        Commodities.Carbide => Say($"carbide", "commodity"),
        _ => name,
    };

    /// <summary>A sector that is given no name has that of its kind.</summary>
    public static string Sector(string name) => name switch
    {
        "polymerization" => Say($"polymerization", "sector"),
        "electrolysis" => Say($"electrolysis", "sector"),
        "carbide-furnace" => Say($"carbide-furnace", "sector"),
        "utility" => Say($"utility", "sector"),
        "area" => Say($"area", "sector"),
        "synthesis" => Say($"synthesis", "sector"),
        _ => name,
    };

    /// <summary>"coal (utility)".</summary>
    public static string CommodityIn(string commodity, string sector) => Say($"{Commodity(commodity)} ({Sector(sector)})");
}
