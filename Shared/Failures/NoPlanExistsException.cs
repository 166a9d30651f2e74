using System.Globalization;
using PvcPlan.Time;

namespace PvcPlan;

/// <summary>It is proven that no plan keeps every rule.</summary>
public sealed class NoPlanExistsException(string message, IReadOnlyList<Shortfall> shortfalls) : Exception(message)
{
    private const int MostNamed = 10;

    /// <summary>A least change of supplies that would allow a plan. Empty where the cause is not a balance.</summary>
    public IReadOnlyList<Shortfall> Shortfalls { get; } = shortfalls;

    /// <param name="slacks">What each balance needed in each period, in any order; most are zero.</param>
    /// <param name="rulesConflict">Whether it is proven that no change of supplies would help.</param>
    internal static NoPlanExistsException For(IEnumerable<Shortfall> slacks, bool rulesConflict) =>
        Listing([.. slacks.Where(slack => Math.Abs(slack.Amount) > Tolerance.Relative).OrderBy(slack => slack.Period)], rulesConflict);

    /// <summary>The same finding in other units of measure, or with dates.</summary>
    internal NoPlanExistsException With(Func<Shortfall, Shortfall> restate) =>
        Shortfalls.Count == 0 ? this : Listing([.. Shortfalls.Select(restate)], rulesConflict: false);

    private static NoPlanExistsException Listing(List<Shortfall> shortfalls, bool rulesConflict)
    {
        List<string> lines = ["No plan exists.", .. shortfalls.Take(MostNamed).Select(Sentence)];
        if (shortfalls.Count > MostNamed)
        {
            lines.Add($"{shortfalls.Count - MostNamed} more follow, up to {shortfalls[^1].When}.");
        }

        if (rulesConflict)
        {
            lines.Add(
                "Whatever is supplied, a unit's outages, must-run periods, minimum times, ramps and overhaul, or a sector's rules, "
                + "contradict each other.");
        }

        return new(string.Join('\n', lines), shortfalls);
    }

    private static string Sentence(Shortfall shortfall)
    {
        var size = Math.Abs(shortfall.Amount);
        var amount = size.ToString(size < Tolerance.Relative ? "G3" : size < 1 ? "0.######" : "#,0.##", CultureInfo.InvariantCulture);
        var unit = shortfall.Commodity == PlantFiles.Commodities.Electricity ? "MWh" : "t";
        return shortfall.Amount > 0
            ? $"In {shortfall.When}, {shortfall.Commodity} is {amount} {unit} short."
            : $"In {shortfall.When}, {amount} {unit} of {shortfall.Commodity} has nowhere to go.";
    }
}

/// <summary>An amount that is missing in a period, counted from 1. A negative amount is an excess that has nowhere to go.</summary>
public sealed record Shortfall(string Commodity, int Period, double Amount)
{
    /// <inheritdoc cref="Fault.Date"/>
    public string? Date { get; init; }

    internal string When => PeriodNames.Name(Period - 1, Date);
}
