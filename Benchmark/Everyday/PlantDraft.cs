using System.Text.Json.Nodes;

namespace PvcPlan.Benchmark.Everyday;

/// <summary>Draws the plant file of an everyday plant. A change in the order of the draws changes the plant of every seed.</summary>
internal sealed class PlantDraft
{
    private const int ShiftHours = 8;
    private const double TonnesPerWeek = 15_500, NeverShortPenalty = 1e6, TightStoreShare = 0.15;

    private static readonly string[] AllGrades = ["SG-3", "SG-5", "SG-7", "SG-8", "paste"];

    private readonly int _seed;
    private readonly Horizon _horizon;
    private readonly Draws _draws;
    private readonly Features _features;

    // The share of the paper's equipment that the plant has.
    private readonly double _size;
    private bool _hasTightStores;

    private PlantDraft(int seed, Horizon horizon)
    {
        _seed = seed;
        _horizon = horizon;
        _draws = new(seed);
        _features = new(_draws);
        _size = _draws.Pick(0.3, 0.5, 1);
    }

    public static object Draw(int seed, Horizon horizon) => new PlantDraft(seed, horizon).Plant();

    private object Plant()
    {
        _features.Add($"{_horizon.Periods}x{_horizon.Hours}h");
        var equipment = new Equipment(_draws, _features, _horizon, _size);
        var furnaces = equipment.Furnaces();
        var cells = equipment.Cells();
        var chpUnits = equipment.ChpUnits();
        _features.Add($"{chpUnits.Length}-chp");

        // An hour has no room for a batch, so an hourly plant polymerizes in continuous lines.
        var names = AllGrades[.._draws.Pick(3, 5)];
        var grades = Grades(names);
        var polymerization = _horizon.IsHourly ? Lines(names, grades) : Reactors(names, grades);
        object[] sectors = [polymerization, Electrolysis(cells), Carbide(furnaces), Utility(chpUnits)];
        return new
        {
            format = 1,
            name = $"Everyday plant {_seed}: {_features}",
            currency = "CNY",
            periods = new { count = _horizon.Periods, hours = _horizon.Lengths },
            sectors,
        };
    }

    private object[] Grades(string[] names)
    {
        var load = _draws.Pick(0.7, 0.85, 0.95, 1.05);
        _features.Add($"load-{load}");

        // Orders have draws of their own, so that their number does not shift the draws that follow.
        var orders = Market.Orders(new(_seed), _horizon, TonnesPerWeek * load * AllGrades.Length / names.Length * _size);
        _hasTightStores = _features.Draw("tight-stores", 0.3);
        var shortagePenalty = _draws.Pick(6000, 6000, 20_000, NeverShortPenalty);
        if (shortagePenalty == NeverShortPenalty)
        {
            _features.Add("never-short");
        }

        var stock = Stock(2500, 10, kept: _features.Draw("closing-stock", 0.5) ? Math.Round(200 * _size) : 0);
        return [.. names.Select((name, grade) => new { name, demand = orders.Select(period => period[grade]), shortagePenalty, stock })];
    }

    private object Lines(string[] names, object[] grades) => new
    {
        kind = "area",
        name = "polymerization",
        commodities = grades.Append(new { name = "vcm", stock = Stock(1500, 12) }),
        units = names.Select(grade => new
        {
            name = $"L-{grade}",
            product = grade,
            minRate = 0,
            maxRate = Math.Round(130 * _size / names.Length, 1),
            uses = new { vcm = 1.02 },
        }),
    };

    private object Reactors(string[] names, object[] grades)
    {
        var isMixed = _features.Draw("mixed-reactors", 0.5);
        var yields = names.Select((name, grade) => KeyValuePair.Create(name, 0.98 - 0.003 * grade));

        // A shift holds only one batch of six hours, which must be larger to make as much.
        var usualCharge = _horizon.Hours == ShiftHours ? 41 : 30.72;
        var reactors = Enumerable.Range(1, (int)Math.Round(20 * _size)).Select(number => isMixed && number % 2 == 0
            ? new { name = $"R{number}", charge = 42.5, cycleHours = 8, conversion = yields.Skip(1).ToDictionary() }
            : new { name = $"R{number}", charge = usualCharge, cycleHours = 6, conversion = yields.ToDictionary() });
        return new { kind = "polymerization", grades, vcmStock = Stock(1500, 12), reactors };
    }

    private object Electrolysis(JsonObject[] cells) =>
        new { kind = "electrolysis", hclPerChlorine = 1.028, materials = new[] { Material("salt", 1.65, 260) }, cells };

    private object Carbide(JsonObject[] furnaces) => new
    {
        kind = "carbide-furnace",
        c2h2PerCarbide = 0.31 * 1.15,
        carbideStock = Stock(3000, 8),
        furnaces,
        materials = new[] { Material("coke", 0.6, 800), Material("lime", 0.9, 380) },
    };

    private object Utility(JsonObject[] chpUnits)
    {
        object price = Market.GridPrice;
        if (_horizon.Hours <= ShiftHours)
        {
            _features.Add("time-of-use");
            price = Market.Tariff(_horizon);
        }

        var grid = new { price, changePenalty = _features.Draw("steady-grid", 0.25) ? 300 : (int?)null };
        var coal = new { price = _draws.Pick(500, 800, 1100) };
        return new { kind = "utility", coal, grid, baseLoadMw = Math.Round(30 * _size), chpUnits };
    }

    private object Material(string name, double perTonne, double price) => new { name, perTonne, price, stock = Stock(20_000, 2) };

    // What is kept is in store at the start, and must be there again at the end.
    private object Stock(double max, double holdingCostPerWeek, double? kept = null) => new
    {
        max = Math.Round(max * _size * (_hasTightStores ? TightStoreShare : 1)),
        holdingCostPerWeek,
        initial = kept,
        finalMin = kept,
    };
}
