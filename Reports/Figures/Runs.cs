using PvcPlan.Languages;
using PvcPlan.PlantFiles;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>The units of a sector that make the same product.</summary>
internal sealed record Fleet(string Sector, string Product, List<UnitRun> Units)
{
    /// <summary>That of its sector.</summary>
    public string Kind { get; init; } = "";

    /// <summary>A built-in kind's units have a name in the trade, which Chinese uses.</summary>
    public string Title
    {
        get
        {
            var (product, sector) = (ShownNames.Commodity(Product), ShownNames.Sector(Sector));
            return (Kind, Product) switch
            {
                ("electrolysis", Commodities.Chlorine) => Say($"Units making chlorine ({sector})"),
                ("carbide-furnace", Commodities.Carbide) => Say($"Units making carbide ({sector})"),
                ("utility", Commodities.Electricity) => Say($"Units making electricity ({sector})"),
                _ => Say($"Units making {product} ({sector})"),
            };
        }
    }
}

internal sealed record ConversionRun(string Sector, Conversion Conversion, IReadOnlyList<double> Amount);

internal sealed record StockRun(string Sector, Stock Stock, IReadOnlyList<double> Level);

internal sealed record PurchaseRun(string Sector, Purchase Purchase, IReadOnlyList<double> Amount)
{
    public double Cost(int period) => Purchase.Price[period] * Amount[period];
}

internal sealed record DeliveryRun(string Sector, Demand Demand, IReadOnlyList<double> Delivered)
{
    private readonly double[] _waiting = Demand.Backlog(Delivered);

    /// <summary>What waits at the end of each period. An amount within the plan's tolerance is rounding.</summary>
    public double[] Backlog => field ??= [.. _waiting.Select((late, t) => Beyond(late, Math.Max(Demand.Due(t), Delivered[t])))];

    public double Earned(int period) => Demand.SellingPrice[period] * Delivered[period];

    public double LateCost(int period, double hours) => (Demand.LateCostPerWeek ?? 0) * _waiting[period] * hours / Stock.HoursPerWeek;

    public double Penalty(int period) => Demand.ShortagePenalty[period] * Lost(period);

    /// <summary>The demand that is lost. Where it waits, that is only the last backlog.</summary>
    public double Shortage(int period) => Beyond(Lost(period), Demand.Due(period));

    private static double Beyond(double amount, double size) => amount > Tolerance.Relative * Math.Max(1, size) ? amount : 0;

    private double Lost(int period) =>
        !Demand.Waits ? Demand.Due(period) - Delivered[period] : period == Delivered.Count - 1 ? _waiting[period] : 0;
}

internal sealed record OutletRun(string Sector, Outlet Outlet, IReadOnlyList<double> Amount)
{
    public bool IsSale => Outlet.Kind == OutletKind.Sale;

    public string Title => IsSale
        ? Say($"Sale of {ShownNames.Commodity(Outlet.Commodity)} ({ShownNames.Sector(Sector)})")
        : Say($"Disposal of {ShownNames.Commodity(Outlet.Commodity)} ({ShownNames.Sector(Sector)})");

    /// <summary>What a sale earns, or a disposal costs.</summary>
    public double Money(int period) => Outlet.Price[period] * Amount[period];
}
