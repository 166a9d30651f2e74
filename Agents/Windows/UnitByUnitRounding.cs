using PvcPlan.Agents.Subproblems.Smoothed;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Agents.Windows;

/// <summary>
/// Gives whole states to one unit after another, and prices again after each, so that the others make up for its rounding. The sector
/// with the largest units goes first, and within it the least doubtful unit.
/// </summary>
internal sealed class UnitByUnitRounding(WindowUnits units, NewtonPrices newton, Softness softness, Noise noise)
{
    private const int MostSteps = 15;
    private const double Precision = 0.3;

    // Rounding a unit whose shares are all this near to whole changes no price that matters.
    private const double SlightDoubt = 0.05, SlightChange = 0.2;

    // The shares are shaken by a bias for the whole window, and by another for each run of so many periods.
    private const double Bias = 0.3, Shake = 0.43;
    private const int ShakenTogether = 24;

    public void Run()
    {
        foreach (var sector in units.BySize)
        {
            var free = sector.Where(place => !units.All[place].IsFixed).ToList();
            while (free.Count > 0)
            {
                var next = free.MinBy(place => Enumerable.Range(0, units.Periods).Sum(units.All[place].DoubtIn) * noise.Between(0.3, 1));
                free.Remove(next);
                if (Round(units.All[next], units.Stakes[next]) > SlightChange)
                {
                    newton.Ascend(softness, MostSteps, Precision);
                }
            }
        }
    }

    // Returns the greatest change of a share.
    private double Round(SmoothedUnit unit, double stake)
    {
        double[] soft = [.. unit.Shares];
        var isDoubtful = Enumerable.Range(0, units.Periods).Any(t => unit.DoubtIn(t) > SlightDoubt);
        var (bias, shake) = (noise.Between(-Bias, Bias), 0.0);
        for (var t = 0; t < units.Periods; t++)
        {
            shake = t % ShakenTogether == 0 ? bias + noise.Between(-Shake, Shake) : shake;
            unit.Shares[t] += 4 * soft[t] * (1 - soft[t]) * shake;
        }

        var perDrift = isDoubtful && !unit.IsProductBought ? noise.Among(3e-6, 2e-4) : 0;
        unit.Round(softness, stake * noise.Among(0.02, 0.7), stake * perDrift);
        return soft.Zip(unit.Shares).Max(share => Math.Abs(share.First - share.Second));
    }
}
