using System.Text.Json;
using PvcPlan.Files;

namespace PvcPlan.Benchmark;

/// <summary>A plant in the style of the examples, with its own curves and demand for each seed.</summary>
/// <param name="Weeks">The horizon.</param>
/// <param name="Size">How many times the paper's 20 reactors, 24 cells, 20 furnaces and 2 CHP units.</param>
/// <param name="Overloaded">Whether customers ask for more than the reactors can make.</param>
/// <param name="Seed">A longer plant of one seed has the same equipment, and begins with the same demand.</param>
internal sealed record GeneratedPlant(int Weeks, int Size, bool Overloaded, int Seed)
{
    private const int Reactors = 20, Cells = 24, Furnaces = 20, ChpUnits = 2, CycleHours = 6, SwitchCost = 700;
    private const double Charge = 30.72, SlackLoad = 0.8, Overload = 1.1;

    private static readonly Dictionary<string, double> Yields =
        new() { ["A"] = 0.985, ["B"] = 0.98, ["C"] = 0.98, ["D"] = 0.975, ["E"] = 0.98 };
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public void Save(string path)
    {
        var random = new Random(Seed);
        var plant = new
        {
            format = 1,
            name = $"Generated: {Weeks} weeks, size {Size}, {(Overloaded ? "overloaded" : "slack")}, seed {Seed}",
            currency = "CNY",
            periods = new { count = Weeks, hours = 168 },
            sectors = new[] { Electrolysis(random), Carbide(random), Utility(random) }.Prepend(Polymerization(random)),
        };
        AtomicFiles.Write(path, stream => JsonSerializer.Serialize(stream, plant, Indented));
    }

    private object Polymerization(Random random)
    {
        var mean =
            (Overloaded ? Overload : SlackLoad) * Size * Reactors * Charge * (168 / CycleHours) * Yields.Values.Average() / Yields.Count;
        var demands = Each(Weeks, _ => Yields.Keys.ToDictionary(grade => grade, _ => Math.Round(mean * Between(random, 0.3, 1.7))));
        return new
        {
            kind = "polymerization",
            grades = Yields.Keys.Select(name =>
                new { name, demand = demands.Select(week => week[name]), shortagePenalty = 3000, stock = Stock(2500, 10) }),
            vcmStock = Stock(1500, 12),
            reactors = Each(Size * Reactors, n => new { name = $"R{n}", charge = Charge, cycleHours = CycleHours, conversion = Yields }),
        };
    }

    private object Electrolysis(Random random) => new
    {
        kind = "electrolysis",
        hclPerChlorine = 1.028,
        materials = new[] { Material("salt", 1.65, 85.8) },
        cells = Each(Size * Cells, n => Unit($"E{n}", n % 3 == 0 ? 1 : 0.5, 3, Curve(random, (1450, 1600), (1.7, 2.3), (26, 50)))),
    };

    private object Carbide(Random random) => new
    {
        kind = "carbide-furnace",
        c2h2PerCarbide = 0.406,
        carbideStock = Stock(3000, 8),
        materials = new[] { Material("coke", 0.6, 399.2), Material("lime", 0.9, 149.7) },
        furnaces = Each(Size * Furnaces, n =>
        {
            var top = 6.5 + random.Next(3);
            return Unit($"F{n}", top / 2, top, Curve(random, (1950, 2150), (0.8 * top, 0.95 * top), (12, 28)));
        }),
    };

    private object Utility(Random random) => new
    {
        kind = "utility",
        coal = new { price = 408, stock = Stock(40_000, 2) },
        grid = new { price = 600 },
        chpUnits = Each(Size * ChpUnits, n => new
        {
            name = $"CHP{n}",
            minMw = 100 + n % 2 * 5,
            maxMw = 140 + n % 2 * 5,
            startCost = SwitchCost,
            stopCost = SwitchCost,
            coalGramsPerKwh = Curve(random, (345, 355), (130, 150), (0.006, 0.008)),
        }),
    };

    private object Material(string name, double perTonne, double price) => new { name, perTonne, price, stock = Stock(20_000, 2) };

    private object Stock(double max, double holdingCostPerWeek) => new { max = Size * max, holdingCostPerWeek };

    private static object Unit(string name, double minRate, double maxRate, double[] kwhPerTonne) =>
        new { name, minRate, maxRate, startCost = SwitchCost, stopCost = SwitchCost, kwhPerTonne };

    // A parabola with its least use at the unit's best rate.
    private static double[] Curve(
        Random random, (double Low, double High) use, (double Low, double High) rate, (double Low, double High) bend)
    {
        var (least, best, steepness) =
            (Between(random, use.Low, use.High), Between(random, rate.Low, rate.High), Between(random, bend.Low, bend.High));
        return [least + steepness * best * best, -2 * steepness * best, steepness];
    }

    private static double Between(Random random, double low, double high) => low + (high - low) * random.NextDouble();

    private static T[] Each<T>(int count, Func<int, T> make) => [.. Enumerable.Range(1, count).Select(make)];
}
