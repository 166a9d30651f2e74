using System.Globalization;
using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>Figures as people read them, the same in every locale.</summary>
internal static class Wording
{
    public const string ChangesTitle = "Against the earlier plan";

    private const int MostListed = 6;
    private const int GapDecimals = 3;

    // Keeps a gap that is a whole number of steps, but for binary rounding, from being shown one step higher.
    private const int GapStepDecimals = 6;

    /// <summary>Whole from 1,000 up, and with up to two decimals below.</summary>
    public static string Number(double value)
    {
        var rounded = Math.Round(value, Decimals(value), MidpointRounding.AwayFromZero);
        return rounded == 0 ? "0" : rounded.ToString("#,0.##", CultureInfo.InvariantCulture);
    }

    /// <summary>To the digits that <see cref="Number"/> shows.</summary>
    public static double RoundDown(double value) => Math.Round(value, Decimals(value), MidpointRounding.ToNegativeInfinity);

    /// <summary>A label as it stands inside a sentence.</summary>
    public static string Lower(string label) => char.ToLowerInvariant(label[0]) + label[1..];

    public static string Money(double value, string currency) => $"{Number(value)} {currency}";

    public static string Percent(double share, int decimals = 1)
    {
        var rounded = Math.Round(100 * share, decimals, MidpointRounding.AwayFromZero);
        return (rounded == 0 ? 0 : rounded).ToString($"N{decimals}", CultureInfo.InvariantCulture) + " %";
    }

    /// <summary>A proven gap is a promise, so it is rounded up.</summary>
    public static string Gap(double share)
    {
        var steps = Math.Pow(10, GapDecimals + 2);
        return Percent(Math.Ceiling(Math.Round(share * steps, GapStepDecimals)) / steps, GapDecimals);
    }

    public static string Count(int count, string singular, string plural) => $"{Number(count)} {(count == 1 ? singular : plural)}";

    /// <summary>"13 periods", or on a calendar "13 periods from 2027-01-04 to 2027-04-04".</summary>
    public static string Horizon(PeriodTimes times)
    {
        var stretch = times.Stretch(0, times.Count - 1);
        return Count(times.Count, "period", "periods") + (times.IsDated ? $" {(stretch.Contains(' ') ? "from" : "on")} {stretch}" : "");
    }

    /// <summary>"a, b and c". A long list is cut short.</summary>
    public static string List(IReadOnlyList<string> items) =>
        Join(items.Count > MostListed ? [.. items.Take(MostListed - 1), $"{items.Count - MostListed + 1} more"] : items);

    public static string Method(PlanMethod method) => method switch
    {
        PlanMethod.Integrated => "Planned as one plant",
        PlanMethod.Separate => "Planned department by department",
        _ => "Planned as one model (monolithic)",
    };

    public static string Status(PlanStatus status) => status switch
    {
        PlanStatus.GapReached => "The run reached its target.",
        PlanStatus.TimeLimit => "The run stopped at its time limit.",
        PlanStatus.Interrupted => "The run was interrupted.",
        _ => "The run stopped when it could improve no further.",
    };

    private static int Decimals(double value) => Math.Abs(value) >= 1000 ? 0 : 2;

    private static string Join(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.Take(items.Count - 1))} and {items[^1]}";
}
