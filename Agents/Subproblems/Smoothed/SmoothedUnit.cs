using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;
using static PvcPlan.Agents.Subproblems.Smoothed.KindSums;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>One unit's answer to the costs of its kind: first its best rates, and then its states, unless those are fixed.</summary>
internal sealed class SmoothedUnit
{
    // A doubtful state moves about as if this many periods switched together. Only the preconditioner uses it.
    private const double PeriodsTogether = 2;

    private readonly KindSums _sums;
    private readonly SoftStates _states;
    private readonly int _periods;

    // Of fixed states.
    private double? _fees;
    private bool _isAlwaysOff;

    public SmoothedUnit(UnitTerms terms, StateGraph graph, KindSums sums)
    {
        Terms = terms;
        Graph = graph;
        _sums = sums;
        _states = new(graph);
        _periods = graph.Periods;
        Rates = new(terms, _periods);
        Shares = Lanes.New(_periods);
    }

    public UnitTerms Terms { get; }

    public StateGraph Graph { get; }

    public BestRates Rates { get; }

    /// <summary>The share of each period in which it is on.</summary>
    public double[] Shares { get; }

    public bool IsFixed => _fees is not null;

    /// <summary>Whether its states answer a small change of the prices.</summary>
    public bool Responds => !IsFixed && _states.Responds;

    /// <inheritdoc cref="UnitKind.IsProductBought"/>
    public bool IsProductBought { get; init; }

    /// <summary>How far a period's share is from whole.</summary>
    public double DoubtIn(int period) => Math.Min(Shares[period], 1 - Shares[period]);

    /// <summary>The money that hangs on its state in a mean period: half of all that it makes and uses at its least rate.</summary>
    public double Stake()
    {
        var (costs, stake) = (_sums.Costs, 0.0);
        for (var t = 0; t < _periods; t++)
        {
            var rate = Terms.MinRate[t];
            stake += Math.Abs(costs[On][t]) + Math.Abs(costs[Rate][t] * rate) + Math.Abs(costs[Use][t] * Terms.Use.At(rate));
        }

        return stake / (2 * _periods);
    }

    /// <inheritdoc cref="BestRates.TiltsToTangents"/>
    public double[]? Tilts(double share) => Rates.TiltsToTangents(_sums, share);

    public void Free() => _fees = null;

    public void Fix(bool[] on)
    {
        for (var t = 0; t < _periods; t++)
        {
            Shares[t] = on[t] ? 1 : 0;
        }

        FixShares();
    }

    public bool[] States() => [.. Shares.Take(_periods).Select(share => share > 0.5)];

    /// <summary>Fixes lawful states near the shares.</summary>
    /// <param name="perPeriod">What it costs to be a whole state away from a period's share.</param>
    /// <param name="perDrift">See <see cref="NearStates"/>.</param>
    public void Round(Softness softness, double perPeriod, double perDrift)
    {
        Rates.Answer(_sums, softness.Bend);
        for (var t = 0; t < _periods; t++)
        {
            _sums.Running[t] += perPeriod * (0.5 - Shares[t]);
        }

        NearStates.Round(Graph, _sums.SumRunning(), Shares, perDrift);
        FixShares();
    }

    /// <summary>Adds its amounts and slopes to the sums, and returns its smoothed minimum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Answer(Softness softness, bool onTrueCurves)
    {
        if (_isAlwaysOff && _fees is { } onlyFees)
        {
            return onlyFees;
        }

        Rates.Answer(_sums, softness.Bend);
        if (onTrueCurves)
        {
            Rates.MoveToTrueCurve();
        }

        var value = _fees is { } fees ? fees + RunningCost() : _states.Answer(_sums.SumRunning(), softness.Choice, Shares, _sums.Nodes);
        var (amounts, slopes, own) = (_sums.Amounts, _sums.RateSlopes, _sums.OwnSlopes);
        for (var t = 0; t < _periods; t += Lanes.Width)
        {
            var on = Shares.At(t);
            amounts[On].Add(t, on);
            amounts[Rate].Add(t, on * Rates.Rates.At(t));
            amounts[Use].Add(t, on * Rates.Uses.At(t));
            slopes[0].Add(t, on * own[0].At(t));
            slopes[1].Add(t, on * own[1].At(t));
            slopes[2].Add(t, on * own[2].At(t));
        }

        if (Responds)
        {
            AddStateSlopes(PeriodsTogether / softness.Choice);
        }

        return value;
    }

    /// <summary>Adds to the sums how its amounts change with their steps in the costs, through its states alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Respond()
    {
        var (costs, amounts, change) = (_sums.CostSteps, _sums.AmountSteps, _sums.Running);
        for (var t = 0; t < _periods; t += Lanes.Width)
        {
            change.Put(t, costs[On].At(t) + costs[Rate].At(t) * Rates.Rates.At(t) + costs[Use].At(t) * Rates.Uses.At(t));
        }

        _states.Respond(_sums.SumRunning(), change, _sums.Nodes);
        for (var t = 0; t < _periods; t += Lanes.Width)
        {
            var on = change.At(t);
            amounts[On].Add(t, on);
            amounts[Rate].Add(t, on * Rates.Rates.At(t));
            amounts[Use].Add(t, on * Rates.Uses.At(t));
        }
    }

    /// <summary>The sums so far of its least running costs on the true curve. The next unit of its kind reuses the array.</summary>
    public double[] TrueCostsSoFar()
    {
        Rates.Minimise(_sums);
        return _sums.SumRunning();
    }

    /// <summary>Adds its proven minimum over all lawful states.</summary>
    public void AddMinimum(LowerSum sum)
    {
        var minimum = Graph.Minimum(TrueCostsSoFar());
        var size = Math.Abs(minimum);
        for (var t = 0; t < _periods; t++)
        {
            size += Math.Abs(_sums.Running[t]) + Math.Abs(_sums.SoFar[t]);
        }

        sum.Add(minimum, size);
    }

    private void FixShares()
    {
        _fees = Graph.FeesOf(Shares);
        _isAlwaysOff = !Shares.Contains(1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RunningCost()
    {
        var lanes = Vector256<double>.Zero;
        for (var t = 0; t < _periods; t += Lanes.Width)
        {
            lanes += Shares.At(t) * _sums.Running.At(t);
        }

        return lanes[0] + lanes[1] + lanes[2] + lanes[3];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddStateSlopes(double scale)
    {
        var slopes = _sums.StateSlopes;
        for (var t = 0; t < _periods; t += Lanes.Width)
        {
            var (on, rate, use) = (Shares.At(t), Rates.Rates.At(t), Rates.Uses.At(t));
            var doubt = Vector256.MaxNative(Vector256<double>.Zero, on - on * on) * scale;
            slopes[0].Add(t, doubt);
            slopes[1].Add(t, doubt * rate);
            slopes[2].Add(t, doubt * rate * rate);
            slopes[3].Add(t, doubt * use);
            slopes[4].Add(t, doubt * use * rate);
            slopes[5].Add(t, doubt * use * use);
        }
    }
}
