namespace PvcPlan.Tests.Properties;

/// <summary>The same plant as another planner would type it. It shares no code with the product's own scaling.</summary>
internal static class Restatements
{
    /// <summary>Each tonne becomes so many units of mass, and each unit of money so many smaller ones. Electricity stays in MWh.</summary>
    public static Plant Rescaled(this Plant plant, double mass, double money)
    {
        return plant with { Sectors = [.. plant.Sectors.Select(Sector)] };

        double Size(string commodity) => commodity == "electricity" ? 1 : mass;

        Series Amounts(Series series, string commodity) => new(series.Values.Select(amount => amount * Size(commodity)));

        double Price(double price, string commodity) => price * money / Size(commodity);

        Series Prices(Series series, string commodity) => new(series.Values.Select(price => Price(price, commodity)));

        Sector Sector(Sector sector) => sector with
        {
            Units = [.. sector.Units.Select(Unit)],
            Reactors = [.. sector.Reactors.Select(reactor => reactor with { Charge = mass * reactor.Charge })],
            Stocks =
            [
                .. sector.Stocks.Select(stock => new Stock(
                    stock.Commodity, stock.Initial * Size(stock.Commodity), Amounts(stock.Min, stock.Commodity),
                    Amounts(stock.Max, stock.Commodity), Price(stock.HoldingCostPerWeek, stock.Commodity))),
            ],
            Purchases =
            [
                .. sector.Purchases.Select(offer => offer with
                {
                    Price = Prices(offer.Price, offer.Commodity),
                    Max = Amounts(offer.Max, offer.Commodity),
                    ChangePenalty = Price(offer.ChangePenalty, offer.Commodity),
                }),
            ],
            Demands =
            [
                .. sector.Demands.Select(demand => new Demand(
                    demand.Commodity, Amounts(demand.Amount, demand.Commodity), Prices(demand.ShortagePenalty, demand.Commodity))),
            ],
            FixedUses = [.. sector.FixedUses.Select(use => use with { Amount = Amounts(use.Amount, use.Commodity) })],
            Rules = [.. sector.Rules.Select(rule => Rule(rule, sector))],
        };

        Unit Unit(Unit unit) => unit with
        {
            MinRate = Amounts(unit.MinRate, unit.Product),
            MaxRate = Amounts(unit.MaxRate, unit.Product),
            InitialRate = unit.InitialRate * Size(unit.Product),
            RampUp = unit.RampUp * Size(unit.Product),
            RampDown = unit.RampDown * Size(unit.Product),
            StartRate = unit.StartRate * Size(unit.Product),
            StopRate = unit.StopRate * Size(unit.Product),
            StartCost = money * unit.StartCost,
            StopCost = money * unit.StopCost,
            Flows =
            [
                .. unit.Flows.Select(flow => flow with
                {
                    PerHour = new(flow.PerHour.Coefficients
                        .Select((c, power) => c * Size(flow.Commodity) / Math.Pow(Size(unit.Product), power))),
                    Kinks =
                    [
                        .. flow.Kinks.Select(kink =>
                            new Kink(kink.Rate * Size(unit.Product), kink.SlopeChange * Size(flow.Commodity) / Size(unit.Product))),
                    ],
                }),
            ],
        };

        // The terms of a random plant's rule are all about one decision.
        Rule Rule(Rule rule, Sector sector)
        {
            var (decision, name, _, _) = rule.Terms[0];
            var size = decision switch
            {
                Decision.On => 1,
                Decision.Rate => Size(sector.Units.Single(unit => unit.Name == name).Product),
                _ => Size(name),
            };
            return rule with { Min = size * rule.Min, Max = size * rule.Max };
        }
    }

    /// <summary>
    /// Multiplies some limits, the same ones for the same seed. A widened unit's curves become their chords, as a curve that is
    /// fitted to one range means nothing far beyond it.
    /// </summary>
    public static Plant Widened(this Plant plant, int seed, double factor)
    {
        var random = new Random(seed);
        var share = 0.2 + 0.8 * random.NextDouble();
        return plant with
        {
            Sectors =
            [
                .. plant.Sectors.Select(sector => sector with
                {
                    Units = Some(sector.Units, unit => unit with { MaxRate = Wider(unit.MaxRate), Flows = Chords(unit) }),
                    Stocks = Some(sector.Stocks, stock => stock with { Max = Wider(stock.Max) }),
                    Purchases = Some(sector.Purchases, offer => offer with { Max = Wider(offer.Max) }),
                    Outlets = Some(sector.Outlets, outlet => outlet with { Max = Wider(outlet.Max) }),
                }),
            ],
        };

        ImmutableArray<T> Some<T>(ImmutableArray<T> blocks, Func<T, T> widen) =>
            [.. blocks.Select(block => random.NextDouble() < share ? widen(block) : block)];

        Series Wider(Series limits) => new(limits.Values.Select(limit => factor * limit));
    }

    /// <summary>With a negative price, a plant may earn more the wider its limits are.</summary>
    public static Plant WithoutNegativePrices(this Plant plant) => plant with
    {
        Sectors =
        [
            .. plant.Sectors.Select(sector => sector with
            {
                Purchases = [.. sector.Purchases.Select(offer => offer with { Price = new(offer.Price.Values.Select(Math.Abs)) })],
            }),
        ],
    };

    private static ImmutableArray<UnitFlow> Chords(Unit unit)
    {
        var top = unit.MaxRate.Values.Max();
        return [.. unit.Flows.Select(flow => new UnitFlow(flow.Commodity, new(flow.At(0), (flow.At(top) - flow.At(0)) / top)))];
    }
}
