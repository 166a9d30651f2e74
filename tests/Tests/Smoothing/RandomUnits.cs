using PvcPlan.Agents.Subproblems.Smoothed;
using PvcPlan.Protocol;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Smoothing;

/// <summary>A few units with random rules and curves, as a set, with prices at which running about breaks even.</summary>
internal sealed class RandomUnits
{
    public RandomUnits(int seed, int mostPeriods)
    {
        Dice = new(seed, mostPeriods);
        var builder = new UnitSetBuilder(new(new("area", "area"), [.. Dice.Hours], [], [], []), new() { ["lime"] = Dice.Prices(3) });
        Units =
        [
            .. Enumerable.Range(0, 4).Select(number => Dice.Unit($"unit {number}", "carbide", 5, ("power", 2)))
                .Select(unit => unit with { Flows = unit.Flows.Add(new("lime", new(0, -0.5))) })
                .Where(unit => builder.SwitchingOf(unit).FirstConflict() is null),
        ];
        Set = builder.Build(Units);
        double PriceOf(Account account) => account.Commodity == "power" ? Dice.Between(5, 15) : Dice.Between(10, 35);
        Prices = [.. builder.Accounts.SelectMany(account => Dice.Hours.Select(_ => PriceOf(account)))];
    }

    public Dice Dice { get; }

    public Unit[] Units { get; }

    public UnitSet Set { get; }

    public double[] Prices { get; }

    public int Periods => Dice.Hours.Length;

    public SmoothedUnits Priced() => Priced(Set, Prices);

    public static SmoothedUnits Priced(UnitSet set, double[] prices)
    {
        var units = new SmoothedUnits(set, [.. Enumerable.Range(0, prices.Length)]);
        prices.CopyTo(units.Block.Prices, 0);
        units.Price();
        return units;
    }

    /// <summary>Runs of one to three periods that cover the horizon.</summary>
    public PeriodRun[] Windows()
    {
        List<PeriodRun> windows = [];
        for (var from = 0; from < Periods; from = windows[^1].To)
        {
            windows.Add(new(from, Math.Min(Periods, from + Dice.Whole(1, 3))));
        }

        return [.. windows];
    }
}
