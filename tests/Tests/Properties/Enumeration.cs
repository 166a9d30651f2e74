namespace PvcPlan.Tests.Properties;

/// <summary>
/// The optimum of a <see cref="RandomPlants.Countable"/> plant, found without a solver: every sequence of batches and states is
/// tried. The batches fix the rate of the works, which leaves the generators' rates to a search within each period.
/// Overhauls are fitted last, into the periods in which their units were off.
/// </summary>
internal sealed class Enumeration
{
    private const double Slack = 1e-9;
    private const int Samples = 40, Halvings = 45;

    private readonly Plant _plant;
    private readonly Sector _shop, _power;
    private readonly Unit[] _units;
    private readonly int[][] _overhauls;
    private readonly Dictionary<(int Period, int Batches, int States), double> _periodCosts = [];

    private Enumeration(Plant plant)
    {
        (_plant, _shop, _power) = (plant, plant.Sectors[0], plant.Sectors[2]);
        _units = [plant.Sectors[1].Units.Single(), .. _power.Units];
        IEnumerable<int[]> choices = [[]];
        foreach (var unit in _units)
        {
            choices = choices.SelectMany(_ => OverhaulsOf(unit), (others, own) => (int[])[.. others, own]);
        }

        _overhauls = [.. choices.Where(SuitsCrews)];
    }

    /// <summary>Null where no plan exists.</summary>
    public static double? Optimum(Plant plant)
    {
        var enumeration = new Enumeration(plant);
        var states = enumeration._units.Select(unit => new State(unit.InitiallyOn, unit.HoursInState, RanIn: 0));
        var shop = new Shop(enumeration._shop.Stocks.Sum(stock => stock.Initial), enumeration._units[0].InitialRate, Due: null);
        var least = enumeration.LeastFrom(0, shop, [.. states]);
        return double.IsFinite(least) ? least : null;
    }

    // Each is a set of periods, with a bit for each.
    private IEnumerable<int> OverhaulsOf(Unit unit) => unit.Overhaul is not var (hours, earliest, latest) ? [0] :
        from first in Enumerable.Range(earliest, latest - earliest + 1)
        from count in Enumerable.Range(1, latest - first + 1).Where(count => _plant.Hours.Skip(first).Take(count).Sum() > hours - Slack)
            .Take(1)
        select ((1 << count) - 1) << first;

    private bool SuitsCrews(int[] overhauls) =>
        !Enumerable.Range(0, _plant.Periods).Any(t => overhauls.Skip(1).Count(periods => IsOn(periods, t)) > _power.OverhaulsAtOnce);

    private double LeastFrom(int t, Shop shop, State[] before)
    {
        if (t == _plant.Periods)
        {
            var fits = _overhauls.Any(overhauls => overhauls.Zip(before).All(unit => (unit.First & unit.Second.RanIn) == 0));
            return fits ? 0 : double.PositiveInfinity;
        }

        var least = double.PositiveInfinity;
        for (var states = 0; states < 1 << _units.Length; states++)
        {
            var steps = _units.Select((unit, u) => Step(unit, before[u], IsOn(states, u), t)).ToArray();
            foreach (var (within, due) in BatchesIn(t))
            {
                var charged = within + (due is null ? 0 : 1);
                var rate = charged * _shop.Reactors[0].Charge / _plant.Hours[t];
                var (closing, shopCost) = Deliver(t, shop.Level, within + (shop.Due == t ? 1 : 0));
                var cost = steps.Sum(step => step.Cost) + shopCost + PeriodCost(t, charged, states);
                if (double.IsFinite(cost) && KeepsRamps(t, before[0].On, shop.Rate, IsOn(states, 0), rate))
                {
                    var after = new Shop(closing, rate, due ?? shop.Due);
                    least = Math.Min(least, cost + LeastFrom(t + 1, after, [.. steps.Select(step => step.After)]));
                }
            }
        }

        return least;
    }

    private IEnumerable<(int Within, int? Due)> BatchesIn(int t) =>
        from within in Enumerable.Range(0, (int)_shop.Reactors[0].Slots[t] + 1)
        from due in _shop.Reactors[0].Crossings.Where(slot => slot.First == t).Select(slot => (int?)slot.Last).Prepend(null)
        select (within, due);

    // A comparison with a rate that is not known is false, and so breaks nothing.
    private bool KeepsRamps(int t, bool? wasOn, double? before, bool on, double rate)
    {
        var (works, hours) = (_units[0], _plant.Hours[t]);
        var hoursBefore = t == 0 ? _plant.HoursBefore ?? hours : _plant.Hours[t - 1];
        static double Beyond(double ramp, double length) => length > 1 ? ramp * (length - 1) / 2 : 0;
        var excess = (wasOn, on) switch
        {
            (true, true) when rate > before => rate - before - works.RampUp * (hours + hoursBefore) / 2,
            (true, true) => before - rate - works.RampDown * (hours + hoursBefore) / 2,
            (false, true) => rate - works.StartRate - Beyond(works.RampUp, hours),
            (true, false) => before - works.StopRate - Beyond(works.RampDown, hoursBefore),
            _ => 0,
        };
        return !(excess > Slack);
    }

    private (State After, double Cost) Step(Unit unit, State before, bool on, int t)
    {
        var barred = on ? unit.Outages.Contains(t) : unit.MustRun.Contains(t);
        var held = before.On is null ? double.PositiveInfinity : before.Hours;
        var ranIn = before.RanIn | (on ? 1 << t : 0);
        if (before.On != !on)
        {
            return (new(on, held + _plant.Hours[t], ranIn), barred ? double.PositiveInfinity : 0);
        }

        barred |= held < (on ? unit.MinDownHours : unit.MinUpHours) - Slack;
        return (new(on, _plant.Hours[t], ranIn), barred ? double.PositiveInfinity : on ? unit.StartCost : unit.StopCost);
    }

    // The penalty is the same in every period, so holding a delivery back never pays.
    private (double Closing, double Cost) Deliver(int t, double level, int batches)
    {
        var (reactor, demand, stock) = (_shop.Reactors[0], _shop.Demands[0], _shop.Stocks.SingleOrDefault());
        var made = batches * reactor.Charge * reactor.Yields[0].Share - _shop.FixedUses.Sum(use => use.Amount[t]);
        var left = level + made - demand.Amount[t];
        return left <= 0 ? (0, -left * demand.ShortagePenalty[t])
            : left > (stock?.Max[t] ?? 0) + Slack ? (0, double.PositiveInfinity)
            : (left, left * (stock?.HoldingCostPerWeek ?? 0) * _plant.Hours[t] / 168);
    }

    private double PeriodCost(int t, int batches, int states)
    {
        if (!_periodCosts.TryGetValue((t, batches, states), out var cost))
        {
            var (works, hours) = (_units[0], _plant.Hours[t]);
            var rate = batches * _shop.Reactors[0].Charge / hours;
            var fits = IsOn(states, 0) ? rate >= works.MinRate[t] - Slack && rate <= works.MaxRate[t] + Slack : batches == 0;
            var load = _power.FixedUses[0].Amount[t] / hours - (IsOn(states, 0) ? works.Flows[1].At(rate) : 0);
            Unit[] running = [.. _units.Where((_, u) => u > 0 && IsOn(states, u))];
            _periodCosts[(t, batches, states)] = cost = fits ? hours * Dispatch(t, running, load, 0) : double.PositiveInfinity;
        }

        return cost;
    }

    // The hourly cost of meeting the load with the grid and these generators, once the others have generated their part.
    private double Dispatch(int t, Unit[] running, double load, double generated)
    {
        var (coal, grid, spills) = (_power.Purchases[0], _power.Purchases[1], !_power.Surplus.IsEmpty);
        var gridLimit = grid.Max[t] / _plant.Hours[t];
        if (running is not [var unit, .. var others])
        {
            var (least, most) = (Math.Max(0, load - generated), Math.Min(gridLimit, spills ? load : load - generated));
            return least > most + Slack ? double.PositiveInfinity : grid.Price[t] * (grid.Price[t] < 0 ? most : least);
        }

        var low = Math.Max(unit.MinRate[t], load - generated - gridLimit - others.Sum(other => other.MaxRate[t]));
        var high = Math.Min(unit.MaxRate[t], spills ? double.PositiveInfinity : load - generated - others.Sum(other => other.MinRate[t]));
        return low > high + Slack
            ? double.PositiveInfinity
            : Least(rate => Dispatch(t, others, load, generated + rate) - coal.Price[t] * unit.Flows[1].At(rate), low, high);
    }

    // Samples the range, and closes in on every sample that is no worse than its neighbours.
    private static double Least(Func<double, double> cost, double low, double high)
    {
        var spacing = Math.Max(0, high - low) / Samples;
        var values = Enumerable.Range(0, spacing == 0 ? 1 : Samples + 1).Select(i => cost(low + i * spacing)).ToArray();
        var least = values.Min();
        for (var i = 0; i < values.Length && spacing > 0; i++)
        {
            if ((i == 0 || values[i] < values[i - 1]) && (i == Samples || values[i] <= values[i + 1]))
            {
                var best = (Value: values[i], At: low + i * spacing);
                for (var halving = 1; halving <= Halvings; halving++)
                {
                    var step = Math.ScaleB(spacing, -halving);
                    var (left, right) = (Math.Max(low, best.At - step), Math.Min(high, best.At + step));
                    best = new[] { best, (cost(left), left), (cost(right), right) }.Min();
                }

                least = Math.Min(least, best.Value);
            }
        }

        return least;
    }

    private static bool IsOn(int bits, int place) => (bits >> place & 1) == 1;

    private readonly record struct State(bool? On, double Hours, int RanIn);

    /// <summary>The stock, the last rate of the works, and the period in which the latest carried batch ends.</summary>
    private readonly record struct Shop(double Level, double? Rate, int? Due);
}
