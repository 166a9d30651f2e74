using NodaTime;
using PvcPlan.Time;

namespace PvcPlan.PlantFiles.SeriesForms;

/// <summary>A time-of-use tariff: <c>{ bands: [ { value, hours, months, weekdays } ], otherwise }</c>.</summary>
internal static class BandSeries
{
    public static readonly Field Value = new("value", FieldType.Number, "", "The price or rate in the band.") { Allowed = Allowed.AnySign };

    public static readonly Field Hours = new("hours", FieldType.Text, "", "Like 8-11, 19:30-24 or 21-5.") { IfLeftOut = "all day" };

    public static readonly Field Months = new("months", FieldType.Text, "", "Like 1, 11-12.") { IfLeftOut = "all" };

    public static readonly Field Weekdays = new("weekdays", FieldType.Text, "", "Like Mon-Fri.") { IfLeftOut = "all" };

    public static readonly Field Bands =
        new("bands", FieldType.List, "", "A later band overrides an earlier one.") { Fields = [Value, Hours, Months, Weekdays] };

    public static readonly Field Otherwise =
        Value with { Key = "otherwise", Meaning = "The price or rate outside the bands.", IfLeftOut = "the bands cover every hour" };

    public static double[]? Read(SeriesForm form)
    {
        var (fields, times, allowed, isAmount) = form;
        var entries = fields.Objects(Bands.Key);
        double[] values = [.. entries.Select(entry => entry.Number(Value.Key, allowed))];
        Band?[] bands = [.. entries.Select(ReadBand)];
        double? otherwise = fields.Has(Otherwise) ? fields.Number(Otherwise.Key, allowed) : null;
        if (isAmount || times.Length > Tariff.LongestHorizon)
        {
            fields.Reject(Bands, isAmount
                ? "bands give prices and rates, but this is an amount for each period"
                : $"bands hold for a horizon of at most {Tariff.LongestHorizon:N0} h");
            return null;
        }

        return bands.Contains(null) ? null : Means(fields, new([.. bands.OfType<Band>()]), values, otherwise);
    }

    private static double[]? Means(Fields fields, Tariff tariff, double[] values, double? otherwise)
    {
        var times = fields.Times!;
        var means = new double[times.Count];
        for (var period = 0; period < means.Length; period++)
        {
            var (sum, length) = (0.0, 0.0);
            foreach (var (band, from, hours) in tariff.In(times, period))
            {
                if ((band == Tariff.NoBand ? otherwise : values[band]) is not { } value)
                {
                    fields.Reject(Bands, $"{Tariff.Show(times, from)} is in none of the bands; give {Otherwise.Key}");
                    return null;
                }

                sum += value * hours;
                length += hours;
            }

            means[period] = SeriesForm.Tidy(sum / length);
        }

        return means;
    }

    private static Band? ReadBand(Fields entry)
    {
        var isSound = true;
        T[]? List<T>(Field field, Func<string, T[]?> parse)
        {
            if (!entry.Has(field))
            {
                return null;
            }

            var text = entry.Json[field.Key]!.ToString();
            var list = parse(text);
            if (list is null)
            {
                entry.Reject(field, $"\"{FieldPath.Shorten(text)}\" is not a list of {field.Key}; write it l{field.Meaning[1..^1]}");
            }

            isSound &= list is not null && (field == Hours || entry.HasCalendarFor(field.Key));
            return list;
        }

        var band = new Band(
            List(Hours, BandText.Minutes) ?? [(0, NodaConstants.MinutesPerDay)],
            List(Months, BandText.Months),
            List(Weekdays, BandText.Weekdays));
        return isSound ? band : null;
    }
}
