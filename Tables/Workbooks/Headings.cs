using System.Globalization;
using System.Text.RegularExpressions;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The reverse of <see cref="Column.Heading"/>, for headings in either language, and as people retype them.</summary>
internal sealed partial class Headings(SheetLayout layout)
{
    private readonly Dictionary<string, Column> _columns = Index(layout);

    /// <summary>Null if the heading is no field's. The column's entry is as it is typed, with any quotes.</summary>
    public Column? Find(Cell heading) => Split(heading)?.Column;

    /// <summary>The unit that a field's heading states, in brackets or behind its words.</summary>
    public IEnumerable<StatedUnit> UnitIn(Cell heading) =>
        Split(heading)?.Unit is { Length: > 0 } unit and not "-" ? [new(heading, unit, Certainty.Sure)] : [];

    public InputException Unknown(Cell heading, Terms terms) => heading.Refuse(
        $"unknown field {heading.Quoted}; the sheet {terms.Sheet(SheetLayout.ExplanationSheet)} lists the fields, "
        + $"and remarks go under the heading {terms.Word(SheetLayout.NotesHeading)}"
        + Spelling.Hint(Labels.SplitUnit(heading.Text).Name, Terms.All.SelectMany(layout.ColumnsIn).Select(column => column.Label)));

    // Whoever changes the unit of "Max MW" may drop it from the name: "Max [kW]" or "Max power [kW]".
    private static Dictionary<string, Column> Index(SheetLayout layout)
    {
        var columns = layout.Columns.ToDictionary(column => Labels.Key(column.Label));
        foreach (var column in layout.Columns.Where(column => column.Label.EndsWith($" {column.Field.Unit}", StringComparison.Ordinal)))
        {
            var name = column.Label[..^column.Field.Unit.Length];
            columns.TryAdd(Labels.Key(name), column);
            columns.TryAdd(Labels.Key(name + "power"), column);
        }

        foreach (var column in layout.ColumnsIn(Terms.Chinese))
        {
            columns.TryAdd(Labels.Key(column.Label), column);
        }

        return columns;
    }

    // Chinese is typed without spaces: 单位电耗c0.
    private static string Spaced(string name) => AfterChinese().Replace(Labels.Plain(name), " ");

    private (Column Column, string? Unit)? Split(Cell heading)
    {
        if (heading.Value is not string text || !Labels.HasWords(text))
        {
            return null;
        }

        // A name of the user's own may end in such brackets too.
        if (Labels.SplitWideUnit(text) is var (words, wide) && Find(words) is { } headed
            && (headed.Entry is null || Terms.IsUnit(wide, headed.Field.Unit) || UnitText.Parse(wide) is not null))
        {
            return (headed, wide);
        }

        var (name, unit) = Labels.SplitUnit(text);
        if (Find(name) is { } column)
        {
            return (column, unit);
        }

        var ending = UnitSearch.Endings(name).FirstOrDefault(ending => Find(ending.Name) is not null);
        return ending.Name is null ? RenamedCurve(name, unit) : (Find(ending.Name)!, unit ?? ending.Unit);
    }

    // A curve is named after its unit, so "MWh per tonne c0" and "Coal kg per kWh c0" change both.
    private (Column Column, string? Unit)? RenamedCurve(string name, string? unit)
    {
        var curve = layout.Columns.FirstOrDefault(column => column.Field is { Type: FieldType.Curve, For: null });
        var match = WithPower().Match(name);
        var written = match.Groups[1].Value;
        return curve is not null && match.Success && UnitText.Parse(written)?.Dimension == UnitText.Parse(curve.Field.Unit)!.Dimension
            ? (Find(curve.Label + name[written.Length..])!, unit ?? written)
            : null;
    }

    private Column? Find(string name)
    {
        var parts = name.Split([':', '：'], 2, StringSplitOptions.TrimEntries);
        var (last, power) = WithPower().Match(parts is [var only] ? Spaced(only) : parts[1]) is { Success: true } match
            ? (match.Groups[1].Value, int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture))
            : (parts[^1], 0);
        return (parts.Length, Named(parts[0]), Named(last)) switch
        {
            (2, { Field: { For: not null, Type: FieldType.Curve } } column, _) => column with { Entry = last, Power = power },
            (2, { Field.For: not null } column, _) => column with { Entry = parts[1] },
            (1, _, { Field: { For: null, Type: FieldType.Curve } } column) => column with { Power = power },
            (1, var column, _) => column,
            _ => null,
        };
    }

    private Column? Named(string label) => _columns.GetValueOrDefault(Labels.Key(label));

    [GeneratedRegex(@"(?<=\p{IsCJKUnifiedIdeographs})(?=[cC][0-9])")]
    private static partial Regex AfterChinese();

    [GeneratedRegex(@"^(.+?)[ _\u3000]+[cC]([0-9]{1,2})$", RegexOptions.Singleline)]
    private static partial Regex WithPower();
}
