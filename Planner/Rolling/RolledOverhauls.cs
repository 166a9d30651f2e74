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
        foreach (var (sector, unit) in plant.Sectors.SelectMany(sector => sector.Units.Select(unit => (sector, unit))))
        {
            if (unit.Overhaul is not { } overhaul)
            {
                continue;
            }

            var name = $"{unit.Name} in {sector.Name}";
            var start = plan.Sectors[sector.Name].Units[unit.Name].OverhaulStart;
            if (!parts.Openings.TryGetValue((sector.Name, Opening.Overhaul, unit.Name), out var part))
            {
                warn($"the plug-in's overhaul of {name} begins anew; if a field of its own tells of it, bring it up to date");
            }
            else if (start >= overhaul.First && start <= overhaul.Last && start < horizon.Dropped)
            {
                var left = RolledHorizon.Left(overhaul.Hours - (horizon.Past - horizon.Old.Edge(start.Value)));
                GoOn(part, name, left, state.Units[PlantState.ItemOf(sector, unit)].On);
            }
            else if ((overhaul with { First = Math.Max(overhaul.First, horizon.Dropped) }).Spans(horizon.Old.Hours).Count > 0)
            {
                Shift(part.Node!.AsObject(), name, overhaul);
            }
            else
            {
                throw new InputException(
                    planPath, "", $"the overhaul of {name} has not begun in this plan, and its window leaves no time for it later; "
                        + $"move its {OverhaulFields.To.Key}, or take it out of the plant if it is done");
            }
        }
    }

    private static JsonObject Between(double hours, int first, int last) => new()
    {
        [OverhaulFields.Hours.Key] = hours,
        [OverhaulFields.From.Key] = first + 1,
        [OverhaulFields.To.Key] = last + 1,
    };

    // What is left stays an overhaul, and not an outage, because it still takes a crew.
    private void GoOn(FieldPart part, string name, double hoursLeft, bool runs)
    {
        if (hoursLeft > Tolerance.Hours && !runs)
        {
            part.Owner[part.Key] = Between(hoursLeft, 0, horizon.New.PeriodEnding(hoursLeft));
            return;
        }

        part.Owner.Remove(part.Key);
        if (hoursLeft > Tolerance.Hours)
        {
            warn($"{name} runs, so its overhaul counts as done, {hoursLeft:0.##} h early; if it is not, enter it again");
        }
    }

    private void Shift(JsonObject window, string name, Overhaul overhaul)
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

        if (horizon.IsRecut)
        {
            WidenToWholePeriods(window, name, overhaul);
        }
    }

    private void WidenToWholePeriods(JsonObject window, string name, Overhaul overhaul)
    {
        var (old, next) = (horizon.Old, horizon.New);
        var touched = next.Overlaps(old.Edge(overhaul.First) - horizon.Past, old.Edge(overhaul.Last + 1) - horizon.Past).ToArray();
        var whole = touched.Where(part => part.Hours == next.Hours[part.Period]).Sum(part => part.Hours);
        if (whole < overhaul.Hours - Tolerance.Hours && touched is [var (first, _), ..])
        {
            window[OverhaulFields.From.Key] = first + 1;
            window[OverhaulFields.To.Key] = touched[^1].Period + 1;
            warn($"the window for the overhaul of {name} holds too few of the new periods, "
                + $"so it is widened to {next.Stretch(first, touched[^1].Period)}");
        }
    }
}
