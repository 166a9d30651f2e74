using PvcPlan.Languages;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>Lists the limits of one sector.</summary>
internal sealed class SectorLimits(PlanView view, SectorView sector, LimitWorths? worths)
{
    private string SectorName => ShownNames.Sector(sector.Name);

    public IEnumerable<Limit> All() =>
        OfReactors()
            .Concat(sector.Fleets.SelectMany(OfFleet))
            .Concat(sector.Purchases.Select(OfSupply))
            .Concat(sector.Outlets.SelectMany(OfOutlet))
            .Concat(sector.Stocks.Select(OfStore))
            .OfType<Limit>();

    private IEnumerable<Limit?> OfReactors()
    {
        if (sector.Reactors is [var first, ..])
        {
            var names = sector.Reactors.ConvertAll(run => run.Reactor.Name);
            var use = Capacity.OfReactors(view, sector);
            yield return Of(Say($"Reactors ({SectorName})"), LimitKind.Reactors, first.Reactor.Feed, use, names);
        }
    }

    private IEnumerable<Limit?> OfFleet(Fleet fleet)
    {
        var names = fleet.Units.ConvertAll(run => run.Unit.Name);
        var restraint = view.Purchases.Any(run => run.Purchase.Commodity == fleet.Product) ? Restraint.Cost : Restraint.Output;
        var output = view.Total(fleet.Units, (run, t) => run.Output(t));
        var units = Capacity.Of(restraint, output, view.Total(fleet.Units, (run, t) => run.Capacity(t) * run.Hours(t)));
        yield return Of(fleet.Title, LimitKind.Units, fleet.Product, units, names);
        if (units is not null && fleet.Units.Exists(run => run.Unit.HasRamps))
        {
            var use = Capacity.OfRamps(view, fleet, output, units);
            var ramps = Of(Say($"Ramps of {Wording.Lower(fleet.Title)}"), LimitKind.Ramps, fleet.Product, use, names);
            yield return ramps?.Periods.Count > 0 ? ramps : null;
        }
    }

    private Limit? OfSupply(PurchaseRun run)
    {
        var commodity = run.Purchase.Commodity;
        var use = Capacity.Of(Restraint.Output, run.Amount, view.PerPeriod(t => run.Purchase.Max[t]));
        return Of(Say($"Supply of {ShownNames.Commodity(commodity)} ({SectorName})"), LimitKind.Supply, commodity, use);
    }

    private IEnumerable<Limit?> OfOutlet(OutletRun run)
    {
        var use = Capacity.Of(Restraint.Cost, run.Amount, view.PerPeriod(t => run.Outlet.Max[t]));
        yield return Of(run.Title, run.IsSale ? LimitKind.Sale : LimitKind.Disposal, run.Outlet.Commodity, use);
        if (run.Outlet.MaxTotal is > 0 and < double.PositiveInfinity)
        {
            var share = run.Amount.Sum() / run.Outlet.MaxTotal;
            var total = new Capacity(Restraint.Cost, share, share, view.PeriodsWhere(_ => share >= Capacity.FullShare));
            var kind = run.IsSale ? LimitKind.SaleCap : LimitKind.DisposalCap;
            yield return Of(Say($"Cap on {Wording.Lower(run.Title)}"), kind, run.Outlet.Commodity, total);
        }
    }

    private Limit? OfStore(StockRun run)
    {
        var commodity = run.Stock.Commodity;
        var use = Capacity.Of(Restraint.Storage, run.Level, view.PerPeriod(t => run.Stock.Max[t]));
        return Of(Say($"Room to store {ShownNames.Commodity(commodity)} ({SectorName})"), LimitKind.Store, commodity, use);
    }

    private Limit? Of(string name, LimitKind kind, string commodity, Capacity? use, List<string>? equipment = null) => use is null
        ? null
        : new(name, kind, sector.Name, equipment ?? [commodity], use)
        {
            Commodity = commodity,
            Worth = worths?.Known.GetValueOrDefault(new(kind, sector.Name, commodity)),
        };
}
