using System.Globalization;
using System.Text.RegularExpressions;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The reverse of <see cref="Column.Heading"/>, for headings as people retype them.</summary>
internal sealed partial class Headings(SheetLayout layout)
{
    private readonly Dictionary<string, Column> _columns = layout.Columns.ToDictionary(column => Labels.Key(column.Label));

    /// <summary>Null if the heading is no field's. The column's entry is as it is typed, with any quotes.</summary>
    public Column? Find(Cell heading)
    {
        var parts = Labels.SplitUnit(heading.Text).Name.Split([':', '：'], 2, StringSplitOptions.TrimEntries);
        var (last, power) = WithPower().Match(parts[^1]) is { Success: true } match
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

    public InputException Unknown(Cell heading) => heading.Refuse(
        $"unknown field {heading.Quoted}; the sheet {SheetLayout.ExplanationSheet} lists the fields, and remarks go under the heading Notes"
        + Spelling.Hint(Labels.SplitUnit(heading.Text).Name, layout.Columns.Select(column => column.Label)));

    /// <summary>Nothing is converted, so a heading that states another unit means that its numbers would be misread.</summary>
    public static void CheckUnit(Cell place, string? unit, Column column)
    {
        // Any one word may stand for the currency.
        var expected = Regex.Escape(Labels.Key(column.Field.Unit)).Replace(Field.Money, ".*");
        if (!string.IsNullOrEmpty(unit) && expected.Length > 0
            && !Regex.IsMatch(Labels.Key(unit).Trim('[', ']', '(', ')'), $"^{expected}$"))
        {
            throw place.Refuse($"the unit is {unit}, but {column.Label} is in {column.Field.Unit}; convert the numbers and the heading");
        }
    }

    private Column? Named(string label) => _columns.GetValueOrDefault(Labels.Key(label));

    [GeneratedRegex("^(.+?)[ _]+[cC]([0-9]{1,2})$", RegexOptions.Singleline)]
    private static partial Regex WithPower();
}
