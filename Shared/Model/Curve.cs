namespace PvcPlan;

/// <summary>A polynomial in the rate, plus straight lines that each begin at a kink. It is continuous.</summary>
internal sealed class Curve
{
    public Curve(Polynomial smooth, IEnumerable<Kink>? kinks = null)
    {
        Smooth = smooth;
        Kinks = kinks is null ? [] :
        [
            .. kinks.GroupBy(kink => kink.Rate, (rate, same) => new Kink(rate, same.Sum(kink => kink.SlopeChange)))
                .Where(kink => kink.SlopeChange != 0).OrderBy(kink => kink.Rate),
        ];
    }

    /// <summary>The curve up to its first kink.</summary>
    public Polynomial Smooth { get; }

    /// <summary>In order of their rates.</summary>
    public ImmutableArray<Kink> Kinks { get; }

    public bool IsStraight => Smooth.Degree <= 1 && Kinks.IsEmpty;

    /// <summary>Whether it is a multiple of the rate.</summary>
    public bool IsProportional => IsStraight && Smooth[0] == 0;

    public bool IsFinite =>
        Smooth.Coefficients.All(double.IsFinite) && Kinks.All(kink => double.IsFinite(kink.Rate) && double.IsFinite(kink.SlopeChange));

    /// <summary>Equal for equal curves.</summary>
    public string Key =>
        string.Join(' ', Smooth.Coefficients) + string.Concat(Kinks.Select(kink => $" {kink.Rate}:{kink.SlopeChange}"));

    // The k-th holds from kink k - 1 to kink k.
    private Polynomial[] Branches => field ??= BranchesOf();

    public static Curve operator +(Curve left, Curve right) => new(left.Smooth + right.Smooth, [.. left.Kinks, .. right.Kinks]);

    public static Curve operator *(double factor, Curve curve) =>
        new(factor * curve.Smooth, curve.Kinks.IsEmpty ? null : curve.Kinks.Select(kink => kink.Times(factor)));

    /// <summary>Straight from each point to the next, and on beyond the first and the last. One point gives a constant.</summary>
    /// <param name="points">At least one, with rising rates.</param>
    public static Curve Through(IReadOnlyList<(double Rate, double Value)> points)
    {
        double[] slopes = [.. points.Zip(points.Skip(1), (from, to) => (to.Value - from.Value) / (to.Rate - from.Rate))];
        var first = slopes.FirstOrDefault();
        return new(
            new(points[0].Value - first * points[0].Rate, first),
            slopes.Skip(1).Select((slope, before) => new Kink(points[before + 1].Rate, slope - slopes[before])));
    }

    public double At(double rate) => Kinks.IsEmpty ? Smooth.At(rate) : BranchAt(rate).At(rate);

    /// <summary>At a kink, the slope above it.</summary>
    public double SlopeAt(double rate) => BranchAt(rate).Derivative.At(rate);

    /// <summary>The polynomial that the curve follows from this rate up.</summary>
    public Polynomial BranchAt(double rate)
    {
        var branch = 0;
        while (branch < Kinks.Length && Kinks[branch].Rate <= rate)
        {
            branch++;
        }

        return Branches[branch];
    }

    /// <summary>The parts of a range between kinks, in order, each with its polynomial.</summary>
    public IEnumerable<(double Low, double High, Polynomial Branch)> Parts(double low, double high)
    {
        foreach (var kink in KinksWithin(low, high))
        {
            yield return (low, kink, BranchAt(low));
            low = kink;
        }

        yield return (low, high, BranchAt(low));
    }

    /// <summary>The rates of the kinks strictly inside a range, in order.</summary>
    public IEnumerable<double> KinksWithin(double low, double high) =>
        Kinks.Select(kink => kink.Rate).Where(rate => rate > low && rate < high);

    /// <summary>The least value on a range, and where it is taken.</summary>
    public (double X, double Value) Minimum(double low, double high) => Kinks.IsEmpty
        ? Smooth.Minimum(low, high)
        : Parts(low, high).Select(part => part.Branch.Minimum(part.Low, part.High)).MinBy(least => least.Value);

    public (double X, double Value) Maximum(double low, double high) => Kinks.IsEmpty
        ? Smooth.Maximum(low, high)
        : Parts(low, high).Select(part => part.Branch.Maximum(part.Low, part.High)).MaxBy(most => most.Value);

    /// <summary>Points strictly inside a range, in order, between which the curve keeps its sign.</summary>
    public double[] SignChanges(double low, double high)
    {
        List<double> changes = [];
        var signBefore = 0;
        foreach (var (from, to, branch) in Parts(low, high))
        {
            double[] ends = [from, .. branch.SignChanges(from, to), to];
            foreach (var (start, end) in ends.Zip(ends.Skip(1)))
            {
                var sign = Math.Sign(branch.At(start + (end - start) / 2));
                if (start > from || sign * signBefore < 0)
                {
                    changes.Add(start);
                }

                signBefore = sign == 0 ? signBefore : sign;
            }
        }

        return [.. changes];
    }

    private Polynomial[] BranchesOf()
    {
        List<Polynomial> branches = [Smooth];
        foreach (var (rate, change) in Kinks)
        {
            branches.Add(branches[^1] + new Polynomial(-change * rate, change));
        }

        return [.. branches];
    }
}
