using PvcPlan.Verification;

namespace PvcPlan.Freezing;

/// <summary>A plant whose limits leave no choice of states, rates and batches in the first periods.</summary>
internal sealed class FrozenPlant
{
    // Far inside any solver's tolerance, so a residual below it needs no entry.
    private const double RoundingNoise = 1e-9;

    private readonly Decisions _old;
    private readonly int _through;
    private readonly int _periods;

    /// <param name="plant">The plant as it is now.</param>
    /// <param name="old">In the shape of the plant, and known to fit its equipment.</param>
    /// <param name="through">The number of frozen periods.</param>
    public FrozenPlant(Plant plant, Decisions old, int through)
    {
        _old = old;
        _through = through;
        _periods = plant.Periods;
        var ledger = Verifier.Book(plant, old);

        // Each residual goes to one sector that already touches the commodity, so that no new coupling arises.
        var keepers = plant.Sectors
            .SelectMany(sector => sector.Commodities().Select(commodity => (Sector: sector.Name, Commodity: commodity)))
            .DistinctBy(touch => touch.Commodity)
            .ToLookup(touch => touch.Sector, touch => Residual(touch.Commodity, ledger.BalanceOf(touch.Commodity)));
        Plant = plant with { Sectors = [.. plant.Sectors.Select(sector => Freeze(plant, sector, keepers[sector.Name]))] };
    }

    public Plant Plant { get; }

    /// <summary>The old plan as decisions for <see cref="Plant"/>; null if it no longer holds.</summary>
    public Decisions? ValidStart()
    {
        var placed = Plant.Sectors.ToDictionary(sector => sector.Name, sector => _old.Sectors[sector.Name] with
        {
            Units = sector.Units.ToDictionary(
                unit => unit.Name, unit => FrozenOverhauls.Placed(unit, _old.Sectors[sector.Name].Units[unit.Name], Plant.Hours)),
        });
        var start = ReplaceFrozenBatches(_old with { Sectors = placed }, keepOld: false);
        return Verifier.Verify(Plant, start).IsValid ? start : null;
    }

    /// <summary>Turns decisions for <see cref="Plant"/> into decisions for the real plant.</summary>
    public Decisions WithFrozenBatches(Decisions decisions) => ReplaceFrozenBatches(decisions, keepOld: true);

    private Sector Freeze(Plant plant, Sector sector, IEnumerable<FixedUse> residuals)
    {
        var decided = _old.Sectors[sector.Name];
        var uses = sector.FixedUses.Concat(sector.Reactors.SelectMany(reactor => BatchFlows(reactor, decided)))
            .Concat(residuals.Where(residual => residual.Amount.Values.Any(amount => amount != 0)));
        return sector with
        {
            Units = [.. sector.Units.Select(unit => Freeze(plant, unit, decided.Units[unit.Name]))],
            Reactors = [.. sector.Reactors.Select(Freeze)],
            FixedUses = [.. uses.GroupBy(use => use.Commodity).Select(Sum)],
            Rules = [.. sector.Rules.Where(rule => !FrozenFit.IsSettled(rule, _through))],
        };
    }

    private Reactor Freeze(Reactor reactor) => reactor with
    {
        Slots = Splice(_ => 0, reactor.Slots),
        Crossings = reactor.Crossings.RemoveAll(crossing => crossing.First < _through),
    };

    private Unit Freeze(Plant plant, Unit unit, UnitSchedule old)
    {
        var frozen = Enumerable.Range(0, _through).ToLookup(period => old.On[period]);
        return unit.Admitting(old, plant) with
        {
            MinRate = Splice(period => old.On[period] ? old.Rate[period] : unit.MinRate[period], unit.MinRate),
            MaxRate = Splice(period => old.On[period] ? old.Rate[period] : unit.MaxRate[period], unit.MaxRate),
            MustRun = [.. frozen[true].Union(unit.MustRun)],
            Outages = [.. frozen[false].Union(unit.Outages)],
            Overhaul = FrozenOverhauls.Of(unit, old, plant.Hours, _through),
        };
    }

    // A reactor has no lower limit on its batches, so the frozen ones become fixed flows and the reactor stands still.
    private IEnumerable<FixedUse> BatchFlows(Reactor reactor, SectorDecisions decided)
    {
        var batches = decided.Batches[reactor.Name];
        var carried = decided.Carried.GetValueOrDefault(reactor.Name);
        var frozen = reactor with { Crossings = reactor.Crossings.RemoveAll(crossing => crossing.First >= _through) };
        foreach (var yield in reactor.Yields.Where(yield => batches.ContainsKey(yield.Grade)))
        {
            var counts = batches[yield.Grade];
            yield return new(reactor.Feed, Splice(period => counts[period] * reactor.Charge, 0));
            var charged = Enumerable.Range(0, _periods).Select(period => period < _through ? counts[period] : 0);
            var finished = frozen.Finished(yield.Grade, charged, carried);
            yield return new(yield.Grade, new(finished.Select(count => -count * reactor.Charge * yield.Share)));
            foreach (var flow in reactor.Flows)
            {
                yield return new(flow.Commodity, Splice(period => -counts[period] * reactor.Charge * flow.PerTonne, 0));
            }
        }
    }

    // The old plan balances only to the tolerance. With its rates fixed, an exact solver could find no plan unless the residual
    // is written off. A larger one comes from a change of the plant, and the new plan must make up for it.
    private FixedUse Residual(string commodity, Balance balance)
    {
        return new(commodity, Splice(period => IsWrittenOff(period) ? balance.Residual(period) : 0, 0));

        bool IsWrittenOff(int period) => balance.Holds(period) && Math.Abs(balance.Residual(period)) > RoundingNoise;
    }

    private FixedUse Sum(IGrouping<string, FixedUse> uses) =>
        new(uses.Key, Series.Of(_periods, period => uses.Sum(use => use.Amount[period])));

    private Series Splice(Func<int, double> frozen, Series later) =>
        Series.Of(_periods, period => period < _through ? frozen(period) : later[period]);

    private Decisions ReplaceFrozenBatches(Decisions decisions, bool keepOld)
    {
        return decisions with
        {
            Sectors = Plant.Sectors.ToDictionary(sector => sector.Name, sector => decisions.Sectors[sector.Name] with
            {
                Batches = sector.Reactors.ToDictionary(reactor => reactor.Name, reactor => Batches(sector.Name, reactor)),
                Carried = sector.Reactors.Select(reactor => (reactor.Name, Grades: Carried(sector.Name, reactor.Name)))
                    .Where(own => own.Grades.Any(grade => grade is not null)).ToDictionary(),
            }),
        };

        IReadOnlyList<string?> Carried(string sector, string reactor)
        {
            var frozen = keepOld ? _old.Sectors[sector].Carried.GetValueOrDefault(reactor) : null;
            var later = decisions.Sectors[sector].Carried.GetValueOrDefault(reactor);
            return [.. Enumerable.Range(0, _periods).Select(period => (period < _through ? frozen : later)?[period])];
        }

        IReadOnlyDictionary<string, IReadOnlyList<int>> Batches(string sector, Reactor reactor)
        {
            var frozen = keepOld ? _old.Sectors[sector].Batches[reactor.Name] : null;
            var later = decisions.Sectors[sector].Batches.GetValueOrDefault(reactor.Name);
            return reactor.Yields.ToDictionary(yield => yield.Grade, IReadOnlyList<int> (yield) =>
            [
                .. Enumerable.Range(0, _periods)
                    .Select(period => (period < _through ? frozen : later)?.GetValueOrDefault(yield.Grade)?[period] ?? 0),
            ]);
        }
    }
}
