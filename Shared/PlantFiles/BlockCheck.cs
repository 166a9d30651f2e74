namespace PvcPlan.PlantFiles;

/// <summary>What the planning methods take for granted about a sector's blocks. A plug-in builds its own, so they are checked.</summary>
internal sealed class BlockCheck(Sector sector, ImmutableArray<double> hours)
{
    private readonly int _periods = hours.Length;
    private readonly List<string> _mistakes = [];

    public IEnumerable<string> Mistakes()
    {
        var names = new Dictionary<Decision, HashSet<string>>
        {
            [Decision.On] = Each("unit", sector.Units, unit => unit.Name, Objection),
            [Decision.Stock] = Each("stock", sector.Stocks, stock => stock.Commodity, Objection),
            [Decision.Purchase] = Each("purchase", sector.Purchases, purchase => purchase.Commodity, Objection),
            [Decision.Delivery] = Each("demand", sector.Demands, demand => demand.Commodity, Objection),
            [Decision.Conversion] = Each("conversion", sector.Conversions, conversion => conversion.Product, Objection),
        };
        names[Decision.Rate] = names[Decision.On];
        Each("reactor", sector.Reactors, reactor => reactor.Name, Objection);
        foreach (var outlets in sector.Outlets.GroupBy(outlet => outlet.Word))
        {
            Each(outlets.Key, outlets, outlet => outlet.Commodity, Objection);
        }

        foreach (var use in sector.FixedUses.Where(use => !Fits(use.Amount, IsNumber)))
        {
            _mistakes.Add($"fixed use \"{use.Commodity}\" needs a finite amount for each period");
        }

        if (sector.OverhaulsAtOnce < 0)
        {
            _mistakes.Add("OverhaulsAtOnce must be 0 or more");
        }

        foreach (var rule in sector.Rules)
        {
            Note("rule", rule.Name, Objection(rule, names));
        }

        return _mistakes.Distinct();
    }

    private static bool IsNumber(double value) => double.IsFinite(value);

    private static bool IsAmount(double value) => double.IsFinite(value) && value >= 0;

    private static bool AreDistinct(IEnumerable<string> names) => names.All(new HashSet<string>().Add);

    private static string? Objection(Conversion conversion) =>
        conversion.Flows.Contains(new(conversion.Product, 1)) && conversion.Flows.All(flow => IsNumber(flow.PerTonne))
        && AreDistinct(conversion.Flows.Select(flow => flow.Commodity))
            ? null
            : "needs one finite flow for each commodity, and a flow of 1 for its product";

    private string? Objection(Unit unit) =>
        !IsRange(unit.MinRate, unit.MaxRate) ? "needs finite rates with 0 <= MinRate <= MaxRate for each period"
        : !(IsAmount(unit.StartCost) && IsAmount(unit.StopCost)) ? "has a negative or infinite start or stop cost"
        : !(IsAmount(unit.MinUpHours) && IsAmount(unit.MinDownHours) && unit.HoursInState >= 0) ? "has negative or infinite hours"
        : !unit.Outages.Concat(unit.MustRun).All(IsPeriod) ? $"names a period outside 0 to {_periods - 1}"
        : unit.Outages.Intersect(unit.MustRun).Any() ? "must run in an outage"
        : !Fits(unit.HoursOut, IsAmount) || !unit.WorkingHours(hours).All(working => working > 0)
            ? "needs HoursOut from 0 to below the length of each period"
        : !unit.Flows.Any(flow => flow.Commodity == unit.Product) ? "has no flow of its product"
        : !AreDistinct(unit.Flows.Select(flow => flow.Commodity)) ? "has two flows of one commodity"
        : !unit.Flows.All(flow => !flow.Kinks.IsDefault && flow.Curve.IsFinite) ? "has a curve that is not finite"
        : !(unit.RampUp >= 0 && unit.RampDown >= 0) ? "needs ramps of 0 or more"
        : !(Math.Min(unit.StartRate, unit.StopRate) >= unit.MinRate.Values.Max()) ? "has a start or stop rate below its MinRate"
        : !IsAmount(unit.InitialRate ?? 0) ? "has a negative or infinite initial rate"
        : unit.Overhaul is { } overhaul ? Objection(overhaul)
        : null;

    private string? Objection(Overhaul overhaul) =>
        !(IsAmount(overhaul.Hours) && overhaul.Hours > 0) ? "needs positive hours for its overhaul"
        : !(IsPeriod(overhaul.First) && IsPeriod(overhaul.Last)) ? $"names a period outside 0 to {_periods - 1}"
        : overhaul.Spans(hours).Count == 0 ? "has an overhaul that fits in no window"
        : null;

    private string? Objection(Reactor reactor) =>
        !(IsAmount(reactor.Charge) && reactor.Charge > 0) ? "needs a positive charge"
        : !Fits(reactor.Slots, slots => double.IsInteger(slots) && slots is >= 0 and <= PlantLimits.BatchesInPeriod)
            ? "needs a whole number of slots for each period"
        : !reactor.Yields.All(yield => IsAmount(yield.Share) && yield.Share > 0) ? "has a share that is not positive"
        : !AreDistinct(reactor.Yields.Select(yield => yield.Grade)) ? "has two yields of one grade"
        : !reactor.Flows.All(flow => IsNumber(flow.PerTonne)) ? "has a flow that is not finite"
        : !AreDistinct(reactor.Flows.Select(flow => flow.Commodity)) ? "has two flows of one commodity"
        : reactor.Crossings.IsDefault || !AreInOrder(reactor.Crossings)
            ? $"needs crossings that follow each other, each from one period to a later one, within 0 to {_periods - 1}"
        : null;

    private bool AreInOrder(ImmutableArray<Crossing> crossings) =>
        crossings.All(slot => IsPeriod(slot.First) && IsPeriod(slot.Last) && slot.First < slot.Last)
        && crossings.Zip(crossings.Skip(1)).All(pair => pair.First.Last <= pair.Second.First);

    private string? Objection(Stock stock) =>
        !IsRange(stock.Min, stock.Max) ? "needs finite levels with 0 <= Min <= Max for each period"
        : !(IsAmount(stock.Initial) && IsAmount(stock.HoldingCostPerWeek)) ? "has a negative or infinite initial level or holding cost"
        : null;

    private string? Objection(Purchase purchase) =>
        !(Fits(purchase.Price, IsNumber) && Fits(purchase.Max, max => max >= 0))
            ? "needs a finite price and a limit of 0 or more for each period"
        : !IsAmount(purchase.ChangePenalty) ? "has a negative or infinite change penalty"
        : !IsAmount(purchase.InitialPerHour ?? 0) ? "has a negative or infinite initial amount"
        : purchase.DemandCharge is { } charge ? Objection(charge)
        : null;

    private string? Objection(DemandCharge charge) =>
        !new[] { charge.Price, charge.Declared, charge.Tolerance, charge.ExcessFactor, charge.PeakSoFar }.All(IsAmount)
            ? "has a negative or infinite figure in its demand charge"
        : charge.Bills.IsDefault || !charge.Bills.All(bill => IsPeriod(bill.First) && IsPeriod(bill.Last) && bill.First <= bill.Last)
            ? $"needs bills that run from one period to the same or a later one, within 0 to {_periods - 1}"
        : null;

    private string? Objection(Outlet outlet) =>
        !Fits(outlet.Price, outlet.Kind == OutletKind.Sale ? IsNumber : IsAmount) ? "needs a finite price, of 0 or more for a disposal"
        : !(Fits(outlet.Max, max => max >= 0) && outlet.MaxTotal >= 0) ? "needs limits of 0 or more"
        : outlet.TakesOnlySurplus && !sector.Surplus.Contains(outlet.Commodity) ? "takes only a surplus, but the sector allows none"
        : null;

    private string? Objection(Demand demand) =>
        !(Fits(demand.Amount, IsAmount) && Fits(demand.ShortagePenalty, IsAmount))
            ? "needs an amount and a penalty of 0 or more for each period"
        : !(Fits(demand.SellingPrice, IsAmount) && IsAmount(demand.LateCostPerWeek ?? 0) && IsAmount(demand.InitialBacklog))
            ? "has a negative or infinite selling price, late cost or backlog"
        : null;

    private string? Objection(Rule rule, Dictionary<Decision, HashSet<string>> names) =>
        rule.Terms.IsDefaultOrEmpty ? "has no terms"
        : !(rule.Min <= rule.Max && rule.Min < double.PositiveInfinity && rule.Max > double.NegativeInfinity) ? "needs Min <= Max"
        : rule.Terms.FirstOrDefault(term => names.GetValueOrDefault(term.Decision)?.Contains(term.Name) != true) is { } stray
            ? $"names the {stray.Decision} of \"{stray.Name}\", which the sector does not have"
        : !rule.Terms.All(term => IsPeriod(term.Period)) ? $"names a period outside 0 to {_periods - 1}"
        : !rule.Terms.All(term => IsNumber(term.Factor)) ? "has a factor that is not finite"
        : null;

    private bool IsPeriod(int period) => period >= 0 && period < _periods;

    private bool Fits(Series series, Func<double, bool> holds) =>
        (series.Values.Count == 1 || series.Values.Count == _periods) && series.Values.All(holds);

    private bool IsRange(Series min, Series max) =>
        Fits(min, IsAmount) && Fits(max, IsAmount) && Enumerable.Range(0, _periods).All(period => min[period] <= max[period]);

    private HashSet<string> Each<T>(string what, IEnumerable<T> blocks, Func<T, string> nameOf, Func<T, string?> objection)
    {
        var names = new HashSet<string>();
        foreach (var block in blocks)
        {
            Note(what, nameOf(block), names.Add(nameOf(block)) ? objection(block) : "is there twice");
        }

        return names;
    }

    private void Note(string what, string name, string? objection)
    {
        if (objection is not null)
        {
            _mistakes.Add($"{what} \"{name}\" {objection}");
        }
    }
}
