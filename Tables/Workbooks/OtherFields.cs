using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>
/// The sheet for fields that have no column, such as a plug-in's: a row for each value, with a path like <c>units[1].ramp</c>.
/// </summary>
internal static partial class OtherFields
{
    public const string SheetName = "Other fields";

    private const int MostNumbersInCell = 16;

    public static ImmutableArray<string> Headings { get; } =
        [SheetLayout.SectorHeading, SheetLayout.FieldHeading, SheetLayout.ValueHeading];

    public static bool Fits(Sheet sheet) =>
        sheet.Top.Any(row => row.Count == Headings.Length && row.Cells.Zip(Headings).All(pair => Terms.Is(pair.First.Text, pair.Second)));

    public static IEnumerable<(string Path, object Value)> Flatten(IEnumerable<KeyValuePair<string, JsonNode?>> fields, string path = "") =>
        fields.SelectMany(field => Leaves(field.Value, Word().IsMatch(field.Key) && CellText.Of(field.Key) == field.Key
            ? $"{path}.{field.Key}".TrimStart('.')
            : $"{path}[{CellText.Json(field.Key)}]"));

    /// <param name="sheet">The sheet.</param>
    /// <param name="document">Receives the values and their places.</param>
    /// <param name="sectorIn">The sector that a cell names.</param>
    public static void Read(Sheet sheet, PlantDocument document, Func<Cell, JsonObject> sectorIn)
    {
        var header = sheet.Top.FirstOrDefault(row => Headings.All(heading => row.Cells.Any(cell => Terms.Is(cell.Text, heading))));
        string[] typed =
            [.. Headings.Select(heading => header?.Cells.First(cell => Terms.Is(cell.Text, heading)).Text ?? document.Terms.Word(heading))];
        var table = TableSearch.WithColumns([sheet], [.. typed.Reverse()], sheetSetting: "");
        int[] columns = [.. typed.Select(heading => table.Heading(heading).Column)];
        var numbers = new NumberReader(table.Rows.Select(row => row[columns[2]]));
        foreach (var row in table.Rows.Where(row => !row[columns[2]].IsEmpty))
        {
            var sector = row[columns[0]];
            var path = row[columns[1]];
            var value = row[columns[2]];
            document.Locate(Set(sector.IsEmpty ? document.Json : sectorIn(sector), path, ValueIn(value, numbers)), value);
        }
    }

    private static IEnumerable<(string Path, object Value)> Leaves(JsonNode? node, string path) => node switch
    {
        JsonObject { Count: > 0 } fields => Flatten(fields, path),
        JsonArray when node.AsNumbers() is { } numbers => numbers.Length <= MostNumbersInCell
            ? [(path, CellOf(node))]
            : numbers.Select((number, index) => ($"{path}[{index + 1}]", CellText.Of(number))),
        JsonArray { Count: > 0 } list => list.SelectMany((item, index) => Leaves(item, $"{path}[{index + 1}]")),
        _ => [(path, CellOf(node))],
    };

    private static object CellOf(JsonNode? node) => node?.GetValueKind() switch
    {
        JsonValueKind.Number => CellText.Of(node.AsNumber()!.Value),
        JsonValueKind.True or JsonValueKind.False => node.GetValue<bool>(),
        JsonValueKind.String when node.AsText() is { } text && !NumberText.Parse(text).IsNumber && !bool.TryParse(text, out _) =>
            CellText.Of(text),
        _ => CellText.Json(node),
    };

    private static JsonNode? ValueIn(Cell cell, NumberReader numbers) => cell.Value switch
    {
        _ when bool.TryParse(cell.Text, out var flag) => flag,
        string text when CellText.IsJson(text) => CellText.ToJson(cell),

        // Only the plug-in knows its units, so "5 t" is text.
        string text when !NumberText.Parse(text).IsNumber => text,
        _ => numbers.Read(cell, "a value").Value,
    };

    /// <summary>Returns the value's JSON pointer.</summary>
    private static string Set(JsonNode owner, Cell path, JsonNode? value)
    {
        var steps = Steps().Match(path.Text).Groups["step"].Captures.Select(step => step.Value).ToArray();
        foreach (var (index, step) in steps.Index())
        {
            var isLast = index == steps.Length - 1;
            var added = isLast ? value : IsPosition(steps[index + 1]) ? new JsonArray() : new JsonObject();
            var key = CellText.ToText(step);
            var position = IsPosition(step) ? int.Parse(step, CultureInfo.InvariantCulture) - 1 : -1;
            var isNew = owner switch
            {
                JsonObject fields when !IsPosition(step) => fields.TryAdd(key, added),
                JsonArray list when position >= 0 && position <= list.Count => position == list.Count && Append(list, added),
                _ => throw path.Refuse($"{path.Quoted} does not fit the rows above; the entries of a list count up from 1"),
            };
            if (isLast)
            {
                if (!isNew)
                {
                    throw path.Refuse($"{path.Quoted} is given twice");
                }

                return owner.Pointer() + JsonNodes.Step(position < 0 ? key : $"{position}");
            }

            owner = (position < 0 ? owner[key] : owner[position]) ?? throw path.Refuse($"{path.Quoted} lies inside a value that is null");
        }

        throw path.Refuse($"{path.Quoted} is not the path of a field, such as units[1].name");
    }

    private static bool IsPosition(string step) => char.IsAsciiDigit(step[0]);

    private static bool Append(JsonArray list, JsonNode? item)
    {
        list.Add(item);
        return true;
    }

    [GeneratedRegex(@"^[\p{L}$_][\w$-]*\z")]
    private static partial Regex Word();

    [GeneratedRegex("""^((^|\.)(?<step>[\p{L}$_][\w$-]*)|\[(?<step>[0-9]{1,6}|"([^"\\]|\\.)*")\]){1,60}$""")]
    private static partial Regex Steps();
}
