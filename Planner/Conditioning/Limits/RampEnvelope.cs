using PvcPlan.Solving;

namespace PvcPlan.Conditioning.Limits;

/// <summary>
/// Raises caps on a unit's rates until they keep its ramps themselves. The lesser of two courses that keep the ramps keeps them too,
/// so any schedule stays lawful when its rates are cut down to such caps.
/// </summary>
internal sealed class RampEnvelope(Unit unit, Plant plant)
{
    /// <summary>The least caps to which any schedule can be cut down: its ramps may hold it above its minimum rate.</summary>
    public double[] Lowest() => Above([.. plant.Hours.Select((_, t) => unit.MinRate[t])]);

    /// <summary>Raises the caps in place. A raised one is a power of two.</summary>
    public double[] Above(double[] caps)
    {
        Raise(caps, 0, (unit.InitialRate ?? 0) - unit.RampDown * plant.HoursOfStep(0));

        // Rounding up can lift a cap above the neighbour that raised it, so one pass each way may not be enough.
        for (var isRaised = unit.HasRamps; isRaised;)
        {
            isRaised = false;
            for (var t = 1; t < caps.Length; t++)
            {
                isRaised |= Raise(caps, t, caps[t - 1] - unit.RampDown * plant.HoursOfStep(t));
            }

            for (var t = caps.Length - 1; t > 0; t--)
            {
                isRaised |= Raise(caps, t - 1, caps[t] - unit.RampUp * plant.HoursOfStep(t));
            }
        }

        return caps;
    }

    private static bool Raise(double[] caps, int t, double least)
    {
        if (caps[t] >= least)
        {
            return false;
        }

        caps[t] = PowerOfTwo.AtLeast(least);
        return true;
    }
}
