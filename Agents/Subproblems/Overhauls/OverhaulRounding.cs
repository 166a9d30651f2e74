namespace PvcPlan.Agents.Subproblems.Overhauls;

/// <summary>
/// Gives each overhaul a date that the crews can keep, near a relaxation's fractions. What one unit takes more or less of a period,
/// the next of its family makes up for, so that about as many are out in each period as in the relaxation.
/// </summary>
internal sealed class OverhaulRounding
{
    // In dates tried, for each of the two orders.
    private const int MostTries = 200_000;

    private readonly (OverhaulColumns Overhaul, double[] Shares, double[] Wanted)[] _units;
    private readonly int[] _busy;
    private readonly int _crews;
    private readonly int?[] _starts;
    private int _tries;

    private OverhaulRounding(Relaxation relaxation, double[] values, int[] wholeGroups)
    {
        var model = relaxation.Model;
        _busy = new int[model.Periods];
        _crews = CrewRows.Limit(model.Sector) ?? int.MaxValue;
        _starts = new int?[model.Sector.Units.Length];
        _units =
        [
            .. from offer in relaxation.Pools
               from overhaul in offer.Overhauls.OfType<OverhaulColumns>()
               group overhaul by offer.Pool.IntegerGroup into family
               let wanted = BusyShares([.. family], values, model.Periods)
               from overhaul in family
               let shares = overhaul.SharesIn(values)
               orderby wholeGroups.Contains(family.Key) descending, shares.Max() descending
               select (overhaul, shares, wanted),
        ];
    }

    /// <summary>By unit. Where no dates are found that the crews can keep, each has its likeliest, and the verifier will object.</summary>
    public static int?[] Starts(Relaxation relaxation, double[] values, int[] wholeGroups)
    {
        var rounding = new OverhaulRounding(relaxation, values, wholeGroups);
        if (!rounding.Place(0, isPacked: false) && !rounding.Pack())
        {
            foreach (var (overhaul, shares, _) in rounding._units)
            {
                rounding._starts[overhaul.Member.Index] = overhaul.Spans[Array.IndexOf(shares, shares.Max())].First;
            }
        }

        return rounding._starts;
    }

    private static double[] BusyShares(OverhaulColumns[] family, double[] values, int periods) =>
        [.. Enumerable.Range(0, periods).Select(t => family.Sum(overhaul => overhaul.Busy(t).In(values)))];

    // Crews with little time to spare need the overhauls end to end, the most urgent first.
    private bool Pack()
    {
        _tries = 0;
        _units.OrderBy(unit => (unit.Overhaul.Spans[^1].Last, MeanPlace(unit.Shares))).ToArray().CopyTo(_units, 0);
        return Place(0, isPacked: true);

        static double MeanPlace(double[] shares) => shares.Select((share, place) => share * place).Sum();
    }

    private bool Place(int next, bool isPacked)
    {
        if (next == _units.Length)
        {
            return true;
        }

        var (overhaul, shares, wanted) = _units[next];
        var ranked = isPacked ? overhaul.Spans : Ranked(overhaul.Spans, shares, wanted);
        _tries += ranked.Length;
        foreach (var span in ranked.TakeWhile(_ => _tries < MostTries + _units.Length * _busy.Length))
        {
            if (_busy.AsSpan(span.First..(span.Last + 1)).Contains(_crews)
                || overhaul.Member.Switching.WithOverhaulFrom(span.First).HasConflict)
            {
                continue;
            }

            Book(span, wanted, 1);
            _starts[overhaul.Member.Index] = span.First;
            if (Place(next + 1, isPacked))
            {
                return true;
            }

            Book(span, wanted, -1);
        }

        return false;
    }

    private static (int First, int Last)[] Ranked((int First, int Last)[] spans, double[] shares, double[] wanted)
    {
        var sums = new double[wanted.Length + 1];
        for (var t = 0; t < wanted.Length; t++)
        {
            sums[t + 1] = sums[t] + Math.Min(1, wanted[t]);
        }

        double Fit((int First, int Last) span) => (sums[span.Last + 1] - sums[span.First]) / (span.Last + 1 - span.First);
        return [.. spans.Zip(shares).OrderByDescending(own => own.Second + Fit(own.First)).Select(own => own.First)];
    }

    private void Book((int First, int Last) span, double[] wanted, int count)
    {
        for (var t = span.First; t <= span.Last; t++)
        {
            _busy[t] += count;
            wanted[t] -= count;
        }
    }
}
