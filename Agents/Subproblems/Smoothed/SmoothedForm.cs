using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// A sector as linear columns and a set of units. Batches are columns, and so is a line that can run at any rate from zero, for nothing.
/// </summary>
internal sealed class SmoothedForm
{
    private readonly SectorBrief _brief;
    private readonly BoughtAsNeeded _bought;
    private readonly UnitSetBuilder _builder;
    private readonly SectorModel _model;
    private readonly SummedRamps[] _ramps;
    private readonly Unit[] _lines, _switched;

    private SmoothedForm(SectorModel model, SectorBrief brief, SummedRamps[] ramps, BoughtAsNeeded bought, UnitSetBuilder builder)
    {
        _brief = brief;
        _ramps = ramps;
        _bought = bought;
        _builder = builder;
        var outlets = model.Sector.Outlets.Select(outlet => outlet with { MaxTotal = double.PositiveInfinity });
        _model = new(bought.Rest with { Sector = bought.Rest.Sector with { Outlets = [.. outlets] } }, model.Reactors, model.Purchases);
        _lines = [.. brief.Sector.Units.Where(IsLine)];
        _switched = [.. brief.Sector.Units.Where(unit => !IsLine(unit))];
        Units = builder.Build(_switched);
        Overhauls = new(model, _switched);
    }

    public UnitSet Units { get; }

    public PricedOverhauls Overhauls { get; }

    public Account[] Accounts => _builder.Accounts;

    /// <summary>Whether it holds all of the sector's rules. If not, it is a relaxation.</summary>
    public bool IsExact => _ramps.Length == 0;

    /// <summary>Null if the sector has rules on its units' states or rates, or a unit that a set cannot describe.</summary>
    public static SmoothedForm? Of(SectorModel model)
    {
        // This form sums ramps and leaves overhauls out of its prices. On a short horizon, a linear programme can hold them all.
        if (model.RampsSingly || (model.IsShort && model.Sector.Units.Any(unit => unit.Overhaul is not null)))
        {
            return null;
        }

        var ramps = SummedRamps.Of(model);
        var brief = SummedRamps.Booked(model.Brief, ramps);
        var bought = new BoughtAsNeeded(brief, model.Purchases);
        var builder = new UnitSetBuilder(brief, bought.Prices);
        var fits = !model.Sector.Rules.SelectMany(rule => rule.Terms).Any(RuleRows.IsAboutUnit)
            && brief.Sector.Units.All(unit => builder.CanDescribe(unit) && builder.SwitchingOf(unit).FirstConflict() is null);
        return fits ? new(model, brief, ramps, bought, builder) : null;
    }

    /// <summary>The linear decisions, then each line's rates, and last the outlets' running totals and the summed ramps.</summary>
    public Offer LinearPart()
    {
        var (draft, columns) = _model.Open(null, withBatchCuts: false);
        _model.Reactors.AddFinalCuts(draft, columns);
        foreach (var line in _lines)
        {
            var barred = _builder.SwitchingOf(line).Barred;
            var entries = line.Flows
                .SelectMany(flow => _builder.AccountsOf(line, flow).Select(account => (Row: RowOf(account), Factor: flow.PerHour[1])))
                .ToArray();
            var bought = line.Flows.Where(flow => _bought.Prices.ContainsKey(flow.Commodity)).ToArray();
            foreach (var (t, hours) in line.WorkingHours(_brief.Hours).Index())
            {
                var cost = -hours * bought.Sum(flow => _bought.Prices[flow.Commodity][t] * flow.PerHour[1]);
                var column = draft.AddColumn(t, cost, 0, barred[t] ? 0 : line.MaxRate[t]);
                Array.ForEach(entries, entry => draft.Add(entry.Row + t, column, hours * entry.Factor));
            }
        }

        foreach (var outlet in _brief.Sector.Outlets)
        {
            OutletTotals.AddRunningTotal(draft, outlet, columns.FirstColumn(outlet), _brief.Hours.Length);
        }

        Array.ForEach(_ramps, sum => sum.AddTo(draft, _model.Accounts));
        RuleRows.AddTo(draft, _model.Sector, columns, _ => throw new InvalidOperationException("A rule is about a unit."));
        return draft.Build();
    }

    public Commitment StatesOf(SectorDecisions decisions) => new([.. _switched.Select(unit => decisions.Units[unit.Name].On.ToArray())])
    {
        OverhaulStarts = Array.ConvertAll(_switched, unit => decisions.Units[unit.Name].OverhaulStart),
    };

    public double[] WithWholeBatches(SolvedDispatch solved, CancellationToken cancel)
    {
        double[] values = [.. solved.Values];
        var batches = _model.Reactors.Round(_model.Accounts, _model.Columns, solved, cancel);
        _model.Reactors.Write(batches, values.AsSpan(_model.Columns.FirstBatchColumn));
        return values;
    }

    /// <param name="units">With their states fixed, and their rates on the true curves.</param>
    public SectorDecisions Decisions(SmoothedUnits units, int?[]? overhaulStarts, double[] values)
    {
        var periods = _brief.Hours.Length;
        var schedules = new Dictionary<string, UnitSchedule>();
        foreach (var (unit, smoothed) in _switched.Zip(units.Units))
        {
            var on = smoothed.States();
            schedules[unit.Name] = new(on, [.. on.Select((isOn, t) => isOn ? smoothed.Rates.Rates[t] : 0)])
            {
                OverhaulStart = overhaulStarts?[smoothed.Terms.Place],
            };
        }

        foreach (var (index, line) in _lines.Index())
        {
            var on = Array.ConvertAll(_builder.SwitchingOf(line).Barred, barred => !barred);
            schedules[line.Name] = new(on, values.AsSpan(_model.Columns.Count + index * periods, periods).ToArray());
        }

        var ordered = _brief.Sector.Units.Select(unit => schedules[unit.Name]);
        return _bought.Complete(Dispatch.Decisions(_model, ordered, _model.Columns.ReadWholeBatches(values), values));
    }

    private static bool IsLine(Unit unit) =>
        unit is { StartCost: 0, StopCost: 0, MinUpHours: 0, MinDownHours: 0, Overhaul: null } && unit.MinRate.Values.All(rate => rate == 0)
        && unit.Flows.All(flow => flow.Curve.IsProportional);

    private int RowOf(Account account) =>
        account.LimitsSurplus ? _model.Accounts.Made(account.Commodity)!.Value : _model.Accounts.Balance(account.Commodity);
}
