namespace PvcPlan;

/// <summary>The tolerances that the file formats promise.</summary>
internal static class Tolerance
{
    /// <summary>Balances, limits and costs hold to this share of their size, or of 1 if that is more.</summary>
    public const double Relative = 1e-6;

    /// <summary>Hours that differ by less than this are equal, in minimum times and in the count of cycles in a period.</summary>
    public const double Hours = 1e-9;
}
