using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Integrated;

public sealed class SwitchingTests
{
    [Fact]
    public void A_rest_that_is_too_short_is_run_through_but_the_horizon_may_cut_one_short()
    {
        var unit = new Unit("furnace", "carbide", 1, 2, []) { InitiallyOn = true, MinDownHours = 2, StopCost = 1 };
        var states = new bool[5];

        var cost = SwitchingOf(unit, [1, 1, 1, 1, 1]).Cheapest([-10, 4, -10, -10, 4], states);

        Assert.Equal([true, true, true, true, false], states);
        Assert.Equal(-25, cost);
    }

    [Fact]
    public void A_run_that_must_go_on_into_an_outage_is_a_conflict_in_that_period()
    {
        var unit = new Unit("furnace", "carbide", 1, 2, []) { InitiallyOn = false, MinUpHours = 3, MustRun = [0], Outages = [2] };

        Assert.Equal(2, SwitchingOf(unit, [1, 1, 1, 1]).FirstConflict());
        Assert.Null(SwitchingOf(unit, [2, 1, 1, 1]).FirstConflict());
    }

    [Fact]
    public void The_cheapest_states_are_the_best_of_all_lawful_ones()
    {
        foreach (var seed in Enumerable.Range(1, 500))
        {
            var dice = new Dice(seed, mostPeriods: 7);
            var (unit, hours) = (dice.Unit("unit", "product", 5), dice.Hours.ToArray());
            var (running, states) = (Array.ConvertAll(hours, _ => dice.Between(-100, 100)), new bool[hours.Length]);
            var best = Enumerable.Range(0, 1 << hours.Length).Min(bits => CostOf(unit, hours, running, t => (bits >> t & 1) == 1));

            var cost = SwitchingOf(unit, hours).Cheapest(running, states);

            Assert.Equal(best, cost, 1e-9);
            Assert.Equal(best, CostOf(unit, hours, running, t => states[t]), 1e-9);
        }
    }

    [Fact]
    public void The_cheapest_states_with_an_overhaul_are_the_best_of_all_that_rest_through_one_of_its_dates()
    {
        foreach (var seed in Enumerable.Range(1, 300))
        {
            var dice = new Dice(seed, mostPeriods: 7);
            var hours = dice.Hours.ToArray();
            var overhaul = new Overhaul(dice.Between(0.2, 1) * hours[^1], dice.Whole(0, hours.Length - 1), hours.Length - 1);
            var unit = dice.Unit("unit", "product", 5) with { Overhaul = overhaul };
            var (running, spans) = (Array.ConvertAll(hours, _ => dice.Between(-100, 100)), overhaul.Spans(hours));
            double[] fees = [.. spans.Select(_ => dice.Between(0, 50))];
            double Total(Func<int, bool> isOn) => CostOf(unit, hours, running, isOn) + spans.Zip(fees)
                .Min(own => Enumerable.Range(own.First.First, own.First.Last + 1 - own.First.First).Any(isOn) ? 1 / 0.0 : own.Second);
            var best = Enumerable.Range(0, 1 << hours.Length).Min(bits => Total(t => (bits >> t & 1) == 1));
            var states = new bool[hours.Length];

            var cost = SwitchingOf(unit, hours).Cheapest(running, states, overhaulCosts: fees);

            Assert.Equal(best, cost, 1e-9);
            Assert.Equal(best, Total(t => states[t]), 1e-9);
        }
    }

    private static Switching SwitchingOf(Unit unit, double[] hours) => new(unit, hours, least => Switching.HoldEnds(hours, least));

    internal static double CostOf(Unit unit, double[] hours, double[] running, Func<int, bool> isOn)
    {
        var (cost, before, held) =
            (0.0, unit.InitiallyOn ?? isOn(0), unit.InitiallyOn is null ? double.PositiveInfinity : unit.HoursInState);
        for (var t = 0; t < hours.Length; t++)
        {
            var on = isOn(t);
            if ((on ? unit.Outages : unit.MustRun).Contains(t) || (on != before && held < (before ? unit.MinUpHours : unit.MinDownHours)))
            {
                return double.PositiveInfinity;
            }

            cost += (on ? running[t] : 0) + (on == before ? 0 : on ? unit.StartCost : unit.StopCost);
            (before, held) = (on, (on == before ? held : 0) + hours[t]);
        }

        return cost;
    }
}
