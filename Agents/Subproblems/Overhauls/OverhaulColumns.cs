using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Overhauls;

/// <summary>
/// A unit's overhaul in an offer. Each span has a column that says whether the overhaul has begun by then. A branch on one of them
/// halves the dates, whereas a branch on a single date would only move the fraction to the next.
/// </summary>
internal sealed class OverhaulColumns
{
    private readonly int _first;

    // By period: how many spans have begun in it or earlier, and how many ended before it.
    private readonly int[] _begun, _over;

    /// <param name="spans">In order; at least one.</param>
    public OverhaulColumns(OfferDraft draft, Member member, (int First, int Last)[] spans, int integerGroup)
    {
        Member = member;
        Spans = spans;
        _first = draft.ColumnCount;
        foreach (var (place, (first, _)) in spans.Index())
        {
            var column = draft.AddColumn(first, 0, place == spans.Length - 1 ? 1 : 0, 1, integerGroup);
            if (place > 0)
            {
                draft.AddRow(first, 0, double.PositiveInfinity, (column, 1), (column - 1, -1));
            }
        }

        var periods = member.Switching.Barred.Length;
        _begun = CountsSoFar(spans.Select(span => span.First), periods);
        _over = CountsSoFar(spans.Select(span => span.Last + 1), periods);
    }

    public Member Member { get; }

    public (int First, int Last)[] Spans { get; }

    /// <summary>One while it is in overhaul.</summary>
    public Expression Busy(int period) => Within(_over[period], _begun[period]);

    /// <summary>One while it is in overhaul, and in the period after.</summary>
    public Expression BusyNowOrBefore(int period) => Within(_over[period - 1], _begun[period]);

    /// <summary>Whether a span ends just before a period.</summary>
    public bool MayEndBefore(int period) => period > 0 && _over[period] > _over[period - 1];

    /// <summary>The share of the overhaul that these values put in each span.</summary>
    public double[] SharesIn(double[] values) =>
        [.. Spans.Select((_, place) => Math.Max(0, values[_first + place] - (place == 0 ? 0 : values[_first + place - 1])))];

    /// <summary>The period in which whole values have it begin.</summary>
    public int StartIn(double[] values) => Spans.Where((_, place) => values[_first + place] > 0.5).First().First;

    /// <summary>What each span costs at the columns' reduced costs.</summary>
    public double[] Costs(double[] reducedCosts)
    {
        var costs = new double[Spans.Length];
        var sum = 0.0;
        for (var place = costs.Length - 1; place >= 0; place--)
        {
            sum += reducedCosts[_first + place];
            costs[place] = sum;
        }

        return costs;
    }

    public void Write(int start, double[] values)
    {
        foreach (var (place, span) in Spans.Index())
        {
            values[_first + place] = span.First >= start ? 1 : 0;
        }
    }

    private static int[] CountsSoFar(IEnumerable<int> moments, int periods)
    {
        var counts = new int[periods + 1];
        foreach (var period in moments)
        {
            counts[period]++;
        }

        for (var t = 1; t < counts.Length; t++)
        {
            counts[t] += counts[t - 1];
        }

        return counts;
    }

    // Whether it takes one of the spans from a place up to, but not including, another.
    private Expression Within(int from, int to) =>
        from == to ? 0 : Expression.Of(_first + to - 1) - Expression.Of(from == 0 ? null : _first + from - 1);
}
