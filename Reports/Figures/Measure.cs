using PvcPlan.PlantFiles;

namespace PvcPlan.Reports.Figures;

/// <summary>The units in which a commodity is counted.</summary>
internal static class Measure
{
    public const string Electricity = Commodities.Electricity;

    public static string Amount(string commodity) => commodity == Electricity ? "MWh" : "t";

    public static string Rate(string commodity) => commodity == Electricity ? "MW" : "t/h";

    public static string Price(string currency, string commodity) => $"{currency}/{Amount(commodity)}";

    /// <summary>The unit in which plant files give a use per unit of product, and how many of it make one of the model's.</summary>
    public static (string Unit, double Scale) Use(string commodity, string product) =>
        commodity == Electricity ? ("kWh/t", 1000) : product == Electricity ? ("g/kWh", 1000) : ("t/t", 1);
}
