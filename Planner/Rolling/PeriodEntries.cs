using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>
/// Rewrites a list of periods, such as a unit's outages. An entry keeps its form: a number, or a span of numbers or dates.
/// </summary>
internal static class PeriodEntries
{
    public static void Roll(FieldPart list, RolledHorizon horizon)
    {
        var old = horizon.Old;
        DropBefore(list, old, horizon.Dropped);
        JsonNode Start(JsonNode end) => end.AsNumber() is not { } period ? end.DeepClone()
            : horizon.IsRecut ? old.Clock.Write(old.StartOf((int)period - 1))
            : period - horizon.Dropped;
        JsonNode End(JsonNode end) =>
            end.AsNumber() is { } period && horizon.IsRecut ? old.Clock.WriteEnd(old.StartOf((int)period)) : Start(end);
        Replace(list, entry => entry is JsonObject || horizon.IsRecut ? Span(Start(FromOf(entry)), End(ToOf(entry))) : Start(entry));
    }

    /// <summary>Takes out all that lies before a period.</summary>
    public static void DropBefore(FieldPart list, PeriodTimes times, int period)
    {
        double Begins(JsonNode from) =>
            from.AsNumber() is { } number ? times.Edge((int)number - 1) : times.HourOf(times.Clock.StartOf(TimeIn(from)));
        double Ends(JsonNode to) => to.AsNumber() is { } number ? times.Edge((int)number) : times.HourOf(times.Clock.EndOf(TimeIn(to)));
        Replace(list, entry =>
        {
            var (from, to) = (FromOf(entry), ToOf(entry));
            if (Ends(to) < times.Edge(period) + PeriodTimes.SameEdge)
            {
                return null;
            }

            return Begins(from) > times.Edge(period) - PeriodTimes.SameEdge
                ? entry.DeepClone()
                : Span(times.IsDated && from.AsNumber() is null ? times.Clock.Write(times.StartOf(period)) : period + 1, to.DeepClone());
        });
    }

    private static WrittenTime TimeIn(JsonNode end) => WrittenTime.Parse(end.AsText()!)!;

    private static JsonNode FromOf(JsonNode entry) => entry is JsonObject ? entry[PeriodSpan.From.Key]! : entry;

    private static JsonNode ToOf(JsonNode entry) => entry is JsonObject ? entry[PeriodSpan.To.Key]! : entry;

    private static JsonObject Span(JsonNode from, JsonNode to) => new() { [PeriodSpan.From.Key] = from, [PeriodSpan.To.Key] = to };

    // Numbers come first, as a workbook holds them apart from the spans.
    private static void Replace(FieldPart list, Func<JsonNode, JsonNode?> rewrite)
    {
        if (list.Node is not JsonArray { Count: > 0 } entries)
        {
            return;
        }

        JsonNode[] rewritten = [.. entries.Select(entry => rewrite(entry!)).OfType<JsonNode>().OrderBy(entry => entry is JsonObject)];
        list.Owner[list.Key] = new JsonArray(rewritten);
        if (rewritten.Length == 0)
        {
            list.Owner.Remove(list.Key);
        }
    }
}
