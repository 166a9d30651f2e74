using PvcPlan.Time;

namespace PvcPlan.Verification;

/// <summary>The books of one verification: every commodity's flows, the cost lines and the faults.</summary>
internal sealed class Ledger(PeriodTimes times, HashSet<string> surplus)
{
    private readonly Dictionary<string, Balance> _balances = [];
    private readonly List<Fault> _faults = [];

    public ImmutableArray<double> Hours => times.Hours;

    /// <summary>The length of the period before the first.</summary>
    public required double HoursBefore { get; init; }

    public Dictionary<PurchaseLine, double> Purchases { get; } = Enum.GetValues<PurchaseLine>().ToDictionary(line => line, _ => 0.0);

    public double GridChange { get; set; }

    public double Inventory { get; set; }

    public double Switching { get; set; }

    public double Shortage { get; set; }

    public double Sales { get; set; }

    public double Disposal { get; set; }

    public double DemandCharge { get; set; }

    public static double Slack(double size) => Tolerance.Relative * Math.Max(1, Math.Abs(size));

    public static bool Differ(double before, double after) => Math.Abs(after - before) > Slack(before);

    /// <summary>Says how a value misses its limits; null if it keeps them.</summary>
    public static string? Breach(double value, double low, double high, double slack) =>
        !double.IsFinite(value) ? $"{value} is not a finite number"
        : value < low - slack ? $"{value:G9} is below the minimum of {low:G9}"
        : value > high + slack ? $"{value:G9} is above the maximum of {high:G9}"
        : null;

    public Balance BalanceOf(string commodity) =>
        _balances.TryGetValue(commodity, out var balance) ? balance : _balances[commodity] = new(times.Count, surplus.Contains(commodity));

    /// <summary>Records a fault in a period that is counted from 0.</summary>
    public void Fault(string subject, int period, string cause) => _faults.Add(PvcPlan.Fault.In(times, subject, period, cause));

    /// <summary>Records a fault that belongs to no period.</summary>
    public void Fault(string subject, string cause) => _faults.Add(new(subject, null, cause));

    public void RequireWithin(string subject, int period, double value, double low, double high)
    {
        if (Breach(value, low, high, Slack(value)) is { } cause)
        {
            Fault(subject, period, cause);
        }
    }

    /// <summary>(7, 8, 11, 12).</summary>
    public void Convert(string subject, Conversion conversion, IReadOnlyList<double> amounts)
    {
        var flows = conversion.Flows.Select(flow => (Balance: BalanceOf(flow.Commodity), flow.PerTonne)).ToArray();
        for (var period = 0; period < times.Count; period++)
        {
            RequireWithin(subject, period, amounts[period], 0, double.PositiveInfinity);
            foreach (var (balance, perTonne) in flows)
            {
                balance.Add(period, perTonne * amounts[period]);
            }
        }
    }

    /// <summary>(1, 9, 13, 16, 19, 22, 23, 26): in each period, supply equals use, but for what may be left over.</summary>
    public void CheckBalances()
    {
        foreach (var (commodity, balance) in _balances)
        {
            for (var period = 0; period < times.Count; period++)
            {
                if (balance.Breach(period) is { } cause)
                {
                    Fault($"balance of {commodity}", period, cause);
                }
            }
        }
    }

    public Verdict Verdict() => new(Costs(), _faults);

    // (34)
    private Costs Costs() => new(
        Purchases[PurchaseLine.Materials], Purchases[PurchaseLine.Coal], Purchases[PurchaseLine.Grid],
        GridChange, Inventory, Switching, Shortage)
    {
        Sales = Sales,
        Disposal = Disposal,
        DemandCharge = DemandCharge,
    };
}
