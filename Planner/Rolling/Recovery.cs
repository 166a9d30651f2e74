using PvcPlan.Tables.Actuals;
using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan.Rolling;

/// <summary>Plans a plant to a gap.</summary>
/// <exception cref="NoPlanExistsException">It has no plan.</exception>
/// <exception cref="PlanNotFoundException">None was found in time.</exception>
internal delegate Task<Plan> TrialPlanning(Plant plant, double gap);

/// <summary>
/// Sees to it that a plant which starts from actuals has a plan. Its limits stay if they can be kept. Otherwise they give way in the
/// periods in which a trial plan, which pays dearly for that, cannot keep them.
/// </summary>
internal sealed class Recovery(NextPlant next, Corrections corrections, TrialPlanning plan, Action<string> notice)
{
    public static readonly TimeSpan TrialTime = TimeSpan.FromSeconds(30);

    private const double AnyPlan = 0.99, NearlyLeast = 0.001;

    // A minimum at just the trial's level would leave that one plan to be found again.
    private const double ShareOfLevel = 0.9;

    public async Task EnsurePlanAsync()
    {
        var plant = next.Read();
        TellOfCounts(plant);
        if ((await TryAsync(plant, AnyPlan).ConfigureAwait(false)).Failure is not { } failure)
        {
            return;
        }

        foreach (var soft in Concessions(plant))
        {
            if ((await TryAsync(soft, NearlyLeast).ConfigureAwait(false)).Plan is { } trial)
            {
                GiveWay(plant, trial.Decisions);
                return;
            }
        }

        next.Warn($"no plan was found from these actuals, even with wider stock limits. {failure.Message.ReplaceLineEndings(" ")}");
    }

    private static bool Jumps(Unit unit, double from, UnitSchedule schedule, Plant plant)
    {
        var (to, step) = (schedule.Rate[0], plant.HoursOfStep(0));
        return schedule.On[0]
            ? Ledger.Breach(to, from - unit.RampDown * step, from + unit.RampUp * step, Ledger.Slack(to)) is not null
            : from > unit.MostAtStop(plant.HoursPreceding(0)) + Ledger.Slack(from);
    }

    // Units that the actuals name give way before the others, and minimum times before ramps.
    private IEnumerable<Plant> Concessions(Plant plant)
    {
        var hasRamps = plant.Sectors.Any(sector => sector.Units.Any(unit => unit.HasRamps));
        yield return SoftLimits.Of(plant, _ => false, _ => false);
        yield return SoftLimits.Of(plant, corrections.Switched.Contains, _ => false);
        if (hasRamps)
        {
            yield return SoftLimits.Of(plant, corrections.Switched.Contains, corrections.OffRate.Contains);
        }

        yield return SoftLimits.Of(plant, _ => true, corrections.OffRate.Contains);
        if (hasRamps)
        {
            yield return SoftLimits.Of(plant, _ => true, _ => true);
        }
    }

    private async Task<(Plan? Plan, Exception? Failure)> TryAsync(Plant plant, double gap)
    {
        try
        {
            return (await plan(plant, gap).ConfigureAwait(false), null);
        }
        catch (Exception failure) when (failure is NoPlanExistsException or PlanNotFoundException)
        {
            return (null, failure);
        }
    }

    private void TellOfCounts(Plant plant)
    {
        foreach (var (item, count, _, place) in corrections.Counts)
        {
            var stock = plant.Sectors.First(sector => sector.Name == item.Sector).Stocks.First(stock => stock.Commodity == item.Name);
            if (Ledger.Breach(count, stock.Min[0], stock.Max[0], Ledger.Slack(count)) is { } cause)
            {
                notice(place.Warning(
                    $"the count of {corrections.NameOf(item)} is taken, although it lies outside the stock's limits: {cause}"));
            }
        }
    }

    private void GiveWay(Plant plant, Decisions trial)
    {
        var times = PeriodTimes.Of(plant);
        foreach (var sector in plant.Sectors)
        {
            var decided = trial.Sectors[sector.Name];
            foreach (var stock in sector.Stocks)
            {
                Widen(PlantState.ItemOf(sector, stock), stock, decided.Stocks[stock.Commodity], times);
            }

            foreach (var unit in sector.Units)
            {
                var on = unit.InitiallyOn!.Value;
                var period = decided.Units[unit.Name].On.TakeWhile(state => state == on).Count();
                var least = on ? unit.MinUpHours : unit.MinDownHours;
                if (period < times.Count && unit.HoursInState + times.Edge(period) < least - Tolerance.Hours)
                {
                    next.LetSwitch(PlantState.ItemOf(sector, unit), unit, on, period, times);
                }

                if (unit.InitialRate is { } rate && Jumps(unit, rate, decided.Units[unit.Name], plant))
                {
                    next.ForgetRate(PlantState.ItemOf(sector, unit), rate);
                }
            }
        }
    }

    private void Widen(ActualItem item, Stock stock, IReadOnlyList<double> levels, PeriodTimes times)
    {
        int[] low = [.. Enumerable.Range(0, times.Count).Where(t => levels[t] < stock.Min[t] - Ledger.Slack(levels[t]))];
        int[] high = [.. Enumerable.Range(0, times.Count).Where(t => levels[t] > stock.Max[t] + Ledger.Slack(levels[t]))];
        if (low.Length + high.Length == 0)
        {
            return;
        }

        double[] min = [.. levels.Select((_, period) => stock.Min[period])], max = [.. levels.Select((_, period) => stock.Max[period])];
        Array.ForEach(low, period => min[period] = Math.Round(ShareOfLevel * levels[period], 2, MidpointRounding.ToZero));
        Array.ForEach(high, period => max[period] = stock.Initial);
        next.SetLimits(item, stock, min, max);
        if (low.Length > 0)
        {
            next.Warn($"no plan keeps the minimum of {corrections.NameOf(item)} in {times.List(low)}, so there it is lowered, "
                + $"to {low.Min(period => min[period]):#,0.##} {item.Unit} at the least");
        }

        if (high.Length > 0)
        {
            next.Warn($"no plan keeps the maximum of {corrections.NameOf(item)} in {times.List(high)}, so there it is raised to the count");
        }
    }
}
