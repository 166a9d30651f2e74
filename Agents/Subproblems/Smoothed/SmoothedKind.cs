using System.Runtime.CompilerServices;
using PvcPlan.Protocol;
using PvcPlan.Solving.Newton;
using static PvcPlan.Agents.Subproblems.Smoothed.KindSums;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// Stands between the accounts and the units of one kind: turns prices into their three costs, and their amounts into flows.
/// </summary>
internal sealed class SmoothedKind
{
    private readonly double[] _hours;
    private readonly KindSums _sums;
    private readonly FlowBlock _block;

    // Each pair of its flows, with that pair's place in the block.
    private readonly (double[] First, double[] Second, int Place)[] _pairs;

    public SmoothedKind(UnitKind kind, FlowBlock block)
    {
        Kind = kind;
        _hours = kind.Hours;
        _block = block;
        var graphs = Array.ConvertAll(kind.Units, unit => new StateGraph(unit.States));
        _sums = new(_hours.Length, graphs.Max(graph => graph.NodeCount));
        Units =
            [.. kind.Units.Zip(graphs, (unit, graph) => new SmoothedUnit(unit, graph, _sums) { IsProductBought = kind.IsProductBought })];
        _pairs =
        [
            .. from first in kind.Flows
               from second in kind.Flows
               where first.Account <= second.Account
               select (first.Multiples, second.Multiples, Array.IndexOf(block.Pairs, new(first.Account, second.Account))),
        ];
    }

    public UnitKind Kind { get; }

    public SmoothedUnit[] Units { get; }

    /// <summary>Takes the block's prices.</summary>
    public void Price()
    {
        for (var part = 0; part < Parts; part++)
        {
            Kind.Costs[part].CopyTo(_sums.Costs[part], 0);
        }

        ToCosts(_block.Prices, _sums.Costs);
    }

    /// <summary>Adds its flows and slopes to the block, and returns its smoothed minimum.</summary>
    public double Answer(Softness softness, bool onTrueCurves)
    {
        Price();
        Clear(_sums.Amounts);
        Clear(_sums.RateSlopes);
        Clear(_sums.StateSlopes);
        var value = 0.0;
        foreach (var unit in Units)
        {
            value += unit.Answer(softness, onTrueCurves);
        }

        ToFlows(_sums.Amounts, _block.Flows);
        foreach (var (first, second, place) in _pairs)
        {
            AddSlopes(first, second, _block.Slopes.AsSpan(place * _hours.Length, _hours.Length));
        }

        return value;
    }

    /// <summary>Adds its response to the block's step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Respond()
    {
        var (costs, amounts, slopes) = (_sums.CostSteps, _sums.AmountSteps, _sums.RateSlopes);
        Clear(costs);
        ToCosts(_block.Step, costs);
        Array.Clear(amounts[On]);
        for (var t = 0; t < _hours.Length; t += Lanes.Width)
        {
            amounts[Rate].Put(t, -(slopes[0].At(t) * costs[Rate].At(t) + slopes[1].At(t) * costs[Use].At(t)));
            amounts[Use].Put(t, -(slopes[1].At(t) * costs[Rate].At(t) + slopes[2].At(t) * costs[Use].At(t)));
        }

        foreach (var unit in Units)
        {
            if (unit.Responds)
            {
                unit.Respond();
            }
        }

        ToFlows(amounts, _block.Response);
    }

    private static void Clear(double[][] arrays)
    {
        foreach (var array in arrays)
        {
            Array.Clear(array);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToCosts(double[] prices, double[][] costs)
    {
        for (var part = 0; part < Parts; part++)
        {
            var cost = costs[part].AsSpan(0, _hours.Length);
            foreach (var (account, multiples) in Kind.Flows)
            {
                AddTimes(cost, -multiples[part], prices.AsSpan(account * cost.Length));
            }

            for (var t = 0; t < cost.Length; t++)
            {
                cost[t] *= _hours[t];
            }
        }
    }

    // Changes the amounts from hourly ones to those of the period.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToFlows(double[][] amounts, double[] flows)
    {
        for (var part = 0; part < Parts; part++)
        {
            var amount = amounts[part].AsSpan(0, _hours.Length);
            for (var t = 0; t < amount.Length; t++)
            {
                amount[t] *= _hours[t];
            }

            foreach (var (account, multiples) in Kind.Flows)
            {
                AddTimes(flows.AsSpan(account * amount.Length, amount.Length), multiples[part], amount);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSlopes(double[] first, double[] second, Span<double> slopes)
    {
        var hourly = _sums.Running.AsSpan(0, slopes.Length);
        hourly.Clear();
        for (var one = 0; one < Parts; one++)
        {
            for (var other = 0; other < Parts; other++)
            {
                AddTimes(hourly, first[one] * second[other], _sums.StateSlopes[PlaceOf(one, other)]);
                if (one != On && other != On)
                {
                    AddTimes(hourly, first[one] * second[other], _sums.RateSlopes[one + other - 2 * Rate]);
                }
            }
        }

        for (var t = 0; t < slopes.Length; t++)
        {
            slopes[t] += hourly[t] * _hours[t] * _hours[t];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTimes(Span<double> sum, double factor, ReadOnlySpan<double> values)
    {
        for (var t = 0; factor != 0 && t < sum.Length; t++)
        {
            sum[t] += factor * values[t];
        }
    }
}
