using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tables.SeriesFiles;

/// <summary>A series that is written as <c>{ "file": ..., "column": ..., "rowHours": ... }</c>.</summary>
internal sealed record SeriesReference(string Path, string? Column, string? Sheet, double? RowHours, bool? AddsUp, char? DecimalMark)
{
    public static readonly Field FileField = new("file", FieldType.Text, "", "A CSV file or a workbook, from the plant file's folder.");

    private static readonly Field ColumnField =
        new("column", FieldType.Text, "", "A heading, a part that only one heading has, or the name of a zone.")
        {
            IfLeftOut = "the only column of numbers",
        };

    private static readonly Field RowHoursField = new("rowHours", FieldType.Number, "h", "The time that one row covers.")
    {
        Allowed = Allowed.Positive,
        IfLeftOut = "what the rows' labels show, else a period",
    };

    private static readonly Field SheetField =
        new("sheet", FieldType.Text, "", "The workbook's sheet.") { IfLeftOut = "the only one that fits" };

    private static readonly Field MergeField =
        new("merge", FieldType.Text, "", "How rows become a period: mean or sum.") { IfLeftOut = "sum for amounts, else mean" };

    private static readonly Field DecimalMarkField =
        new("decimalMark", FieldType.Text, "", "A point or a comma, for numbers such as 1.234.") { IfLeftOut = "what the column shows" };

    public static ImmutableArray<Field> Fields { get; } = [FileField, ColumnField, RowHoursField, SheetField, MergeField, DecimalMarkField];

    public static bool NamesFile(JsonObject json) => json[FileField.Key].AsText() is not null;

    /// <param name="json">The object in the plant.</param>
    /// <param name="plantFile">Relative paths start from its folder.</param>
    /// <param name="refuse">Makes a mistake at the object's place.</param>
    public static SeriesReference Read(JsonObject json, string plantFile, Func<string, InputException> refuse)
    {
        string[] known = [.. Fields.Select(field => field.Key)];
        if (json.Select(pair => pair.Key).Except(known).FirstOrDefault() is { } unknown)
        {
            throw refuse($"a series from a file has no field \"{unknown}\"{Spelling.Hint(unknown, [.. known, .. SeriesForm.Keys])}");
        }

        var rowHours = json[RowHoursField.Key].AsNumber();
        if (json[RowHoursField.Key] is not null && rowHours is not (>= PlantLimits.SmallestPositive and <= PlantLimits.LargestNumber))
        {
            throw refuse($"{RowHoursField.Key} must be a positive number");
        }

        var forms = string.Join(", ", SeriesForm.Keys);

        // A plant that was written on Windows is also planned on Linux.
        var file = (Text(FileField) ?? throw refuse($"{FileField.Key} must be given, or one of {forms}")).Replace('\\', '/');
        return new(
            System.IO.Path.Combine(System.IO.Path.GetDirectoryName(plantFile) ?? "", file),
            Text(ColumnField),
            Text(SheetField),
            rowHours,
            Either(MergeField, "mean", "sum") is { } merge ? merge == "sum" : null,
            Either(DecimalMarkField, ".", ",")?[0]);

        string? Text(Field field)
        {
            var text = json[field.Key].AsText();
            if (json[field.Key] is not null && string.IsNullOrWhiteSpace(text))
            {
                throw refuse($"{field.Key} must be text in quotes, and not empty");
            }

            return text;
        }

        string? Either(Field field, string one, string other)
        {
            var text = Text(field);
            if (text is not null && text != one && text != other)
            {
                throw refuse($"{field.Key} must be \"{one}\" or \"{other}\"");
            }

            return text;
        }
    }
}
