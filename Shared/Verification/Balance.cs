namespace PvcPlan.Verification;

/// <summary>One commodity's flows in each period. Supply is positive and use is negative.</summary>
internal sealed class Balance(int periods, bool maySpill)
{
    private readonly double[] _net = new double[periods];
    private readonly double[] _turnover = new double[periods];
    private readonly double[] _madeByUnits = new double[periods];
    private readonly double[] _surplusTaken = new double[periods];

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

    /// <summary>Books what a market or a disposal takes.</summary>
    public void Take(int period, double amount, bool onlySurplus)
    {
        Add(period, -amount);
        _surplusTaken[period] += onlySurplus ? amount : 0;
    }

    /// <summary>Supply less use, beyond what may be left over. What is bought is never thrown away.</summary>
    public double Residual(int period) =>
        _net[period] < 0 ? _net[period] : Math.Max(0, _net[period] - (maySpill ? Math.Max(0, Spare(period)) : 0));

    public bool Holds(int period) =>
        double.IsFinite(_net[period]) && Math.Max(Math.Abs(Residual(period)), -Spare(period)) <= Ledger.Slack(_turnover[period]);

    /// <summary>Says how the period fails to balance; null if it does.</summary>
    public string? Breach(int period) => _net[period] switch
    {
        _ when Holds(period) => null,
        var net when !double.IsFinite(net) => "the flows are not finite",
        _ when -Spare(period) > Ledger.Slack(_turnover[period]) =>
            $"{_surplusTaken[period]:G6} is sold, but units made only {_madeByUnits[period]:G6}",
        < 0 and var net => $"{-net:G6} more is used than is supplied",
        var net when maySpill => $"{net:G6} is left over, but only the {Spare(period):G6} that units made"
            + $"{(_surplusTaken[period] > 0 ? " and is not sold" : "")} may be",
        var net => $"{net:G6} more is supplied than is used or stored",
    };

    /// <summary>Supply less use.</summary>
    public double Net(int period) => _net[period];

    /// <summary>The most that may be left over.</summary>
    public double Spare(int period) => _madeByUnits[period] - _surplusTaken[period];
}
