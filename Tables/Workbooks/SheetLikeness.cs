using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Tells by its headings which sheet of records a renamed sheet is.</summary>
internal static class SheetLikeness
{
    /// <summary>Whether it has the field that only the sheet Plant, or only the sheet Sectors, must have.</summary>
    public static bool HasFieldsOf(Sheet sheet, SheetLayout layout)
    {
        var headings = new Headings(layout);
        var key = layout == SheetLayout.Plant ? HorizonFields.Count.Key : PlantFields.Kind.Key;
        var fields = sheet.Top.Select(row => row.Cells.Take(3).Select(headings.Find).FirstOrDefault(column => column is not null));
        return fields.Any(column => column?.Field.Key == key) && fields.Count(column => column is not null) > 1;
    }

    /// <summary>The lists that a sheet can be: those that have the most of its headings, and belong to the sector that it names.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="workbook">The sheets that a workbook can have.</param>
    /// <param name="sectors">The plant's sectors.</param>
    /// <param name="isMissing">Whether the workbook has no sheet of a list's own name.</param>
    public static SheetLayout[] ListsOf(Sheet sheet, WorkbookLayout workbook, JsonObject[] sectors, Func<SheetLayout, bool> isMissing)
    {
        var matches = workbook.Lists.Select(layout => (Layout: layout, Match: Match(sheet, layout)))
            .Where(list => list.Match.Fields > 0).ToArray();
        if (matches.Length == 0)
        {
            return [];
        }

        var (header, most) = matches.MaxBy(list => list.Match.Fields).Match;
        var column = header!.Cells.FirstOrDefault(cell => Terms.Is(cell.Text, SheetLayout.SectorHeading))?.Column;
        var index = new NameIndex<JsonObject>(sectors.Select(sector => (sector.SectorName(), sector)));
        JsonObject[] named = column is null
            ? []
            : [.. new Table(sheet, header).Sample.SelectMany(row => index.FindSector(CellText.ToText(row[column.Value].Text)))];
        var owners = named.Length > 0 ? named : sectors;
        SheetLayout[] lists = [.. matches.Where(list => list.Match.Fields == most).Select(list => list.Layout)
            .Where(layout => isMissing(layout) && owners.Any(owner => layout.IsPartOf(workbook.Format.KindOf(owner))))];

        // Every sector has commodities. Outside its usual kind, that list is meant only where a sheet names the sector and is no other.
        bool IsUsual(SheetLayout layout) =>
            layout.List!.Sheet.UsualKind is not { } usual || owners.Any(owner => workbook.Format.KindOf(owner)?.Key == usual);
        lists = named.Length == 0 || lists.Any(IsUsual) ? Array.FindAll(lists, IsUsual) : lists;

        // Cells and furnaces have the same headings, so their sheets' own names may be all that tells them apart.
        var name = Labels.Fold(sheet.Origin.Sheet!);
        SheetLayout[] hinted =
            [.. lists.Where(layout => layout.List!.Sheet.NameHints.Any(hint => name.Contains(hint, StringComparison.Ordinal)))];
        return hinted.Length > 0 ? hinted : lists;
    }

    // A list has names and at least one more field, and most of its headings are fields.
    private static (Line? Header, int Fields) Match(Sheet sheet, SheetLayout layout)
    {
        var headings = new Headings(layout);
        return sheet.Top
            .Where(row => row.Cells.Take(Sheet.HeadingSearchRows).Any(cell => FieldWords.IsHeading(cell.Text, Field.EntryName)))
            .Select(row => (Header: (Line?)row, Fields: row.Cells.Count(cell => headings.Find(cell) is not null)))
            .Where(row => row.Fields > 1 && row.Fields * 2 >= row.Header!.Count)
            .FirstOrDefault();
    }
}
