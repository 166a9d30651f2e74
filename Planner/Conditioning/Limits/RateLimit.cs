namespace PvcPlan.Conditioning.Limits;

/// <summary>
/// The greatest rate of a unit in each period. It is lowered by one power of two at a time, because a curve is judged more exactly
/// from one power to the next than over a range of twelve digits.
/// </summary>
internal sealed class RateLimit(Unit unit, Plant plant, bool isRuled)
{
    /// <summary>A rate that nothing needs would be halved for ever. What it gives where halving ends is below this.</summary>
    public const double Nothing = 1e-20;

    private const double LeastRate = 1e-40;

    // Well above what a balance may be out by.
    private const double Margin = 100 * Tolerance.Relative;

    private readonly double _lowest = unit.MinRate.Values.Min(), _highest = unit.MaxRate.Values.Max();
    private readonly Dictionary<double, Octave> _octaves = [];
    private readonly double[] _hours = unit.WorkingHours(plant.Hours);

    public double[] Most { get; } = [.. plant.Hours.Select((_, t) => unit.MaxRate[t])];

    public void AddTo(Dictionary<string, Turnover> turnovers)
    {
        foreach (var (commodity, curve) in unit.Flows.Select(flow => (flow.Commodity, flow.Curve)))
        {
            var turnover = turnovers[commodity];
            var top = double.NaN;
            var least = 0.0;
            var most = 0.0;
            for (var t = 0; t < Most.Length; t++)
            {
                if (Most[t] != top)
                {
                    top = Most[t];
                    least = Math.Min(0, curve.Minimum(_lowest, top).Value);
                    most = Math.Max(0, curve.Maximum(_lowest, top).Value);
                }

                turnover.Add(t, _hours[t] * least);
                turnover.Add(t, _hours[t] * most, mayDecline: turnover.MaySpill);
            }
        }
    }

    /// <summary>True if a limit has fallen.</summary>
    public bool Tighten(Dictionary<string, Turnover> turnovers)
    {
        Turnover[] touched = [.. unit.Flows.Select(flow => turnovers[flow.Commodity])];
        var changed = unit.HasRamps && LowerTo(Caps((octave, t) => IsOutOfReach(octave, touched, t)));

        // A rate that nothing needs in its own period may still be on the way to one that is needed, or from the initial rate.
        var needed = Caps((octave, t) => IsOutOfReach(octave, touched, t) || IsNeedless(octave, touched, t));
        return LowerTo(new RampEnvelope(unit, plant).Above(needed)) || changed;
    }

    private double[] Caps(Func<Octave, int, bool> isSpare)
    {
        double[] caps = [.. Most];
        Octave? octave = null;
        for (var t = 0; t < caps.Length; t++)
        {
            while (caps[t] > LeastRate && PowerBelow(caps[t]) is var lower && lower >= unit.MinRate[t])
            {
                octave = octave?.From == lower ? octave : OctaveFrom(lower);
                if (!isSpare(octave, t))
                {
                    break;
                }

                caps[t] = lower;
            }
        }

        return caps;
    }

    private bool LowerTo(double[] caps)
    {
        var changed = false;
        for (var t = 0; t < caps.Length; t++)
        {
            changed |= caps[t] < Most[t];
            Most[t] = Math.Min(Most[t], caps[t]);
        }

        return changed;
    }

    private static double PowerBelow(double rate) => Math.ScaleB(1, Math.ILogB(Math.BitDecrement(rate)));

    // No plan runs this fast: the unit would use more than there is, or make more than has a place.
    private bool IsOutOfReach(Octave octave, Turnover[] touched, int t)
    {
        var sureHours = _hours[t] * (1 - Margin);
        for (var flow = 0; flow < touched.Length; flow++)
        {
            var (least, most, _) = octave.Flows[flow];
            if (-sureHours * most > touched[flow].Available(t) || (!touched[flow].MaySpill && sureHours * least > touched[flow].Room(t)))
            {
                return true;
            }
        }

        return false;
    }

    // A plan that runs this fast stays valid, and is no dearer, at the octave's lowest rate: all that it then no longer makes was of
    // no use, and all that it no longer uses need not be bought. A rule that ties the rate to another decision voids this.
    private bool IsNeedless(Octave octave, Turnover[] touched, int t)
    {
        for (var flow = 0; flow < touched.Length; flow++)
        {
            var (least, most, atFrom) = octave.Flows[flow];
            var makesTooMuch = least == atFrom && _hours[t] * atFrom >= touched[flow].Useful(t);
            var savesOnUse = most == atFrom && -_hours[t] * atFrom >= touched[flow].Unwanted(t);
            if (least != most && !makesTooMuch && !savesOnUse)
            {
                return false;
            }
        }

        return !isRuled;
    }

    private Octave OctaveFrom(double from)
    {
        if (!_octaves.TryGetValue(from, out var octave))
        {
            var to = Math.Min(2 * from, _highest);
            var curves = unit.Flows.Select(flow => flow.Curve);
            octave = new(from, [.. curves.Select(curve => (curve.Minimum(from, to).Value, curve.Maximum(from, to).Value, curve.At(from)))]);
            _octaves[from] = octave;
        }

        return octave;
    }

    /// <summary>The unit's hourly net outputs at rates from a power of two up to the next.</summary>
    private sealed record Octave(double From, (double Least, double Most, double AtFrom)[] Flows);
}
