using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>
/// Over any run of periods, a grade's batches make up its demand and the growth of its stock, less what is lost. Whole batches seldom
/// do so with the stock empty or full at both ends, so one of the ends must be off its limit, or a sale must be lost.
/// </summary>
internal sealed class BatchCuts(GradeTally tally, LinearColumns columns, int firstTallyColumn)
{
    // Besides the run from the first period. A longer one seldom has its stock at a limit at both ends and nowhere between.
    private const int LongestRun = 48;

    private const double LeastViolation = 0.01;

    /// <summary>For each size: whole batches so far overshoot the demand so far, or some of it is lost.</summary>
    public IEnumerable<Cut> OnDemandUpTo(int t) =>
        from size in Enumerable.Range(0, tally.Sizes.Length)
        let cut = Over(0, t, size, null).ToInequality()
        where cut is not null
        select new Cut(t, cut.Columns, cut.Factors, cut.Least);

    /// <summary>For each period, the cut that these values break most, of those on runs that end there.</summary>
    public IEnumerable<Cut> BrokenBy(double[] values)
    {
        var ends = Enumerable.Range(0, tally.Periods).Where(t => IsNearLimit(t, values)).ToArray();
        foreach (var last in ends)
        {
            var firsts = ends.Where(end => end < last && end >= last - LongestRun).Select(end => end + 1).Prepend(0);
            var worst = firsts.SelectMany(first => tally.Sizes.Select((_, size) => Over(first, last, size, values)))
                .MaxBy(cut => cut.Violation(values))!;
            if (worst.Violation(values) > LeastViolation && worst.ToInequality() is { } cut)
            {
                yield return new(last, cut.Columns, cut.Factors, cut.Least);
            }
        }
    }

    // The terms add up to the run's batches of this size. Each is measured from the limit that is nearer to the values, if there are any.
    private RoundingCut Over(int first, int last, int size, double[]? values)
    {
        var cut = new RoundingCut();
        var perTonne = 1 / tally.Sizes[size];
        cut.AddConstant(perTonne * tally.Taken(0, last));
        cut.AddConstant(-perTonne * (first == 0 ? tally.Stock.Initial : tally.Taken(0, first - 1)));
        AddStock(cut, perTonne, last, values);
        if (first > 0)
        {
            AddStock(cut, -perTonne, first - 1, values);
        }

        cut.AddAbove(-perTonne, Growth(0, tally.Waits ? 0 : first, last), 0);
        if (tally.Waits && first > 0)
        {
            cut.AddAbove(perTonne, Growth(0, 0, first - 1), 0);
        }

        foreach (var other in Enumerable.Range(0, tally.Sizes.Length).Where(other => other != size))
        {
            var batches = Growth(1 + other, first, last);
            var slots = tally.Slots(other, first, last);
            if (values is not null && batches.Sum(term => term.Factor * values[term.Column]) > slots / 2)
            {
                cut.AddBelow(-perTonne * tally.Sizes[other], batches, slots, isWhole: true);
            }
            else
            {
                cut.AddAbove(-perTonne * tally.Sizes[other], batches, 0, isWhole: true);
            }
        }

        return cut;
    }

    private void AddStock(RoundingCut cut, double multiple, int period, double[]? values)
    {
        var (column, least, most) = (Level(period), tally.Stock.Min[period], tally.Stock.Max[period]);
        if (values?[column] > (least + most) / 2)
        {
            cut.AddBelow(multiple, [(column, 1)], most);
        }
        else
        {
            cut.AddAbove(multiple, [(column, 1)], least);
        }
    }

    private (int Column, double Factor)[] Growth(int series, int first, int last)
    {
        var start = firstTallyColumn + series * tally.Periods;
        return first == 0 ? [(start + last, 1)] : [(start + last, 1), (start + first - 1, -1)];
    }

    private bool IsNearLimit(int period, double[] values) =>
        Math.Min(values[Level(period)] - tally.Stock.Min[period], tally.Stock.Max[period] - values[Level(period)]) < tally.Sizes.Max();

    private int Level(int period) => columns.Column(Decision.Stock, tally.Grade, period);
}
