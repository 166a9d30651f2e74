using System.Text.Json.Nodes;
using PvcPlan.Agents.Utility;
using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>Carries a demand charge forward. Bills that are over go, and the first of the others keeps its peak so far.</summary>
internal static class RolledBills
{
    /// <param name="charge">The old plant's.</param>
    /// <param name="past">The hourly amount bought in each period that is over.</param>
    /// <param name="plant">The old plant.</param>
    public static double PeakSoFar(DemandCharge charge, double[] past, Plant plant)
    {
        var times = PeriodTimes.Of(plant);
        var month = times.IsDated ? DemandChargeFields.MonthOf(times.LocalStart(past.Length).Date) : null;
        return charge.Bills.Index().Where(bill => bill.Item.Month is null ? bill.Item.Last >= past.Length : bill.Item.Month == month)
            .OrderBy(bill => bill.Item.First >= past.Length).Take(1)
            .Sum(bill => past.Skip(bill.Item.First).Append(bill.Index == 0 ? charge.PeakSoFar : 0).Max());
    }

    /// <summary>Renumbers the bills that the plant lists. Those of calendar months follow by themselves.</summary>
    public static void Roll(Plant plant, PlantParts parts, RolledHorizon horizon, Action<string> warn)
    {
        foreach (var ((sector, _, commodity), part) in parts.Openings.Where(opening => opening.Key.Kind == Opening.Peak))
        {
            if (part.Owner[DemandChargeFields.Bills.Key] is not JsonArray)
            {
                continue;
            }

            var purchases = plant.Sectors.First(own => own.Name == sector).Purchases;
            var bills = purchases.First(own => own.Commodity == commodity).DemandCharge!.Bills;
            Bill[] left = [.. bills.Where(bill => bill.Last >= horizon.Dropped).OrderBy(bill => bill.First >= horizon.Dropped)];
            part.Owner[DemandChargeFields.Bills.Key] = PeriodSpan.Pairs(left.SelectMany(bill => Renumbered(bill, horizon)));
            var place = part.OwnerPath.Field(DemandChargeFields.Bills.Key).Label;
            if (left.Count(bill => bill.First < horizon.Dropped) > 1)
            {
                warn($"{place}: several bills are under way, and only the first keeps its peak so far");
            }

            if (horizon.FirstAdded is { } added)
            {
                warn($"{place} does not reach the periods from {horizon.New.Name(added)}; add bills for them");
            }
        }
    }

    private static (int First, int Last)[] Renumbered(Bill bill, RolledHorizon horizon) =>
        horizon.New.Overlaps(horizon.Old.Edge(bill.First) - horizon.Past, horizon.Old.Edge(bill.Last + 1) - horizon.Past).ToArray()
            is [var first, ..] touched
            ? [(first.Period, touched[^1].Period)]
            : [];
}
