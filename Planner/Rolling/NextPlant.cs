using PvcPlan.Diagnosis;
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
        var times = PeriodTimes.Of(plant);
        foreach (var sector in plant.Sectors)
        {
            var items = sector.Units.Select(unit => PlantState.ItemOf(sector, unit)).ToArray();
            Unit[] opened = [.. items.Zip(sector.Units, (item, unit) => Open(item, unit, state.Units[item], times))];
            var lacksCrews = sector.OverhaulsAtOnce is { } crews && new CrewCheck(opened, crews, times).Objection() is not null;
            foreach (var (item, unit) in items.Zip(opened).Where(own => own.Second.InitiallyOn == true))
            {
                FitRamps(item, lacksCrews ? StoppingBy(OverhaulStarts(unit, times).Take(1), item, unit, times) : unit, plant);
            }
        }
    }

    /// <summary>Counts a unit's present run or rest as having lasted long enough to end when a period begins.</summary>
    /// <returns>Its hours in that state.</returns>
    public double LetSwitch(ActualItem item, Unit unit, bool on, int period, PeriodTimes times)
    {
        var least = on ? unit.MinUpHours : unit.MinDownHours;
        var hours = Math.Max(0, least - times.Edge(period));
        Require(item, Opening.State).Owner[UnitFields.HoursInState.Key] = hours;
        Warn($"{item.Name} has to {(on ? "stop" : "start")} by {times.Name(period)}, "
            + $"before its {(on ? "run" : "rest")} has lasted {least} h, so its {UnitFields.HoursInState.Key} is raised");
        return hours;
    }

    /// <summary>Frees a unit's first period from its ramps.</summary>
    public void ForgetRate(ActualItem item, double rate)
    {
        var part = Require(item, Opening.Rate);
        part.Owner.Remove(part.Key);
        Warn($"no plan keeps the ramps of {item.Name} from its rate of {rate:#,0.###} {item.Unit}, "
            + $"so its {part.Key} is left out and the first period has no ramp limit");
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

    // Whatever its state allows.
    private static IEnumerable<int> OverhaulStarts(Unit unit, PeriodTimes times) =>
        (unit with { InitiallyOn = null }).PossibleOverhauls(times.Hours).Select(span => span.First);

    /// <returns>The unit in its new state.</returns>
    private Unit Open(ActualItem item, Unit unit, UnitState state, PeriodTimes times)
    {
        unit = unit with { InitiallyOn = state.On, HoursInState = state.Hours };
        var part = Require(item, Opening.State);
        part.Owner[part.Key] = state.On;
        if (double.IsFinite(state.Hours))
        {
            part.Owner[UnitFields.HoursInState.Key] = state.Hours;
        }

        if (state.On && parts.Openings.GetValueOrDefault((item.Sector, Opening.Rate, item.Name)) is { } rate)
        {
            rate.Owner[rate.Key] = state.Rate;
            unit = unit with { InitialRate = state.Rate };
        }
        else if (state.On && unit.HasRamps)
        {
            Warn($"the plug-in does not read the {UnitFields.InitialRate.Key} of {item.Name}, so its ramps begin anew");
        }

        if (state.On)
        {
            return StoppingBy(unit.Outages.Take(1).Concat(OverhaulStarts(unit, times).TakeLast(1)), item, unit, times);
        }

        var owed = unit.MinDownHours - state.Hours;
        var free = Enumerable.Range(0, times.Count).FirstOrDefault(period => times.Edge(period) >= owed - Tolerance.Hours, times.Count);
        if (unit.MustRun is [var run, ..] && run < free)
        {
            PeriodEntries.DropBefore(part with { Key = UnitFields.MustRun.Key }, times, free);
            Warn($"{item.Name} has to rest for {owed:0.##} h more, so it no longer must run in {times.Stretch(run, free - 1)}");
        }

        return unit;
    }

    // A running unit whose minimum run lets it be off in each of these periods.
    private Unit StoppingBy(IEnumerable<int> periods, ActualItem item, Unit unit, PeriodTimes times) =>
        periods.Order().ToArray() is [var first, ..] && unit.HoursInState + times.Edge(first) < unit.MinUpHours - Tolerance.Hours
            ? unit with { HoursInState = LetSwitch(item, unit, on: true, first, times) }
            : unit;

    private void FitRamps(ActualItem item, Unit unit, Plant plant)
    {
        if (unit.InitialRate is { } rate && RampCheck.Conflict(plant, item.Sector, unit) is not null
            && RampCheck.Conflict(plant, item.Sector, unit with { InitialRate = null }) is null)
        {
            ForgetRate(item, rate);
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
