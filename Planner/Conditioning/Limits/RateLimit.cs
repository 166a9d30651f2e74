namespace PvcPlan.Conditioning.Limits;

/// <summary>
/// The greatest rate of a unit in each period. It is lowered by one power of two at a time, because a curve is judged more exactly
/// from one power to the next than over a range of twelve digits.
/// </summary>
/// <param name="hours">For how long the unit has its flows in each period.</param>
internal sealed class RateLimit(Unit unit, double[] hours, bool isRuled)
{
    /// <summary>A rate that nothing needs would be halved for ever. What it gives where halving ends is below this.</summary>
    public const double Nothing = 1e-20;

    private const double LeastRate = 1e-40;

    // Well above what a balance may be out by.
    private const double Margin = 100 * Tolerance.Relative;

    private readonly double _lowest = unit.MinRate.Values.Min(), _highest = unit.MaxRate.Values.Max();
    private readonly Dictionary<double, Octave> _octaves = [];

    public double[] Most { get; } = [.. hours.Select((_, t) => unit.MaxRate[t])];

    public void AddTo(Dictionary<string, Turnover> turnovers)
    {
        foreach (var (commodity, curve) in unit.Flows)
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

                turnover.Add(t, hours[t] * least);
                turnover.Add(t, hours[t] * most, mayDecline: turnover.MaySpill);
            }
        }
    }

    /// <summary>True if a limit has fallen.</summary>
    public bool Tighten(Dictionary<string, Turnover> turnovers)
    {
        Turnover[] touched = [.. unit.Flows.Select(flow => turnovers[flow.Commodity])];
        var (changed, octave) = (false, default(Octave));
        for (var t = 0; t < Most.Length; t++)
        {
            while (Most[t] > LeastRate && PowerBelow(Most[t]) is var lower && lower >= unit.MinRate[t])
            {
                octave = octave?.From == lower ? octave : OctaveFrom(lower);
                if (!IsOutOfReach(octave, touched, t) && !IsNeedless(octave, touched, t))
                {
                    break;
                }

                Most[t] = lower;
                changed = true;
            }
        }

        return changed;
    }

    private static double PowerBelow(double rate) => Math.ScaleB(1, Math.ILogB(Math.BitDecrement(rate)));

    // No plan runs this fast: the unit would use more than there is, or make more than has a place.
    private bool IsOutOfReach(Octave octave, Turnover[] touched, int t)
    {
        var sureHours = hours[t] * (1 - Margin);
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
    // no use, and all that it no longer uses need not be bought. Anything that ties the rate to another decision voids this.
    private bool IsNeedless(Octave octave, Turnover[] touched, int t)
    {
        for (var flow = 0; flow < touched.Length; flow++)
        {
            var (least, most, atFrom) = octave.Flows[flow];
            var makesTooMuch = least == atFrom && hours[t] * atFrom >= touched[flow].Useful(t);
            var savesOnUse = most == atFrom && -hours[t] * atFrom >= touched[flow].Unwanted(t);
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
            var curves = unit.Flows.Select(flow => flow.PerHour);
            octave = new(from, [.. curves.Select(curve => (curve.Minimum(from, to).Value, curve.Maximum(from, to).Value, curve.At(from)))]);
            _octaves[from] = octave;
        }

        return octave;
    }

    /// <summary>The unit's hourly net outputs at rates from a power of two up to the next.</summary>
    private sealed record Octave(double From, (double Least, double Most, double AtFrom)[] Flows);
}
