namespace PvcPlan.Tests.Properties;

/// <summary>
/// The optimum of a <see cref="RandomPlants.Countable"/> plant, found without a solver: every sequence of batches and states is
/// tried. The batches fix the rate of the works, which leaves the generators' rates to a search within each period.
/// </summary>
internal sealed class Enumeration
{
    private const double Slack = 1e-9;
    private const int Samples = 40, Halvings = 45;

    private readonly Plant _plant;
    private readonly Sector _shop, _power;
    private readonly Unit[] _units;
    private readonly Dictionary<(int Period, int Batches, int States), double> _periodCosts = [];

    private Enumeration(Plant plant)
    {
        (_plant, _shop, _power) = (plant, plant.Sectors[0], plant.Sectors[2]);
        _units = [plant.Sectors[1].Units.Single(), .. _power.Units];
    }

    /// <summary>Null where no plan exists.</summary>
    public static double? Optimum(Plant plant)
    {
        var enumeration = new Enumeration(plant);
        var states = enumeration._units.Select(unit => new State(unit.InitiallyOn, unit.HoursInState));
        var least = enumeration.LeastFrom(0, enumeration._shop.Stocks.Sum(stock => stock.Initial), [.. states]);
        return double.IsFinite(least) ? least : null;
    }

    private double LeastFrom(int t, double level, State[] before)
    {
        if (t == _plant.Periods)
        {
            return 0;
        }

        var least = double.PositiveInfinity;
        for (var states = 0; states < 1 << _units.Length; states++)
        {
            var steps = _units.Select((unit, u) => Step(unit, before[u], IsOn(states, u), t)).ToArray();
            for (var batches = 0; batches <= _shop.Reactors[0].Slots[t]; batches++)
            {
                var (closing, shopCost) = Deliver(t, level, batches);
                var cost = steps.Sum(step => step.Cost) + shopCost + PeriodCost(t, batches, states);
                if (double.IsFinite(cost))
                {
                    least = Math.Min(least, cost + LeastFrom(t + 1, closing, [.. steps.Select(step => step.After)]));
                }
            }
        }

        return least;
    }

    private (State After, double Cost) Step(Unit unit, State before, bool on, int t)
    {
        var barred = on ? unit.Outages.Contains(t) : unit.MustRun.Contains(t);
        var held = before.On is null ? double.PositiveInfinity : before.Hours;
        if (before.On != !on)
        {
            return (new(on, held + _plant.Hours[t]), barred ? double.PositiveInfinity : 0);
        }

        barred |= held < (on ? unit.MinDownHours : unit.MinUpHours) - Slack;
        return (new(on, _plant.Hours[t]), barred ? double.PositiveInfinity : on ? unit.StartCost : unit.StopCost);
    }

    // The penalty is the same in every period, so holding a delivery back never pays.
    private (double Closing, double Cost) Deliver(int t, double level, int batches)
    {
        var (reactor, demand, stock) = (_shop.Reactors[0], _shop.Demands[0], _shop.Stocks.SingleOrDefault());
        var left = level + batches * reactor.Charge * reactor.Yields[0].Share - demand.Amount[t];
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
            var load = _power.FixedUses[0].Amount[t] / hours - (IsOn(states, 0) ? works.Flows[1].PerHour.At(rate) : 0);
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
            : Least(rate => Dispatch(t, others, load, generated + rate) - coal.Price[t] * unit.Flows[1].PerHour.At(rate), low, high);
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

    private static bool IsOn(int states, int unit) => (states >> unit & 1) == 1;

    private readonly record struct State(bool? On, double Hours);
}
