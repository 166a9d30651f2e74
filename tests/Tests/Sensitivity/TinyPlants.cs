using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Sensitivity;

/// <summary>Plants of one sector and two periods of 2 h, small enough to value by hand.</summary>
internal static class TinyPlants
{
    public static Plant Named(string name) => Read(TextOf(name));

    public static string TextOf(string name) => name switch
    {
        // The kiln burns r + 0.05 r² t/h, so at 10 t/h a further tonne of lime takes 2 t of fuel.
        "curve" => Kiln("[1, 0.05]", "[30, 10]"),
        "points" => Kiln("""{ "points": [[1, 1], [5, 1], [10, 1.5]] }""", "[30, 10]"),
        "points beyond" => Kiln("""{ "points": [[1, 1], [10, 1], [20, 2]] }""", "[30, 10]"),
        "ramp" => Kiln("1", "30", moreOfKiln: """, "initiallyOn": true, "initialRate": 2, "rampUp": 1, "mustRun": [1, 2]"""),
        "series" => Kiln("1", "30", """, "maxPurchase": 20"""),
        "store" => Ore("""
            "price": [10, 30], "demand": [0, 20], "shortagePenalty": 70, "stock": { "max": 5, "holdingCostPerWeek": 84 }
            """),
        "supply" => Ore(""" "price": 10, "maxPurchase": [8, 50], "demand": 20, "shortagePenalty": 70 """),
        "backlog" => Ore(""" "price": 10, "maxPurchase": [8, 50], "demand": 20, "shortagePenalty": 70, "lateCostPerWeek": 168 """),
        "market" => Ore(""" "price": 10, "maxPurchase": 99, "sale": { "price": [25, 5], "max": 6 } """),
        "cap" => Ore(""" "price": 10, "maxPurchase": 99, "sale": { "price": [25, 18], "max": 6, "maxTotal": 10 } """),
        "demand charge" => Power(""" "price": 100, "maxMw": 10, "demandCharge": { "pricePerMw": 150 } """),
        "change penalty" => Power(""" "price": [100, 300], "maxMw": 10, "changePenalty": 30 """),
        "export" => Power(""" "price": 400, "sale": { "price": [300, 150] } """),
        "reactor" => Reactor("[50, 10]", """ "cycleHours": 1 """),
        "rhythm" => Reactor("[0, 50]", """ "cycleHours": 2, "firstStartHour": 1 """),
        "feed" => Reactor("[50, 0]", """ "cycleHours": 1 """, """, "maxPurchase": 10"""),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    private static string Kiln(string fuelPerTonne, string demand, string moreOfFuel = "", string moreOfKiln = "") => Of($$"""
        "kind": "area",
        "units": [{ "name": "kiln", "product": "lime", "minRate": 1, "maxRate": 10, "uses": { "fuel": {{fuelPerTonne}} }{{moreOfKiln}} }],
        "commodities": [
          { "name": "fuel", "price": 20{{moreOfFuel}} }, { "name": "lime", "price": 100, "demand": {{demand}}, "shortagePenalty": 900 }]
        """);

    // A batch of 10 t costs 10 a tonne, and saves a penalty of 100.
    private static string Reactor(string demand, string times, string moreOfFeed = "") => Of($$"""
        "kind": "polymerization", "grades": [{ "name": "A", "demand": {{demand}}, "shortagePenalty": 100 }],
        "reactors": [{ "name": "R", "charge": 10, "conversion": { "A": 1 }, {{times}} }],
        "commodities": [{ "name": "vcm", "price": 10{{moreOfFeed}} }]
        """);

    private static string Ore(string fields) => Of($$""" "kind": "area", "commodities": [{ "name": "ore", {{fields}} }] """);

    // The CHP unit's power costs 200 a MWh.
    private static string Power(string grid) => Of($$"""
        "kind": "utility", "coal": { "price": 500 }, "baseLoadMw": 20, "grid": { {{grid}} },
        "chpUnits": [{ "name": "CHP", "minMw": 5, "maxMw": 50, "coalGramsPerKwh": 400 }]
        """);

    private static string Of(string sector) => $$"""
        { "format": 1, "name": "Tiny", "currency": "CNY", "periods": { "count": 2, "hours": 2 }, "sectors": [{ {{sector}} }] }
        """;
}
