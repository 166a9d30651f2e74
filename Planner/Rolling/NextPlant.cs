using PvcPlan.Loading;
using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Actuals;
using PvcPlan.Tables.Format;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>The next plant's JSON, already on its new periods, while its opening state is set.</summary>
/// <param name="document">The JSON.</param>
/// <param name="kinds">The kinds of its sectors.</param>
/// <param name="parts">Where its units and stocks stand.</param>
/// <param name="notice">Hears of each rule that gives way to a fact.</param>
internal sealed class NextPlant(PlantDocument document, IReadOnlyList<ISectorKind> kinds, PlantParts parts, Action<string> notice)
{
    public PlantDocument Document => document;

    public Plant Read() => PlantLoader.Validate(document, kinds);

    public void Open(PlantState state)
    {
        // The old states may contradict the new periods, which must be read before the new states can be fitted to them.
        foreach (var (_, part) in parts.Openings.Where(opening => opening.Key.Kind is Opening.State or Opening.Rate))
        {
            part.Owner.Remove(part.Key);
            part.Owner.Remove(UnitFields.HoursInState.Key);
        }

        foreach (var (item, level) in state.Levels)
        {
            var part = Require(item, item.Kind);
            part.Owner[part.Key] = level;
        }

        foreach (var (outlet, left) in state.Totals)
        {
            var part = parts.Openings.GetValueOrDefault(outlet) ?? throw Unreadable(outlet.Sector, outlet.Commodity, "Fields.Outlets");
            part.Owner[part.Key] = left;
        }

        foreach (var ((sector, commodity), perHour) in state.Purchases)
        {
            if (parts.Openings.GetValueOrDefault((sector, Opening.Purchase, commodity)) is { } part)
            {
                part.Owner[part.Key] = perHour;
            }
        }

        var plant = Read();
        foreach (var (sector, unit) in plant.Sectors.SelectMany(sector => sector.Units.Select(unit => (sector, unit))))
        {
            var item = PlantState.ItemOf(sector, unit);
            Open(item, unit, state.Units[item], PeriodTimes.Of(plant));
        }
    }

    /// <summary>Counts a unit's present run or rest as having lasted long enough to end when a period begins.</summary>
    public void LetSwitch(ActualItem item, Unit unit, bool on, int period, PeriodTimes times)
    {
        var least = on ? unit.MinUpHours : unit.MinDownHours;
        Require(item, Opening.State).Owner[UnitFields.HoursInState.Key] = Math.Max(0, least - times.Edge(period));
        Warn($"{item.Name} has to {(on ? "stop" : "start")} by {times.Name(period)}, "
            + $"before its {(on ? "run" : "rest")} has lasted {least} h, so its {UnitFields.HoursInState.Key} is raised");
    }

    /// <summary>Gives a stock other limits.</summary>
    public void SetLimits(ActualItem item, Stock old, double[] min, double[] max)
    {
        var stock = Require(item, Opening.Level).Owner;
        if (max.Where((limit, period) => limit != old.Max[period]).Any())
        {
            stock[StockFields.Max.Key] = JsonNodes.ListOf(max);
        }

        // The last period's minimum holds the closing stock too, which moves on with the horizon's end and so stays apart.
        var given = new PlantParts();
        PlantLoader.Validate(document, kinds, given);
        var own = given.Series.Find(part => part.Owner == stock && part.Key == StockFields.Min.Key)?.Values
            ?? stock[StockFields.Min.Key].AsNumber() ?? 0;
        if (min.Where((limit, period) => limit < own[period]).Any())
        {
            stock[StockFields.Min.Key] = JsonNodes.ListOf([.. min.Select((limit, period) => Math.Min(limit, own[period]))]);
        }

        if (min[^1] < stock[StockFields.FinalMin.Key].AsNumber())
        {
            stock[StockFields.FinalMin.Key] = min[^1];
        }
    }

    public void Warn(string line) => notice($"warning: {document.Source.File}: {line}");

    private void Open(ActualItem item, Unit unit, UnitState state, PeriodTimes times)
    {
        var part = Require(item, Opening.State);
        part.Owner[part.Key] = state.On;
        if (double.IsFinite(state.Hours))
        {
            part.Owner[UnitFields.HoursInState.Key] = state.Hours;
        }

        if (state.On && parts.Openings.GetValueOrDefault((item.Sector, Opening.Rate, item.Name)) is { } rate)
        {
            rate.Owner[rate.Key] = state.Rate;
        }

        var owed = (state.On ? unit.MinUpHours : unit.MinDownHours) - state.Hours;
        var free = Enumerable.Range(0, times.Count).FirstOrDefault(period => times.Edge(period) >= owed - Tolerance.Hours, times.Count);
        if (state.On && unit.Outages is [var outage, ..] && outage < free)
        {
            LetSwitch(item, unit, on: true, outage, times);
        }
        else if (!state.On && unit.MustRun is [var run, ..] && run < free)
        {
            PeriodEntries.DropBefore(part with { Key = UnitFields.MustRun.Key }, times, free);
            Warn($"{item.Name} has to rest for {owed:0.##} h more, so it no longer must run in {times.Stretch(run, free - 1)}");
        }
    }

    private FieldPart Require(ActualItem item, Opening kind) =>
        parts.Openings.GetValueOrDefault((item.Sector, kind, item.IsUnit ? item.Name : item.Commodity))
        ?? throw Unreadable(item.Sector, item.Name, kind switch
        {
            Opening.Level => "Fields.Stock",
            Opening.Backlog => "Fields.DemandWithTerms",
            Opening.Peak => "a built-in reader",
            _ => "Fields.Unit",
        });

    private static InputException Unreadable(string sector, string name, string reader) =>
        new("", $"sector {sector}", $"its plug-in does not read {name} with {reader}, so there is no field to carry its state");
}
