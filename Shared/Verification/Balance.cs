namespace PvcPlan.Verification;

/// <summary>One commodity's flows in each period. Supply is positive and use is negative.</summary>
internal sealed class Balance(int periods)
{
    private readonly double[] _net = new double[periods];
    private readonly double[] _turnover = new double[periods];
    private readonly double[] _madeByUnits = new double[periods];

    public void Add(int period, double amount)
    {
        _net[period] += amount;
        _turnover[period] += Math.Abs(amount);
    }

    public void AddFromUnit(int period, double amount)
    {
        Add(period, amount);
        _madeByUnits[period] += Math.Max(0, amount);
    }

    /// <summary>Says how the period fails to balance; null if it does. What is bought is never thrown away.</summary>
    public string? Breach(int period, bool maySpill)
    {
        var (net, slack, spill) = (_net[period], Ledger.Slack(_turnover[period]), maySpill ? _madeByUnits[period] : 0);
        return !double.IsFinite(net) ? "the flows are not finite"
            : net < -slack ? $"{-net:G6} more is used than is supplied"
            : net <= spill + slack ? null
            : maySpill ? $"{net:G6} is left over, but only the {spill:G6} that units made may be"
            : $"{net:G6} more is supplied than is used or stored";
    }
}
