using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Time;

namespace PvcPlan.Tables.Workbooks;

/// <summary>A calendar's steps in one cell: <c>21 x 8 hours, 21 days, 11 months</c>.</summary>
internal static partial class StepList
{
    public static string Write(JsonArray steps, Terms terms) => string.Join(", ", steps.Select(step =>
    {
        var (every, count) = (step![HorizonFields.Every.Key], step[HorizonFields.Count.Key].AsNumber());
        var plural = count == 1 ? "" : "s";
        return every.AsNumber() is not { } hours ? $"{count} {terms.Word(every.AsText() + plural)}"
            : hours == 1 ? $"{count} {terms.Word("hour" + plural)}"
            : $"{count} x {hours} {terms.Word("hours")}";
    }));

    public static JsonArray Read(Cell cell) => new([.. Labels.Fold(cell.Text).Split([',', ';', '+', '、']).Select(part =>
    {
        var match = Run().Match(part.Trim());
        var unit = Step.Units.FirstOrDefault(name => match.Groups[name].Success);
        if (!match.Success)
        {
            throw cell.Refuse($"{cell.Quoted} is not a list of steps; write it like 21 x 8 hours, 21 days, 11 months");
        }

        double Number(string group) =>
            match.Groups[group].Success ? double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 1;
        return new JsonObject
        {
            [HorizonFields.Every.Key] = unit is null ? JsonValue.Create(Number("hours")) : JsonValue.Create(unit),
            [HorizonFields.Count.Key] = Number("count"),
        };
    })]);

    [GeneratedRegex("""
        ^(?<count>[0-9]{1,9}) \ ? ( [x×*] \ ? (?<hours>[0-9]{1,9}(\.[0-9]+)?) \ ? (h|hours?|小时)
        | ([x×*]\ ?)? ( h|hours?|小时 | (?<day>days?|天) | (?<week>weeks?|周) | (?<month>months?|个?月) ) )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Run();
}
