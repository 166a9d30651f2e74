using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.Cases;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Tables.Cases;

/// <summary>Works out what a field holds after a change. Whether the plant allows that value is left to the plant's reader.</summary>
/// <param name="change">What to do.</param>
/// <param name="target">The field.</param>
/// <param name="now">What it holds, with a series as a number or a list. Null if it is left out.</param>
/// <param name="span">Null where the change has no dates.</param>
/// <param name="times">The plant's periods.</param>
internal sealed class ChangedValue(PlantChange change, ItemField target, JsonNode? now, ChangeSpan? span, PeriodTimes times)
{
    private double Operand => change.Value.AsNumber() is { } number && double.IsFinite(number)
        ? number
        : throw new ChangeException(change.Value is null
            ? Say($"{target} needs a value")
            : Say($"{target} needs a number, but the value is \"{FieldPath.Shorten(CaseColumns.TextOf(change))}\""));

    /// <exception cref="ChangeException">A field of this type cannot be changed in that way.</exception>
    public JsonNode Json() => target.Field.Type switch
    {
        FieldType.Series => Series(),
        FieldType.Periods => PeriodList(),
        _ when span is not null => throw new ChangeException(Say($"{target} has one value for all periods, so leave from and to empty")),
        FieldType.Number or FieldType.Whole => Apply(now.AsNumber() ?? target.Field.Default),
        FieldType.Curve => Curve(),
        _ when change.Kind != ChangeKind.Set => throw new ChangeException(Say($"{target} is no number, so it can only be set")),
        FieldType.Flag when change.Value.AsNumber() is 0 or 1 => change.Value.AsNumber() == 1,
        _ => change.Value?.DeepClone() ?? throw new ChangeException(Say($"{target} needs a value")),
    };

    private double Apply(double? old)
    {
        if (change.Kind == ChangeKind.Set)
        {
            return Operand;
        }

        if (old is not { } value || double.IsInfinity(value))
        {
            throw new ChangeException(old is null
                ? Say($"{target} is not given in the plant, so it can only be set")
                : Say($"{target} has no limit in the plant, so it can only be set"));
        }

        var changed = change.Kind == ChangeKind.Add ? value + Operand : value * Operand;

        // The greatest number stands for no limit, and more than that is no limit still.
        return value == PlantLimits.LargestNumber && changed > value ? value : Units.Conversion.Rounded(Math.Clamp(changed, -1e300, 1e300));
    }

    private JsonNode Series()
    {
        if (change is { Kind: ChangeKind.Set, Value: JsonArray list } && span is null)
        {
            return list.DeepClone();
        }

        var values = now.AsNumbers();

        // No demand is a demand of nothing.
        var constant = now.AsNumber() ?? target.Field.Default ?? (target.Field.IsAmount ? 0 : null);
        if (span is null || span.Periods.Length == times.Count)
        {
            var isConstant = values is null || change.Kind == ChangeKind.Set;
            return isConstant ? Apply(constant) : JsonNodes.ListOf([.. values!.Select(old => Apply(old))]);
        }

        if (values is null && constant is null)
        {
            throw new ChangeException(Say($"{target} is not given in the plant, so set it for all periods first"));
        }

        values ??= [.. Enumerable.Repeat(constant!.Value, times.Count)];
        foreach (var period in span.Periods)
        {
            values[period] = Apply(values[period]);
        }

        return JsonNodes.ListOf([.. values.Select(value => double.IsInfinity(value) ? PlantLimits.LargestNumber : value)]);
    }

    private JsonArray PeriodList()
    {
        if (change.Kind == ChangeKind.Times)
        {
            throw new ChangeException(Say($"{target} is a list of periods, so add to it or set it"));
        }

        if (span is not null && change.Value is not null)
        {
            throw new ChangeException(Say($"{target} takes its periods from the columns from and to, so leave the value empty"));
        }

        JsonNode?[] added = change.Value switch
        {
            null => [(span ?? ChangeSpan.Of(change, times)).Json],
            JsonArray periods => [.. periods],
            _ when Operand == 0 && change.Kind == ChangeKind.Set => [],
            var period => [period],
        };
        var kept = change.Kind == ChangeKind.Add ? now as JsonArray ?? [] : [];
        return new([.. kept.Concat(added).Select(entry => entry?.DeepClone())]);
    }

    // A curve gives the use per unit, so a sum lifts its constant term, or each of its points.
    private JsonNode Curve()
    {
        if (change.Kind == ChangeKind.Set)
        {
            return change.Value?.GetValueKind() is JsonValueKind.Array or JsonValueKind.Object ? change.Value.DeepClone() : Operand;
        }

        if (now is JsonObject && now[CurveFields.PointsKey] is JsonArray points)
        {
            var moved = points.Select(point => (JsonNode)new JsonArray(point![0]!.DeepClone(), Apply(point[1].AsNumber())));
            return new JsonObject { [CurveFields.PointsKey] = new JsonArray([.. moved]) };
        }

        return now.AsNumbers() is { } terms
            ? JsonNodes.ListOf([.. terms.Select((term, power) => power == 0 || change.Kind == ChangeKind.Times ? Apply(term) : term)])
            : Apply(now.AsNumber());
    }
}
