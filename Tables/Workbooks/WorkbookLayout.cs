using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The sheets of records that follow from the kinds' fields: one for the sectors, and one for each list.</summary>
internal sealed class WorkbookLayout
{
    public WorkbookLayout(PlantFormat format)
    {
        Format = format;
        Sectors = new(SheetLayout.SectorsSheet, [.. format.Kinds.SelectMany(kind => kind.Fields)]);

        // A list that every kind has comes last.
        Lists =
        [
            .. Sectors.Fields.Where(field => field.Type == FieldType.List).DistinctBy(field => field.Key)
                .OrderBy(list => format.Kinds.All(kind => kind.Fields.Contains(list)))
                .Select(list => new SheetLayout(list.Sheet.Name ?? FieldWords.Capitalize(FieldWords.Of(list)), list.Fields, list)),
        ];
    }

    public PlantFormat Format { get; }

    public SheetLayout Sectors { get; }

    public ImmutableArray<SheetLayout> Lists { get; }

    public ImmutableArray<SheetLayout> All => [SheetLayout.Plant, Sectors, .. Lists];
}
