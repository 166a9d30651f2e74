using System.Globalization;
using System.Text.Json.Nodes;
using PvcPlan.Time;

namespace PvcPlan.PlantFiles.SeriesForms;

/// <summary>What a series that is written as an object is read with.</summary>
/// <param name="Fields">The object.</param>
/// <param name="Times">The plant's periods.</param>
/// <param name="Allowed">The range of its numbers.</param>
/// <param name="IsAmount">Whether its values are shared out by hours. Others have their mean in each period.</param>
internal sealed record SeriesForm(Fields Fields, PeriodTimes Times, Allowed Allowed, bool IsAmount)
{
    // Shares of hours are not exact, and a limit of 5 must not come out as 5.000000000000001.
    private const string Digits = "G13";

    /// <summary>The keys by which the forms are known.</summary>
    public static ImmutableArray<string> Keys { get; } =
        [BandSeries.Bands.Key, PatternSeries.Repeat.Key, DatedSeries.From.Key, DatedSeries.Orders.Key];

    public static string? KeyIn(JsonObject json) => Keys.FirstOrDefault(json.ContainsKey);

    public static double Tidy(double value) =>
        double.Parse(value.ToString(Digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The values that a form without mistakes gives in other periods.</summary>
    public static double[] ValuesOf(JsonObject json, PeriodTimes times, bool isAmount)
    {
        var reading = new Reading(new("")) { Times = times };
        var values = new SeriesForm(new(json, FieldPath.Root, reading), times, Allowed.AnySign, isAmount).Read();
        reading.ThrowIfMistaken();
        return values!;
    }

    /// <summary>A value for each period; null after a mistake.</summary>
    public double[]? Read()
    {
        var key = KeyIn(Fields.Json);
        return key == BandSeries.Bands.Key ? BandSeries.Read(this)
            : key == PatternSeries.Repeat.Key ? PatternSeries.Read(this)
            : key == DatedSeries.From.Key ? DatedSeries.ReadFrom(this)
            : DatedSeries.ReadOrders(this);
    }

    /// <summary>The periods' values from those of stretches of hours that do not overlap, unless they are amounts.</summary>
    public static double[] Spread(IEnumerable<(double From, double To, double Value)> stretches, PeriodTimes times, bool isAmount)
    {
        var values = new double[times.Count];
        var isMixed = new bool[times.Count];
        foreach (var (from, to, value) in stretches)
        {
            foreach (var (period, hours) in times.Overlaps(from, to))
            {
                var share = hours / (isAmount ? to - from : times.Hours[period]);
                isMixed[period] |= share != 1 || values[period] != 0;
                values[period] += value * share;
            }
        }

        return [.. values.Select((value, period) => isMixed[period] ? Tidy(value) : value)];
    }
}
