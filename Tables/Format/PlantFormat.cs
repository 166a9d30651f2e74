using System.Text.Json.Nodes;
using static PvcPlan.Tables.Format.FieldType;
using static PvcPlan.Tables.Format.SharedFields;

namespace PvcPlan.Tables.Format;

/// <summary>Every field of a plant file with the built-in kinds of sector: its type, unit, default and meaning.</summary>
internal static class PlantFormat
{
    private static readonly ImmutableArray<Field> ElectricUnit =
    [
        .. Rates,
        new("kwhPerTonne", Curve, "kWh/t", "Electricity per tonne of output, as a curve in the rate."),
        new("idleKw", Number, "kW", "Drawn whenever it runs, on top of the curve.", "0"),
        .. OperatingRules,
    ];

    private static readonly Field Materials = ListOf("materials", "What the sector's units consume besides electricity.", None,
        new("perTonne", Number, "t/t", "Used per tonne of chlorine or carbide."), Price, MaxPurchase, Stock());

    /// <summary>The plant's own fields, without its sectors.</summary>
    public static ImmutableArray<Field> Plant { get; } =
    [
        new("format", Whole, "", "The version of the file format: 1."),
        new("name", Text, "", "The plant's name, for reports."),
        new("currency", Text, "", "The unit of every price and cost, such as CNY."),
        new("periods", Group, "", "The horizon.")
        {
            Fields =
            [
                new("count", Whole, "", "The number of periods."),
                new("hours", FieldType.Series, "h", "The length of a period.", "168"),
            ],
        },
        new("synthesis", Group, "", "What VCM is made from.", "the chemical ratio")
        {
            Fields =
            [
                new("hclPerVcm", Number, "t/t", "HCl per tonne of VCM.", "0.584"),
                new("c2h2PerVcm", Number, "t/t", "Acetylene per tonne of VCM.", "0.416"),
            ],
        },
    ];

    /// <summary>What every sector has, a plug-in's too.</summary>
    public static ImmutableArray<Field> Sector { get; } =
    [
        new("kind", Text, "", "polymerization, electrolysis, carbide-furnace, utility, area, or the kind of a plug-in."),
        new("name", Text, "", "Tells sectors of the same kind apart.", "the kind"),
    ];

    public static Field Grades { get; } = ListOf("grades", "The grades of PVC.", null, SharedFields.Demand, ShortagePenalty, Stock());

    /// <summary>Each built-in kind, as a group whose key is the kind's name.</summary>
    public static ImmutableArray<Field> Kinds { get; } = [Polymerization(), Electrolysis(), CarbideFurnace(), Utility(), Area()];

    /// <summary>Null for a plug-in's sector.</summary>
    public static Field? KindOf(JsonObject sector) => Kinds.FirstOrDefault(kind => kind.Key == sector["kind"].AsText());

    /// <summary>The shared series that a plug-in's field is, if it has the name of one.</summary>
    public static Field? SeriesCalled(string key) =>
        Rates.AddRange(Price, MaxPurchase, SharedFields.Demand, ShortagePenalty).FirstOrDefault(field => field.Key == key);

    private static Field Kind(string name, string meaning, params ReadOnlySpan<Field> fields) =>
        new(name, Group, "", meaning) { Fields = [.. Sector, .. fields] };

    private static Field Polymerization() => Kind("polymerization", "Reactors turn VCM into grades of PVC.",
        Grades,
        Stock("vcmStock", "The VCM tank."),
        ListOf("reactors", "The reactors, which make whole batches.", null,
            new("charge", Number, "t", "VCM in one batch."),
            new("cycleHours", Number, "h", "The time for one batch."),
            new("conversion", Number, "share", "The share of the charge that becomes the grade. It makes only the grades that have one.")
            {
                For = "grade",
            },
            Outages));

    private static Field Electrolysis() => Kind("electrolysis", "Cells make chlorine, which is burnt to HCl.",
        new("hclPerChlorine", Number, "t/t", "HCl from a tonne of chlorine."),
        ListOf("cells", "The electrolytic cells. Their output is chlorine.", null, [.. ElectricUnit]),
        Materials);

    private static Field CarbideFurnace() => Kind("carbide-furnace", "Furnaces make carbide, which becomes acetylene.",
        new("c2h2PerCarbide", Number, "t/t", "Acetylene from a tonne of carbide."),
        Stock("carbideStock", "The carbide bin."),
        ListOf("furnaces", "The furnaces. Their output is carbide.", null, [.. ElectricUnit]),
        Materials);

    private static Field Utility() => Kind("utility", "CHP units and the grid supply electricity.",
        new("coal", Group, "", "Coal for the CHP units.", "none is bought") { Fields = [Price, MaxPurchase, Stock()] },
        new("grid", Group, "", "Electricity from the grid.", "none is bought")
        {
            Fields =
            [
                Price with { Unit = "currency/MWh" },
                new("maxMw", FieldType.Series, "MW", "The most that can be drawn.", NoLimit),
                new("changePenalty", Number, "currency/MW", "Paid for a change in the mean purchase from one period to the next.", "0"),
            ],
        },
        new("baseLoadMw", FieldType.Series, "MW", "What the rest of the site draws.", "0"),
        ListOf("chpUnits", "The combined heat and power units.", None,
        [
            new("minMw", FieldType.Series, "MW", "The least power when it runs."),
            new("maxMw", FieldType.Series, "MW", "The greatest power."),
            new("coalGramsPerKwh", Curve, "g/kWh", "Coal per kWh, as a curve in the power."),
            new("idleCoalKgPerHour", Number, "kg/h", "Burnt whenever it runs, on top of the curve.", "0"),
            .. OperatingRules,
        ]));

    private static Field Area() => Kind("area", "A plant area that is described by data alone.",
        ListOf("units", "The equipment of areas.", None,
        [
            new("product", Text, "", "The commodity whose output the rate measures."),
            .. Rates,
            new("uses", Curve, "t or MWh per t", "Used per tonne of product, as a curve in the rate. Negative for a by-product.", None)
                {
                    For = "commodity",
                },
            new("idleUses", Number, "t or MWh per h", "Used whenever it runs, on top of the curve.", None)
                {
                    For = "commodity",
                    MayBeNegative = true,
                },
            .. OperatingRules,
        ]),
        ListOf("commodities", "What areas buy, store, sell or leave over.", None,
            Price with { Default = "none is bought" },
            MaxPurchase,
            SharedFields.Demand with { Default = None },
            ShortagePenalty with { Default = "needed with a demand" },
            new("surplus", Flag, "", "Whether what units make of it may be left over.", "false"),
            Stock()));
}
