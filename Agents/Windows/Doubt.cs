using PvcPlan.Agents.Subproblems.Smoothed;

namespace PvcPlan.Agents.Windows;

/// <summary>A run of periods in which a unit is neither on nor off.</summary>
/// <param name="Unit">Its place among the window's units.</param>
/// <param name="Share">Its share in the run's middle period.</param>
/// <param name="Weight">The money that hangs on the run.</param>
internal sealed record Doubt(int Unit, int Middle, double Share, double Weight)
{
    private const double LeastDoubt = 0.08;

    /// <summary>Those in the units' last answer.</summary>
    public static List<Doubt> Of(WindowUnits units)
    {
        List<Doubt> doubts = [];
        foreach (var (place, unit) in units.All.Index().Where(own => !own.Item.IsFixed))
        {
            for (var t = 0; t < units.Periods; t++)
            {
                var (from, sum) = (t, 0.0);
                for (; t < units.Periods && unit.DoubtIn(t) > LeastDoubt; t++)
                {
                    sum += unit.DoubtIn(t);
                }

                if (sum > 0)
                {
                    var middle = MiddleOf(unit, from, sum);
                    doubts.Add(new(place, middle, unit.Shares[middle], sum * units.Stakes[place]));
                }
            }
        }

        return doubts;
    }

    private static int MiddleOf(SmoothedUnit unit, int from, double sum)
    {
        var middle = from;
        for (var left = sum / 2; left > unit.DoubtIn(middle); middle++)
        {
            left -= unit.DoubtIn(middle);
        }

        return middle;
    }
}
