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
        DropBefore(list, horizon.Old, horizon.Dropped);
        Replace(list, entry => entry is JsonObject || horizon.IsRecut
            ? Span(Start(FromOf(entry), horizon), End(ToOf(entry), horizon))
            : Start(entry, horizon));
    }

    /// <summary>A span's <c>from</c>, which is not in the past, for the next plant.</summary>
    public static JsonNode Start(JsonNode from, RolledHorizon horizon) => from.AsNumber() is not { } period ? from.DeepClone()
        : horizon.IsRecut ? horizon.Old.Clock.Write(horizon.Old.StartOf((int)period - 1))
        : period - horizon.Dropped;

    /// <summary>A span's <c>to</c>, which is not in the past, for the next plant.</summary>
    public static JsonNode End(JsonNode to, RolledHorizon horizon) =>
        to.AsNumber() is { } period && horizon.IsRecut ? horizon.Old.Clock.WriteEnd(horizon.Old.StartOf((int)period)) : Start(to, horizon);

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
