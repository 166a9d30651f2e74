using System.Globalization;
using PvcPlan.Languages;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>Figures as people read them, in their language and the same in every locale.</summary>
internal static class Wording
{
    private const int MostListed = 6;
    private const int GapDecimals = 3;

    // Keeps a gap that is a whole number of steps, but for binary rounding, from being shown one step higher.
    private const int GapStepDecimals = 6;

    public static string ChangesTitle => Say($"Against the earlier plan");

    /// <summary>Whole from 1,000 up, and with up to two decimals below.</summary>
    public static string Number(double value)
    {
        var rounded = Math.Round(value, Decimals(value), MidpointRounding.AwayFromZero);
        return rounded == 0 ? "0" : rounded.ToString("#,0.##", CultureInfo.InvariantCulture);
    }

    /// <summary>To the digits that <see cref="Number"/> shows.</summary>
    public static double RoundDown(double value) => Math.Round(value, Decimals(value), MidpointRounding.ToNegativeInfinity);

    /// <summary>A label as it stands inside a sentence. A Chinese one may begin with a user's name, which keeps its case.</summary>
    public static string Lower(string label) => Words.Language == Language.Chinese ? label : char.ToLowerInvariant(label[0]) + label[1..];

    public static string Money(double value, string currency) => $"{Number(value)} {currency}";

    public static string Percent(double share, int decimals = 1)
    {
        var rounded = Math.Round(100 * share, decimals, MidpointRounding.AwayFromZero);
        var digits = (rounded == 0 ? 0 : rounded).ToString($"N{decimals}", CultureInfo.InvariantCulture);
        return Say($"{digits} %");
    }

    /// <summary>A proven gap is a promise, so it is rounded up.</summary>
    public static string Gap(double share)
    {
        var steps = Math.Pow(10, GapDecimals + 2);
        return Percent(Math.Ceiling(Math.Round(share * steps, GapStepDecimals)) / steps, GapDecimals);
    }

    /// <summary>For the terminal, which is always English. In a report the count is part of a text that is translated whole.</summary>
    public static string Count(int count, string singular, string plural) => $"{Number(count)} {(count == 1 ? singular : plural)}";

    public static string Periods(int count) => count == 1 ? Say($"1 period") : Say($"{Number(count)} periods");

    /// <summary>"13 periods", or on a calendar "13 periods from 2027-01-04 to 2027-04-04".</summary>
    public static string Horizon(PeriodTimes times)
    {
        var periods = Periods(times.Count);
        if (!times.IsDated)
        {
            return periods;
        }

        var stretch = times.Stretch(0, times.Count - 1);
        return stretch.Contains(' ') ? Say($"{periods} from {stretch}", "horizon") : Say($"{periods} on {stretch}", "horizon");
    }

    /// <summary>"a, b and c". A long list is cut short.</summary>
    public static string List(IReadOnlyList<string> items) => items.Count > MostListed
        ? Say($"{Prose.Commas(items.Take(MostListed - 1))} and {items.Count - MostListed + 1} more")
        : Prose.And(items);

    public static string Method(PlanMethod method) => method switch
    {
        PlanMethod.Integrated => Say($"Planned as one plant"),
        PlanMethod.Separate => Say($"Planned department by department"),
        _ => Say($"Planned as one model (monolithic)"),
    };

    public static string Status(PlanStatus status) => status switch
    {
        PlanStatus.GapReached => Say($"The run reached its target."),
        PlanStatus.TimeLimit => Say($"The run stopped at its time limit."),
        PlanStatus.Interrupted => Say($"The run was interrupted."),
        _ => Say($"The run stopped when it could improve no further."),
    };

    private static int Decimals(double value) => Math.Abs(value) >= 1000 ? 0 : 2;
}
