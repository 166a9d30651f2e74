using System.Globalization;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Tables.Cases;

/// <summary>The time for which a change holds.</summary>
/// <param name="Json">As an entry of a list of periods in a plant file.</param>
/// <param name="Periods">Those that it touches, from 0.</param>
/// <param name="InPart">Those of which it covers only some hours.</param>
internal sealed record ChangeSpan(JsonObject Json, int[] Periods, int[] InPart)
{
    /// <exception cref="ChangeException">An end is no period or date, or the span lies outside the horizon.</exception>
    public static ChangeSpan Of(PlantChange change, PeriodTimes times)
    {
        var json = new JsonObject
        {
            [PeriodSpan.From.Key] = End(change.From ?? "1"),
            [PeriodSpan.To.Key] = End(change.To ?? $"{times.Count}"),
        };
        var reading = new PlantFiles.Reading(new(File: "")) { Periods = times.Count, Hours = times.Hours, Times = times };
        var ends = new Fields(json, FieldPath.Root, reading);
        var (from, to) = (PeriodSpan.Edge(ends, PeriodSpan.From), PeriodSpan.Edge(ends, PeriodSpan.To));
        try
        {
            reading.ThrowIfMistaken();
        }
        catch (InputException mistake)
        {
            throw new ChangeException(mistake.Problems[0].ToString());
        }

        if (to <= from && change is { From: not null, To: not null })
        {
            throw new ChangeException(Say($"it ends at {change.To}, which is not after its start at {change.From}"));
        }

        (int Period, double Hours)[] shared = [.. times.Overlaps(from!.Value, to!.Value)];
        if (to <= from || shared.Length == 0)
        {
            throw new ChangeException(Say($"these dates lie outside the horizon, {times.Stretch(0, times.Count - 1)}"));
        }

        var inPart = shared.Where(part => part.Hours < times.Hours[part.Period]);
        return new(json, [.. shared.Select(part => part.Period)], [.. inPart.Select(part => part.Period)]);
    }

    /// <summary>A period's number, or else the text of a date.</summary>
    public static JsonNode End(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var period) ? (JsonNode)period : text;
}
