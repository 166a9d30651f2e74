namespace PvcPlan;

/// <summary>
/// Bills for a purchase's peak, which is its greatest hourly amount in a bill's periods. Each bill is
/// <c>Price × (Declared + ExcessFactor × max(0, peak - (1 + Tolerance) × Declared))</c>. No figure is negative.
/// </summary>
/// <param name="Price">Per MW, or per tonne an hour.</param>
/// <param name="Bills">They may overlap.</param>
public sealed record DemandCharge(double Price, ImmutableArray<Bill> Bills)
{
    /// <summary>The peak that is paid for in any case.</summary>
    public double Declared { get; init; }

    /// <summary>The share by which a peak may exceed the declared one for nothing.</summary>
    public double Tolerance { get; init; }

    public double ExcessFactor { get; init; } = 1;

    /// <summary>The first bill's peak before the first period.</summary>
    public double PeakSoFar { get; init; }

    /// <summary>The greatest peak that costs no more than the declared one.</summary>
    internal double FreePeak => (1 + Tolerance) * Declared;
}

/// <summary>The periods of one bill, counted from 0. Both ends belong to it.</summary>
public sealed record Bill(int First, int Last)
{
    /// <summary>Its month, as in <c>2027-01</c>, if it is a calendar month's.</summary>
    public string? Month { get; init; }

    internal IEnumerable<int> Periods => Enumerable.Range(First, Last - First + 1);
}
