using System.Text.Json.Nodes;

namespace PvcPlan.PlantFiles;

/// <summary>Reads what a unit uses per unit of product, as a polynomial or as points, and checks it over the unit's range.</summary>
internal static class CurveFields
{
    public const string PointsKey = "points";

    // A curve's size is judged up to this multiple of the least rate.
    private const double NearRates = 10;

    private static readonly Curve Mistaken = new(new(double.NaN));

    /// <summary>The use per hour.</summary>
    public static Curve HourlyUse(this Fields fields, Field curve, Unit unit) =>
        fields.HourlyUse(Fields.KeyOf(curve, FieldType.Curve), unit, mayBeByProduct: curve.Allowed == Allowed.AnySign);

    /// <inheritdoc cref="HourlyUse(Fields, Field, Unit)"/>
    public static Curve HourlyUse(this Fields fields, string key, Unit unit, bool mayBeByProduct)
    {
        fields.NoteAsked(key, FieldType.Curve);
        if (fields.Has(key) && fields.Json[key] as JsonArray is [JsonArray, ..])
        {
            fields.Reject(key, $"a list here holds coefficients; write points as {{ \"{PointsKey}\": [[rate, use per unit], ...] }}");
            return Mistaken;
        }

        if (fields.Json[key] is not JsonObject)
        {
            return new(fields.PerUnit(key, unit, mayBeByProduct).TimesRate());
        }

        if (fields.Section(key)!.Points(PointsKey) is not { } points)
        {
            return Mistaken;
        }

        if ((OrderObjection(points) ?? RangeObjection(points, unit) ?? SignObjection(points, mayBeByProduct)) is { } cause)
        {
            fields.Reject(key, cause);
            return Mistaken;
        }

        return Curve.Through([.. points.Select(point => (point.Rate, point.Rate * point.Use))]);
    }

    /// <summary>A polynomial that is positive over the unit's range, or negative there if a by-product is allowed.</summary>
    public static Polynomial PerUnit(this Fields fields, string key, Unit unit, bool mayBeByProduct)
    {
        var curve = fields.Curve(key);
        var objection = Ranges(unit).Where(_ => double.IsFinite(curve[0]))
            .Select(range => Objection(curve, range.Low, range.High, mayBeByProduct))
            .FirstOrDefault(cause => cause is not null);
        if (objection is not null)
        {
            fields.Reject(key, objection);
        }

        return curve;
    }

    private static IEnumerable<(double Low, double High)> Ranges(Unit unit) =>
        Enumerable.Range(0, Math.Max(unit.MinRate.Values.Count, unit.MaxRate.Values.Count))
            .Select(period => (Low: unit.MinRate[period], High: unit.MaxRate[period]))
            .Where(range => range.High > 0 && range.Low <= range.High)
            .Distinct();

    private static string? OrderObjection((double Rate, double Use)[] points) =>
        Enumerable.Range(1, points.Length - 1).FirstOrDefault(point => points[point].Rate - points[point - 1].Rate
            <= PlantLimits.SmallestPositive * Math.Max(1, points[point].Rate)) is > 0 and var fallen
            ? $"the points must rise in rate, but point {fallen + 1} has {points[fallen].Rate} after {points[fallen - 1].Rate}"
            : null;

    // A unit converted in a table may miss an end by a rounding error.
    private static string? RangeObjection((double Rate, double Use)[] points, Unit unit)
    {
        (double Low, double High)[] ranges = [.. Ranges(unit)];
        if (ranges.Length == 0)
        {
            return null;
        }

        var (low, high) = (ranges.Min(range => range.Low), ranges.Max(range => range.High));
        var slack = PlantLimits.SmallestPositive * high;
        return points[0].Rate > low + slack || points[^1].Rate < high - slack
            ? $"the points must span the unit's range of {low} to {high}, but run from {points[0].Rate} to {points[^1].Rate}"
            : null;
    }

    // At a rate of 0 nothing is made, so the use per unit there says nothing.
    private static string? SignObjection((double Rate, double Use)[] points, bool mayBeByProduct)
    {
        (double Rate, double Use)[] running = [.. points.Where(point => point.Rate > 0)];
        if (running.Length == 0)
        {
            return null;
        }

        var (least, most) = (running.MinBy(point => point.Use), running.MaxBy(point => point.Use));
        if (!mayBeByProduct)
        {
            return least.Use > 0 ? null : $"the curve must be positive, but is {least.Use:G6} at a rate of {least.Rate:G6}";
        }

        return least.Use < 0 && most.Use > 0
            ? $"the curve is {least.Use:G6} at a rate of {least.Rate:G6} and {most.Use:G6} at {most.Rate:G6}; " +
              "it must stay positive (a use) or negative (a by-product)"
            : null;
    }

    private static string? Objection(Polynomial curve, double low, double high, bool mayBeByProduct)
    {
        var (least, most) = (curve.Minimum(low, high), curve.Maximum(low, high));
        var range = $"the unit's range of {low} to {high}";

        // The top of the range may stand for "no limit", where any curve is vast.
        var near = Math.Min(high, NearRates * Math.Max(1, low));
        if (Math.Max(-curve.Minimum(low, near).Value, curve.Maximum(low, near).Value) > PlantLimits.LargestNumber)
        {
            return $"the curve grows beyond {PlantLimits.LargestNumber:0e0} in {range}";
        }

        if (mayBeByProduct)
        {
            return least.Value < 0 && most.Value > 0
                ? $"the curve is {least.Value:G6} at a rate of {least.X:G6} and {most.Value:G6} at {most.X:G6}; in {range} " +
                  "it must stay positive (a use) or negative (a by-product)"
                : null;
        }

        // At a rate of 0 nothing is made, so the curve may start from 0 there.
        var isPositive = least.Value > 0 || (least is (0, 0) && most.Value > 0);
        return isPositive ? null : $"the curve must be positive in {range}, but is {least.Value:G6} at a rate of {least.X:G6}";
    }
}
