using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Opens the sheets of records that a plant workbook has.</summary>
internal static class RecordSheets
{
    /// <summary>The sheet Plant, the sheet Sectors, and then the lists.</summary>
    public static List<RecordSheet> Open(SheetFinder finder, WorkbookLayout workbook, string file, Notices notices)
    {
        Sheet Required(SheetLayout layout) =>
            finder.Find(layout.Name, sheet => SheetLikeness.HasFieldsOf(sheet, layout)) ?? throw new InputException(file, "",
                $"this is not a plant workbook, as it has no sheet {finder.Terms.Sheet(layout.Name)}; "
                + "pvcplan init writes one to start from");

        var sheets = new List<RecordSheet>();
        var problems = new ProblemList();
        SheetLayout[] required = [SheetLayout.Plant, workbook.Sectors];
        foreach (var (layout, sheet) in required.Zip(Array.ConvertAll(required, Required)))
        {
            problems.Try(() => sheets.Add(new(sheet, layout, finder.Terms, notices)));
        }

        var sectors = sheets.Find(sheet => sheet.Layout == workbook.Sectors) is { } listed ? Outline(listed, workbook.Format) : [];
        var likeness = new Dictionary<Sheet, SheetLayout[]>();
        bool Is(Sheet sheet, SheetLayout layout)
        {
            var lists = likeness.GetValueOrDefault(sheet)
                ?? (likeness[sheet] = SheetLikeness.ListsOf(sheet, workbook, sectors, list => finder.Named(list.Name) is null));
            if (lists.Length > 1)
            {
                var names = string.Join(" or ", lists.Select(list => finder.Terms.Sheet(list.Name)));
                throw sheet.Origin.Refuse($"by its headings this may be the sheet {names}; give it that name");
            }

            return lists.Contains(layout);
        }

        foreach (var layout in workbook.Lists)
        {
            problems.Try(() =>
            {
                if (finder.Find(layout.Name, sheet => Is(sheet, layout)) is { } found)
                {
                    sheets.Add(new(found, layout, finder.Terms, notices));
                }
            });
        }

        problems.ThrowIfAny();
        return sheets;
    }

    // Each sector's kind and name, which is all that is needed to know a list's sheet.
    private static JsonObject[] Outline(RecordSheet sheet, PlantFormat format) =>
    [
        .. sheet.Records.Select(record => new JsonObject
        {
            [PlantFields.Kind.Key] = RecordReader.Kind(sheet.Under(PlantFields.Kind, record)?.Text ?? "", format),
            [PlantFields.SectorName.Key] =
                sheet.Under(PlantFields.SectorName, record) is { IsEmpty: false } name ? CellText.ToText(name.Text) : null,
        }),
    ];
}
