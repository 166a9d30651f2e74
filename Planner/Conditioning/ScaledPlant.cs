namespace PvcPlan.Conditioning;

/// <summary>Restates a plant in other units of measure. A unit's rate is measured in the unit of its product.</summary>
internal static class ScaledPlant
{
    public static Plant In(this Plant plant, Scales scales) => plant with
    {
        Synthesis = plant.Synthesis.In(scales),
        Sectors = [.. plant.Sectors.Select(sector => sector.In(scales))],
    };

    private static Sector In(this Sector sector, Scales scales) => sector with
    {
        Units = [.. sector.Units.Select(unit => unit.In(scales))],
        Reactors = [.. sector.Reactors.Select(reactor => reactor.In(scales))],
        Conversions = [.. sector.Conversions.Select(conversion => conversion.In(scales))],
        Stocks = [.. sector.Stocks.Select(stock => stock.In(scales))],
        Purchases = [.. sector.Purchases.Select(purchase => purchase.In(scales))],
        Demands = [.. sector.Demands.Select(demand => demand.In(scales))],
        Outlets = [.. sector.Outlets.Select(outlet => outlet.In(scales))],
        FixedUses = [.. sector.FixedUses.Select(use => use with { Amount = use.Amount.Over(scales[use.Commodity]) })],
        Rules = [.. sector.Rules.Select(rule => rule.In(scales, sector))],
    };

    private static Unit In(this Unit unit, Scales scales)
    {
        var rate = scales[unit.Product];
        return unit with
        {
            MinRate = unit.MinRate.Over(rate),
            MaxRate = unit.MaxRate.Over(rate),
            InitialRate = unit.InitialRate / rate,
            RampUp = unit.RampUp / rate,
            RampDown = unit.RampDown / rate,
            StartRate = unit.StartRate / rate,
            StopRate = unit.StopRate / rate,
            Flows = [.. unit.Flows.Select(flow => flow.In(rate, scales[flow.Commodity]))],
            StartCost = unit.StartCost / scales.Money,
            StopCost = unit.StopCost / scales.Money,
        };
    }

    private static UnitFlow In(this UnitFlow flow, double rate, double amount) => flow with
    {
        PerHour = new(flow.PerHour.Coefficients.Select((coefficient, power) => coefficient * Math.Pow(rate, power) / amount)),
        Kinks = [.. flow.Kinks.Select(kink => new Kink(kink.Rate / rate, kink.SlopeChange * rate / amount))],
    };

    private static Reactor In(this Reactor reactor, Scales scales) => reactor with
    {
        Charge = reactor.Charge / scales[reactor.Feed],
        Yields = [.. reactor.Yields.Select(yield => yield with { Share = yield.Share * scales[reactor.Feed] / scales[yield.Grade] })],
        Flows = reactor.Flows.In(scales, reactor.Feed),
    };

    private static Conversion In(this Conversion step, Scales scales) => step with { Flows = step.Flows.In(scales, step.Product) };

    private static ImmutableArray<ConversionFlow> In(this ImmutableArray<ConversionFlow> flows, Scales scales, string per) =>
        [.. flows.Select(flow => flow with { PerTonne = flow.PerTonne * scales[per] / scales[flow.Commodity] })];

    private static Stock In(this Stock stock, Scales scales) => stock with
    {
        Initial = stock.Initial / scales[stock.Commodity],
        Min = stock.Min.Over(scales[stock.Commodity]),
        Max = stock.Max.Over(scales[stock.Commodity]),
        HoldingCostPerWeek = stock.HoldingCostPerWeek / scales.PriceOf(stock.Commodity),
    };

    private static Purchase In(this Purchase purchase, Scales scales) => purchase with
    {
        Price = purchase.Price.Over(scales.PriceOf(purchase.Commodity)),
        Max = purchase.Max.Over(scales[purchase.Commodity]),
        ChangePenalty = purchase.ChangePenalty / scales.PriceOf(purchase.Commodity),
        InitialPerHour = purchase.InitialPerHour / scales[purchase.Commodity],
        DemandCharge = purchase.DemandCharge?.In(scales, purchase.Commodity),
    };

    private static DemandCharge In(this DemandCharge charge, Scales scales, string commodity) => charge with
    {
        Price = charge.Price / scales.PriceOf(commodity),
        Declared = charge.Declared / scales[commodity],
        PeakSoFar = charge.PeakSoFar / scales[commodity],
    };

    private static Outlet In(this Outlet outlet, Scales scales) => outlet with
    {
        Price = outlet.Price.Over(scales.PriceOf(outlet.Commodity)),
        Max = outlet.Max.Over(scales[outlet.Commodity]),
        MaxTotal = outlet.MaxTotal / scales[outlet.Commodity],
    };

    private static Demand In(this Demand demand, Scales scales) => demand with
    {
        Amount = demand.Amount.Over(scales[demand.Commodity]),
        ShortagePenalty = demand.ShortagePenalty.Over(scales.PriceOf(demand.Commodity)),
        SellingPrice = demand.SellingPrice.Over(scales.PriceOf(demand.Commodity)),
        LateCostPerWeek = demand.LateCostPerWeek / scales.PriceOf(demand.Commodity),
        InitialBacklog = demand.InitialBacklog / scales[demand.Commodity],
    };

    // A rule is measured in the greatest of its terms' units.
    private static Rule In(this Rule rule, Scales scales, Sector sector)
    {
        double? UnitOf(RuleTerm term) => term.Decision switch
        {
            Decision.On => null,
            Decision.Rate => scales[sector.Units.First(unit => unit.Name == term.Name).Product],
            _ => scales[term.Name],
        };

        var own = rule.Terms.Max(UnitOf) ?? 1;
        return rule with
        {
            Terms = [.. rule.Terms.Select(term => term with { Factor = term.Factor * (UnitOf(term) ?? 1) / own })],
            Min = rule.Min / own,
            Max = rule.Max / own,
        };
    }

    private static Series Over(this Series series, double unit) => new(series.Values.Select(value => value / unit));
}
