using PvcPlan.Protocol;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Agents.Windows;

/// <summary>
/// Settles the weightiest doubts one at a time, while all other states stay soft. Where the nearer state turns out dear, it tries the
/// other too. Prices alone cannot tell which way a large unit that is half on should go.
/// </summary>
internal sealed class Dive(WindowUnits units, NewtonPrices newton, Softness softness, Noise noise)
{
    private const int MostSteps = 15;
    private const double Precision = 0.7;

    // A rise of this many times the softness in each period is worth a look at the other state.
    private const double DearRise = 0.1;

    private readonly List<Branch> _taken = [];

    /// <summary>Leaves the units held to its branches. It gives up once the cost is above the cut-off.</summary>
    public void Run(int depth, double cutOff)
    {
        while (_taken.Count < depth && newton.Value < cutOff
            && Doubt.Of(units).MaxBy(doubt => doubt.Weight * noise.Between(0.3, 1)) is { } weightiest)
        {
            _taken.Add(Better(new(weightiest.Unit, weightiest.Middle, weightiest.Share > noise.Between(0.2, 0.8))));
        }
    }

    private Branch Better(Branch nearer)
    {
        var (value, before) = (newton.Value, newton.Prices.ToArray());
        var rise = ValueWith(nearer) - value;
        if (rise <= DearRise * softness.Choice * units.Periods)
        {
            return nearer;
        }

        var (other, after) = (nearer with { On = !nearer.On }, newton.Prices.ToArray());
        newton.StartFrom(before);
        if (ValueWith(other) - value < rise * noise.Between(0.5, 1.5))
        {
            return other;
        }

        newton.StartFrom(after);
        ValueWith(nearer);
        return nearer;
    }

    private double ValueWith(Branch branch)
    {
        units.Require([.. _taken, branch]);
        newton.Ascend(softness, MostSteps, Precision);
        return newton.Value;
    }
}
