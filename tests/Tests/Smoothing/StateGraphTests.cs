using PvcPlan.Agents.Subproblems.Smoothed;
using PvcPlan.Protocol;
using PvcPlan.Tests.Integrated;

namespace PvcPlan.Tests.Smoothing;

/// <summary>A unit's graph and its windows, beside every series of states and the rules read directly.</summary>
public sealed class StateGraphTests
{
    private const double Precision = 1e-7;

    [Fact]
    public void The_minimum_is_that_of_all_lawful_states_that_take_the_branches()
    {
        foreach (var (random, unit, rules) in Cases())
        {
            var (graph, running) = (new StateGraph(rules), Running(random));
            var branch = new Branch(0, random.Dice.Whole(0, random.Periods - 1), random.Dice.Chance(0.5));
            graph.Require([branch]);
            var best = AllStates(random.Periods).Where(on => on[branch.Period] == branch.On).Min(on => CostOf(random, unit, running, on));

            var minimum = graph.Minimum(SoFar(running));

            Assert.Equal(best, StateGraph.IsOpen(minimum) ? minimum : double.PositiveInfinity, Precision);
        }
    }

    [Fact]
    public void Rounded_states_are_lawful_and_their_fees_are_their_switching_costs()
    {
        foreach (var (random, unit, rules) in Cases())
        {
            var (graph, states) = (new StateGraph(rules), Rounded(random, rules));

            var fees = graph.FeesOf(Array.ConvertAll(states, on => on ? 1.0 : 0));

            Assert.Equal(CostOf(random, unit, new double[random.Periods], states), fees, Precision);
        }
    }

    [Fact]
    public void A_unit_that_is_a_third_on_runs_for_a_third_of_the_time()
    {
        var always = Enumerable.Range(0, 90).Select(t => Math.Min(90, t + 10)).ToArray();
        var graph = new StateGraph(new([1, 1], [always, always], [new bool[90], new bool[90]], [0, 0], [0, 0]));
        double[] shares = [.. Enumerable.Repeat(1.0 / 3, 90)];

        NearStates.Round(graph, new double[91], shares, weight: 1);

        Assert.InRange(shares.Sum(), 27, 33);
    }

    [Fact]
    public void Priced_windows_add_up_to_the_minimum_at_their_own_costs_and_to_no_more_at_any_others()
    {
        foreach (var (random, unit, rules) in Cases())
        {
            var (own, other, runs) = (Running(random), Running(random), random.Windows());
            double Least(double[] running) => AllStates(random.Periods).Min(on => CostOf(random, unit, running, on));

            var windows = WindowBorders.Priced(rules, new(rules), SoFar(own), runs);

            double Sum(double[] running) =>
                windows.Zip(runs, (window, run) => new StateGraph(window).Minimum(SoFar(running[run.From..run.To]))).Sum();
            Assert.Equal(Least(own), Sum(own), Precision);
            Assert.True(Sum(other) <= Least(other) + Precision);
        }
    }

    [Fact]
    public void Pinned_windows_may_all_change_at_once_and_their_fees_add_up_to_the_switching_costs()
    {
        var changed = 0;
        foreach (var (random, unit, rules) in Cases())
        {
            var (before, runs) = (Rounded(random, rules), random.Windows());

            var windows = WindowBorders.Pinned(rules, before, runs);

            var parts = Array.ConvertAll(windows, window => Rounded(random, window));
            double Fees(IEnumerable<bool[]> each) =>
                windows.Zip(each, (window, on) => new StateGraph(window).FeesOf([.. on.Select(state => state ? 1.0 : 0)])).Sum();
            bool[] after = [.. parts.SelectMany(part => part)];
            Assert.Equal(CostOf(random, unit, new double[random.Periods], after), Fees(parts), Precision);
            var unchanged = runs.Select(run => before[run.From..run.To]);
            Assert.Equal(CostOf(random, unit, new double[random.Periods], before), Fees(unchanged), Precision);
            changed += after.SequenceEqual(before) ? 0 : 1;
        }

        Assert.True(changed > 50);
    }

    private static IEnumerable<(RandomUnits Random, Unit Unit, StateRules Rules)> Cases() =>
        from seed in Enumerable.Range(1, 150)
        let random = new RandomUnits(seed, mostPeriods: 8)
        from terms in random.Set.Kinds.SelectMany(kind => kind.Units)
        select (random, random.Units[terms.Place], terms.States);

    private static double[] Running(RandomUnits random) => [.. random.Dice.Hours.Select(_ => random.Dice.Between(-200, 200))];

    private static double[] SoFar(double[] running) => [.. Enumerable.Range(0, running.Length + 1).Select(t => running.Take(t).Sum())];

    private static IEnumerable<bool[]> AllStates(int periods) =>
        Enumerable.Range(0, 1 << periods).Select(bits => Enumerable.Range(0, periods).Select(t => (bits >> t & 1) == 1).ToArray());

    private static double CostOf(RandomUnits random, Unit unit, double[] running, bool[] on) =>
        SwitchingTests.CostOf(unit, [.. random.Dice.Hours], running, t => on[t]);

    private static bool[] Rounded(RandomUnits random, StateRules rules)
    {
        var graph = new StateGraph(rules);
        double[] shares = [.. Enumerable.Range(0, graph.Periods).Select(_ => random.Dice.Between(0, 1))];
        NearStates.Round(graph, SoFar(Running(random)[..graph.Periods]), shares, random.Dice.Pick(0, 20));
        return Array.ConvertAll(shares, share => share == 1);
    }
}
