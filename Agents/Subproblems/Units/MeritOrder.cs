namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>A proven limit on a pool: <c>Sign * flow - Slope * rate - PerCount * count ≥ Least</c>.</summary>
internal readonly record struct Facet(int Sign, double Slope, double PerCount, double Least)
{
    /// <summary>The least that it allows of <c>Sign * flow</c>.</summary>
    public double At(double count, double rate) => Least + Slope * rate + PerCount * count;
}

/// <summary>
/// A pool's best response to one price ratio. Each member minimises <c>sign * curve - slope * rate</c> exactly, and members
/// come on in the order of that minimum per weight. No operating point of the pool beats it, which makes it a cut.
/// </summary>
internal sealed class MeritOrder
{
    private readonly int _sign;
    private readonly double _slope;

    // For the members that are free, in order. The sums are those before each, the forced members included.
    private readonly double[] _merit, _rateOverWeight, _counts, _rates, _minima;

    public MeritOrder(PoolLimits limits, Curve[]? curves, int sign, double slope)
    {
        (_sign, _slope) = (sign, slope);
        var (members, weights) = (limits.Members, limits.Pool.Weights);
        var free = Enumerable.Range(0, members.Length).Where(member => !members[member].Barred && !members[member].Forced).ToArray();
        var minima = new double[members.Length];
        _counts = new double[free.Length + 1];
        _rates = new double[free.Length + 1];
        _minima = new double[free.Length + 1];
        Rates = new double[members.Length];
        for (var member = 0; member < members.Length; member++)
        {
            (Rates[member], minima[member]) = Respond(curves?[member], sign, slope, members[member]);
            if (members[member].Forced)
            {
                _counts[0] += weights[member];
                _rates[0] += Rates[member];
                _minima[0] += minima[member];
            }
        }

        _merit = Array.ConvertAll(free, member => minima[member] / weights[member]);
        Array.Sort(_merit, free);
        _rateOverWeight = Array.ConvertAll(free, member => Rates[member] / weights[member]);
        for (var place = 0; place < free.Length; place++)
        {
            _counts[place + 1] = _counts[place] + weights[free[place]];
            _rates[place + 1] = _rates[place] + Rates[free[place]];
            _minima[place + 1] = _minima[place] + minima[free[place]];
        }
    }

    /// <summary>Each member's best rate, were it on.</summary>
    public double[] Rates { get; }

    /// <summary>The cut that is tight at this count, and the pool's rate there.</summary>
    public (Facet Facet, double Rate) At(double count)
    {
        if (_merit.Length == 0)
        {
            return (new(_sign, _slope, 0, _minima[0]), _rates[0]);
        }

        var found = Array.BinarySearch(_counts, count);
        var place = Math.Clamp(found >= 0 ? found : ~found - 1, 0, _merit.Length - 1);
        var facet = new Facet(_sign, _slope, _merit[place], _minima[place] - _merit[place] * _counts[place]);
        return (facet, _rates[place] + _rateOverWeight[place] * (count - _counts[place]));
    }

    /// <summary>One member's best rate, and its least <c>sign * curve - slope * rate</c>.</summary>
    public static (double Rate, double Minimum) Respond(Curve? curve, int sign, double slope, UnitLimits range) =>
        curve is { Kinks.IsEmpty: false }
            ? RespondByParts(curve, sign, slope, range)
            : Respond(curve?.Smooth, sign, slope, range.Low, range.High);

    private static (double Rate, double Minimum) RespondByParts(Curve curve, int sign, double slope, UnitLimits range) =>
        curve.Parts(range.Low, range.High).Select(part => Respond(part.Branch, sign, slope, part.Low, part.High))
            .MinBy(best => best.Minimum);

    private static (double Rate, double Minimum) Respond(Polynomial? curve, int sign, double slope, double low, double high)
    {
        Span<double> objective = stackalloc double[Math.Max(1, curve?.Degree ?? 0) + 1];
        for (var power = 0; power < objective.Length; power++)
        {
            objective[power] = (curve is null ? 0 : sign * curve[power]) - (power == 1 ? slope : 0);
        }

        return Polynomial.Minimum(objective, low, high);
    }
}
