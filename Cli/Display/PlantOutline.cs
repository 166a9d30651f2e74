using PvcPlan.PlantFiles;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;

namespace PvcPlan.Cli.Display;

/// <summary>What was read from a plant file, so that the user sees a missing part at once.</summary>
internal static class PlantOutline
{
    public static string Size(Plant plant) =>
        $"{Wording.Horizon(PeriodTimes.Of(plant))}, {Wording.Count(plant.Sectors.Length, "sector", "sectors")}";

    public static void Print(Plant plant)
    {
        Terminal.Print($"{FieldPath.Shorten(plant.Name)}: {Size(plant)}, {Wording.Number(plant.Hours.Sum())} hours in all.");
        Terminal.Print();
        TextTable.Print(
            ["Sector", "Units", "Reactors", "Stocks", "Purchases", "Demands"],
            plant.Sectors.Select(sector => (string[])
            [
                FieldPath.Shorten(sector.Name), $"{sector.Units.Length}", $"{sector.Reactors.Length}", $"{sector.Stocks.Length}",
                $"{sector.Purchases.Length}", $"{sector.Demands.Length}",
            ]));
        Terminal.Print();
        Terminal.Print("No mistakes found. Only planning can tell whether a plan exists.");
    }
}
