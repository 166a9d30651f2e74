using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Where a sheet holds one value of each record.</summary>
/// <param name="Path">The field, after the groups in which it lies.</param>
/// <param name="Entry">The grade or commodity, in a field that has a value for each.</param>
/// <param name="Power">Which coefficient of a curve.</param>
internal sealed record Column(ImmutableArray<Field> Path, string? Entry = null, int? Power = null)
{
    public Field Field => Path[^1];

    /// <summary>Whether the cell stands for a whole object or list, which it can hold only as JSON.</summary>
    public bool IsWhole => Field.Type is FieldType.Group or FieldType.List || (Field.For is not null && Entry is null);

    /// <summary>Whether it holds a date or the number of a period.</summary>
    public bool IsPeriodOrDate => Field == OverhaulFields.From || Field == OverhaulFields.To;

    /// <summary>The language of its heading.</summary>
    public Terms Terms { get; init; } = Terms.English;

    /// <summary>Its label within a sentence.</summary>
    public string Words => Terms == Terms.English ? string.Join(' ', Path.Select(FieldWords.Of)) : Label;

    public string Label => FieldWords.Heading(Terms.Language, Path);

    /// <summary>The keys that lead from a record to the value.</summary>
    public string[] Keys => [.. Path.Select(step => step.Key).Append(Entry).OfType<string>()];

    /// <summary>The value's JSON pointer within its record.</summary>
    public string Pointer => string.Concat(Keys.Select(JsonNodes.Step));

    /// <summary>A column for each field, and for those inside groups. A key that repeats counts once.</summary>
    public static IEnumerable<Column> Of(IEnumerable<Field> fields, ImmutableArray<Field> groups) =>
        fields.DistinctBy(field => field.Key).SelectMany(field =>
            Of(field.Type == FieldType.Group ? field.Fields : [], groups.Add(field)).Prepend(new(groups.Add(field))));

    public string Unit(string currency) => IsWhole ? "" : Terms.Unit(Field.Unit, currency);

    public string Heading(string currency) =>
        (Entry is null ? Label : Terms.Phrase($"{Label}: {CellText.Of(Entry)}"))
        + (Power is null ? "" : $" c{Power}")
        + (Unit(currency) is { Length: > 0 } unit ? $" [{unit}]" : "");

    /// <summary>The record's value, which may be JSON's null. False if it has none.</summary>
    public bool TryGet(JsonObject record, out JsonNode? value)
    {
        value = record;
        foreach (var key in Keys)
        {
            if (value is not JsonObject owner || !owner.TryGetPropertyValue(key, out value))
            {
                return false;
            }
        }

        return true;
    }
}
