using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan;

public sealed partial class Fields
{
    /// <summary>Required text that is not blank; empty after a mistake.</summary>
    public string Text(string key)
    {
        var text = TextIn(_json, key);
        if (Find(key, required: true) is { } node && text is null)
        {
            Reject(
                key,
                node.GetValueKind() == JsonValueKind.String ? "must not be empty" : $"must be text in quotes, but is {Describe(node)}");
        }

        return text ?? "";
    }

    /// <summary>True or false; null if the field is left out.</summary>
    public bool? Flag(string key)
    {
        NoteAsked(key, FieldType.Flag);
        var node = Find(key, required: false);
        if (node?.GetValueKind() is JsonValueKind.True or JsonValueKind.False)
        {
            return node.GetValue<bool>();
        }

        if (node is not null)
        {
            Reject(key, $"must be true or false, but is {Describe(node)}");
        }

        return null;
    }

    /// <summary>A number. Without a fallback the field is required.</summary>
    public double Number(string key, Allowed allowed = Allowed.NotNegative, double? fallback = null)
    {
        NoteAsked(key, FieldType.Number, fallback);
        if (Find(key, required: fallback is null) is not { } node)
        {
            return fallback ?? double.NaN;
        }

        if (Objection(node, allowed, out var value) is not { } cause)
        {
            return value;
        }

        Reject(key, cause);
        return double.NaN;
    }

    /// <summary>A required curve: one number, or a polynomial's coefficients from the lowest power up.</summary>
    public Polynomial Curve(string key)
    {
        NoteAsked(key, FieldType.Curve);
        if (ListAt(key) is not { } list)
        {
            return new(Number(key, Allowed.AnySign));
        }

        if (list.Count is 0 or > PlantLimits.CurveCoefficients)
        {
            Reject(key, $"has {list.Count} coefficients; a curve has 1 to {PlantLimits.CurveCoefficients}");
            return new(double.NaN);
        }

        return new(Numbers(key, list, Allowed.AnySign, "coefficient") ?? [double.NaN]);
    }

    /// <summary>A required list of <c>[rate, use per unit]</c>; null after a mistake.</summary>
    internal (double Rate, double Use)[]? Points(string key)
    {
        const string form = "[rate, use per unit]";
        if (ArrayAt(key, required: true, $"a list of {form}") is not { } list)
        {
            return null;
        }

        if (list.Count is 0 or > PlantLimits.CurvePoints)
        {
            Reject(key, $"has {list.Count} points; a curve has 1 to {PlantLimits.CurvePoints}");
            return null;
        }

        var points = new (double Rate, double Use)[list.Count];
        foreach (var (index, point) in list.Index())
        {
            var cause = point as JsonArray is not [var rate, var use]
                ? $"must be {form}, but is {(point is JsonArray other ? $"a list of {other.Count}" : Describe(point))}"
                : Objection(rate, Allowed.NotNegative, out points[index].Rate) is { } ofRate ? $"the rate {ofRate}"
                : Objection(use, Allowed.AnySign, out points[index].Use) is { } ofUse ? $"the use {ofUse}"
                : null;
            if (cause is not null)
            {
                _reading.Reject(Path.Field(key).Value(index), $"point {index + 1}: {cause}");
                return null;
            }
        }

        return points;
    }

    /// <summary>Ends the message about the first of several like mistakes in one field.</summary>
    internal static string AndMore(int mistakes) => mistakes > 1 ? $" (and {mistakes - 1} more)" : "";

    private static string? Objection(JsonNode? node, Allowed allowed, out double value)
    {
        value = double.NaN;
        if (node?.GetValueKind() != JsonValueKind.Number)
        {
            return $"must be a number, but is {Describe(node)}";
        }

        // A node that was built in memory from an integer does not give itself as a double.
        value = node.AsValue().TryGetValue<double>(out var number)
            ? number
            : double.Parse(node.ToJsonString(), CultureInfo.InvariantCulture);
        return allowed switch
        {
            _ when !double.IsFinite(value) => "must be a finite number",
            _ when Math.Abs(value) > PlantLimits.LargestNumber => $"{value:G6} is too large; the limit is {PlantLimits.LargestNumber:0e0}",
            Allowed.NotNegative when value < 0 => $"must not be negative, but is {value}",
            Allowed.Share when value is <= 0 or > 1 => $"must be a share above 0 and at most 1, such as 0.98, but is {value}",
            Allowed.Positive when value <= 0 => $"must be positive, but is {value}",
            Allowed.Positive or Allowed.Share when value < PlantLimits.SmallestPositive =>
                $"{value} is too small; the limit is {PlantLimits.SmallestPositive:0e0}",
            _ => null,
        };
    }

    private JsonArray? ListAt(string key) => (Find(key, required: false) as JsonArray)?.ForOneReading();

    private double[]? Numbers(string key, JsonArray list, Allowed allowed, string entry, bool skipsObjects = false)
    {
        var values = new List<double>(list.Count);
        var mistakes = 0;
        var first = (Index: 0, Cause: "");
        foreach (var index in Enumerable.Range(0, list.Count).Where(index => !(skipsObjects && list[index] is JsonObject)))
        {
            if (Objection(list[index], allowed, out var value) is { } cause && mistakes++ == 0)
            {
                first = (index, cause);
            }

            values.Add(value);
        }

        if (mistakes == 0)
        {
            return [.. values];
        }

        var which = entry == EachPeriod ? Times.Name(first.Index) : $"{entry} {first.Index + 1}";
        _reading.Reject(Path.Field(key).Value(first.Index), $"{which}: {first.Cause}{AndMore(mistakes)}");
        return null;
    }
}
