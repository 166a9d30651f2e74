using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>Takes the overhauls that are done out of the next plant, and moves the others onto its periods.</summary>
/// <param name="parts">Where they stand.</param>
/// <param name="horizon">The old and the new periods.</param>
/// <param name="warn">Hears of each overhaul that gives way.</param>
internal sealed class RolledOverhauls(PlantParts parts, RolledHorizon horizon, Action<string> warn)
{
    /// <param name="plant">The old plant.</param>
    /// <param name="plan">Its plan.</param>
    /// <param name="state">The state in which the next plant begins.</param>
    /// <param name="planPath">For messages.</param>
    /// <exception cref="InputException">An overhaul has not begun, and no longer can.</exception>
    public void Roll(Plant plant, Decisions plan, PlantState state, string planPath)
    {
        foreach (var sector in plant.Sectors)
        {
            Dictionary<string, JsonObject> toCome = [];
            List<Unit> left = [];
            foreach (var unit in sector.Units.Where(unit => unit.Overhaul is not null))
            {
                var (overhaul, name) = (unit.Overhaul!, NameOf(sector, unit));
                var start = plan.Sectors[sector.Name].Units[unit.Name].OverhaulStart;
                if (!parts.Openings.TryGetValue((sector.Name, Opening.Overhaul, unit.Name), out var part))
                {
                    warn($"the plug-in's overhaul of {name} begins anew; if a field of its own tells of it, bring it up to date");
                }
                else if (start >= overhaul.First && start <= overhaul.Last && start < horizon.Dropped)
                {
                    var hours = RolledHorizon.Left(overhaul.Hours - (horizon.Past - horizon.Old.Edge(start.Value)));
                    left.Add(Bare(unit, GoOn(part, name, hours, state.Units[PlantState.ItemOf(sector, unit)].On)));
                }
                else
                {
                    RequireTime(overhaul, name, planPath);
                    toCome[unit.Name] = part.Node!.AsObject();
                    Shift(toCome[unit.Name], overhaul);
                    left.Add(Bare(unit, OnNewPeriods(overhaul, onlyWhole: true)));
                }
            }

            if (horizon.IsRecut)
            {
                WidenWhereNeeded(sector, toCome, left);
            }
        }
    }

    private static string NameOf(Sector sector, Unit unit) => $"{unit.Name} in {sector.Name}";

    // Its other rules count in the old periods.
    private static Unit Bare(Unit unit, Overhaul? overhaul) => unit with { Overhaul = overhaul, InitiallyOn = null, MustRun = [] };

    private static void SetWindow(JsonObject window, Overhaul overhaul)
    {
        window[OverhaulFields.From.Key] = overhaul.First + 1;
        window[OverhaulFields.To.Key] = overhaul.Last + 1;
    }

    private void RequireTime(Overhaul overhaul, string name, string planPath)
    {
        if ((overhaul with { First = Math.Max(overhaul.First, horizon.Dropped) }).Spans(horizon.Old.Hours).Count == 0)
        {
            throw new InputException(
                planPath, "", $"the overhaul of {name} has not begun in this plan, and its window leaves no time for it later; "
                    + $"move its {OverhaulFields.To.Key}, or take it out of the plant if it is done");
        }
    }

    // What is left stays an overhaul, and not an outage, because it still takes a crew.
    private Overhaul? GoOn(FieldPart part, string name, double hoursLeft, bool runs)
    {
        if (hoursLeft > Tolerance.Hours && !runs)
        {
            var rest = new Overhaul(hoursLeft, 0, horizon.New.PeriodEnding(hoursLeft));
            part.Node![OverhaulFields.Hours.Key] = hoursLeft;
            SetWindow(part.Node.AsObject(), rest);
            return rest;
        }

        part.Owner.Remove(part.Key);
        if (hoursLeft > Tolerance.Hours)
        {
            warn($"{name} runs, so its overhaul counts as done, {hoursLeft:0.##} h early; if it is not, enter it again");
        }

        return null;
    }

    private void Shift(JsonObject window, Overhaul overhaul)
    {
        var (from, to) = (OverhaulFields.From.Key, OverhaulFields.To.Key);
        if (overhaul.First < horizon.Dropped)
        {
            window.Remove(from);
        }
        else if (window[from] is { } earliest)
        {
            window[from] = PeriodEntries.Start(earliest, horizon);
        }

        // An end that moved on with the horizon would let every new plan put the work off again.
        if ((window[to] ?? (horizon.FirstAdded is null ? null : overhaul.Last + 1)) is { } latest)
        {
            window[to] = PeriodEntries.End(latest, horizon);
        }
    }

    // The window is empty if it holds no such period.
    private Overhaul OnNewPeriods(Overhaul overhaul, bool onlyWhole)
    {
        var (old, next) = (horizon.Old, horizon.New);
        int[] periods =
        [
            .. from part in next.Overlaps(old.Edge(overhaul.First) - horizon.Past, old.Edge(overhaul.Last + 1) - horizon.Past)
               where !onlyWhole || part.Hours == next.Hours[part.Period]
               select part.Period,
        ];
        return overhaul with { First = periods.FirstOrDefault(), Last = periods.LastOrDefault(-1) };
    }

    // Steps that are laid anew may straddle the ends of a window, and only whole ones count.
    private void WidenWhereNeeded(Sector sector, Dictionary<string, JsonObject> toCome, List<Unit> left)
    {
        var next = horizon.New;
        Unit Widened(Unit unit)
        {
            var wide = OnNewPeriods(sector.Units.First(own => own.Name == unit.Name).Overhaul!, onlyWhole: false);
            if (!toCome.TryGetValue(unit.Name, out var window) || wide == unit.Overhaul)
            {
                return unit;
            }

            SetWindow(window, wide);
            warn($"the window for the overhaul of {NameOf(sector, unit)} holds too few of the new periods, "
                + $"so it is widened to {next.Stretch(wide.First, wide.Last)}");
            return unit with { Overhaul = wide };
        }

        left = left.ConvertAll(unit => unit.Overhaul?.Spans(next.Hours).Count == 0 ? Widened(unit) : unit);
        if (sector.OverhaulsAtOnce is { } crews && new CrewCheck(left, crews, next).Objection() is not null)
        {
            left.ForEach(unit => Widened(unit));
        }
    }
}
