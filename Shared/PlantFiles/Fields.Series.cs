using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;

namespace PvcPlan;

// Series, in each of their forms. Those from tables have become lists by now.
public sealed partial class Fields
{
    private const string EachPeriod = "period";

    /// <summary>
    /// A price, a rate or a level: one number, a list with a number for each period, or a form such as bands, of which each period
    /// gets the mean. Without a fallback the field is required.
    /// </summary>
    public Series Series(string key, Allowed allowed = Allowed.NotNegative, double? fallback = null) =>
        Series(key, allowed, fallback, isAmount: false);

    /// <summary>Like <see cref="Series(string, Allowed, double?)"/>, for an amount per period, which is shared out by hours.</summary>
    public Series Amounts(string key, Allowed allowed = Allowed.NotNegative, double? fallback = null) =>
        Series(key, allowed, fallback, isAmount: true);

    /// <summary>A required list of any length but 0; null after a mistake.</summary>
    internal double[]? NumberList(string key, Allowed allowed)
    {
        var list = ArrayAt(key, required: true, "a list of numbers")?.ForOneReading();
        if (list is [])
        {
            Reject(key, "must have at least one number");
        }

        return list is null or [] ? null : Numbers(key, list, allowed, "entry");
    }

    private Series Series(string key, Allowed allowed, double? fallback, bool isAmount)
    {
        NoteAsked(key, FieldType.Series, fallback, isAmount);
        var node = Find(key, required: false);
        if (node is not (JsonArray or JsonObject))
        {
            return Number(key, allowed, fallback);
        }

        if ((node is JsonObject form ? FromForm(key, form, allowed, isAmount) : FromList(key, allowed)) is not { } values)
        {
            return double.NaN;
        }

        var series = new Series(values);
        Parts?.Series.Add(new(_json, key, Path, series, isAmount));
        return series;
    }

    private double[]? FromList(string key, Allowed allowed)
    {
        var list = ListAt(key)!;
        var values = Numbers(key, list, allowed, EachPeriod);
        if (_reading.Periods is { } periods && list.Count != periods)
        {
            Reject(key, $"has {list.Count} values, but the plant has {periods} periods; give one for each, or one number without brackets");
        }

        return values?.Length == _reading.Periods ? values : null;
    }

    private double[]? FromForm(string key, JsonObject json, Allowed allowed, bool isAmount)
    {
        if (SeriesForm.KeyIn(json) is null || Path.Parent == FieldPath.Root && Path.Key == HorizonFields.Periods.Key)
        {
            Reject(key, Times is null
                ? "must be a number or a list of numbers, but is an object"
                : $"a series in braces has one of the fields file, {string.Join(", ", SeriesForm.Keys)}");
            return null;
        }

        var values = Times is null ? null : new SeriesForm(Child(json, Path.Field(key))!, Times, allowed, isAmount).Read();
        if (values is null || values.Any(double.IsNaN))
        {
            return null;
        }

        if (values.Any(value => Math.Abs(value) > PlantLimits.LargestNumber))
        {
            Reject(key, $"adds up to more than the limit of {PlantLimits.LargestNumber:0e0} in a period");
            return null;
        }

        NotePlain(key, () => new JsonArray([.. values.Select(value => JsonValue.Create(value))]));
        return values;
    }
}
