using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>A sheet of records that all have the same fields: the furnaces, the sectors, or the plant itself.</summary>
/// <param name="Name">The sheet's name.</param>
/// <param name="Fields">The records' fields.</param>
/// <param name="List">The sectors' list that the sheet holds, a row for each entry. Without one, each record is a column.</param>
internal sealed record SheetLayout(string Name, ImmutableArray<Field> Fields, Field? List = null)
{
    public const string SectorHeading = "Sector";
    public const string FieldHeading = "Field";
    public const string ValueHeading = "Value";
    public const string NotesHeading = "Notes";
    public const string SectorsSheet = "Sectors";
    public const string ExplanationSheet = "Fields";

    public static SheetLayout Plant { get; } = new("Plant", PlantFields.Own);

    public ImmutableArray<Column> Columns { get; } = [.. Column.Of(RateFields.WithUnits(Fields), [])];

    public IEnumerable<Column> ColumnsIn(Terms terms) => Columns.Select(column => column with { Terms = terms });

    /// <summary>What a unit's rates are in, on a sheet of units.</summary>
    public Measure RateOf(JsonObject unit) => FieldMeasures.Of(Fields.First(field => field.IsRateLimit), currency: null, unit);

    /// <summary>Whether sectors of a kind have this sheet's list.</summary>
    public bool IsPartOf(Field? kind) => kind is not null && kind.Fields.Any(field => field.Key == List?.Key);
}
