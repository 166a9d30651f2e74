using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PvcPlan.Reports.Workbook;

/// <summary>Streams sheets into an .xlsx file.</summary>
internal static class WorkbookWriter
{
    public static void Write(Stream stream, IEnumerable<Sheet> sheets)
    {
        // The library writes only asynchronously. In memory each write completes at once, so waiting holds up no thread.
        using var memory = new MemoryStream();
        WriteAsync(memory, sheets).GetAwaiter().GetResult();
        memory.WriteTo(stream);
    }

    private static async Task WriteAsync(Stream stream, IEnumerable<Sheet> sheets)
    {
        var options =
            new SpreadCheetahOptions { WriteCellReferenceAttributes = true, PreserveStringWhitespace = true, DocumentProperties = null };
        using var book = await Spreadsheet.CreateNewAsync(stream, options).ConfigureAwait(false);
        var styles = new StyleId[(int)Look.FullLoad + 1];
        for (var look = 0; look < styles.Length; look++)
        {
            styles[look] = book.AddStyle(CellStyles.Of((Look)look));
        }

        var names = new SheetNames();
        foreach (var sheet in sheets)
        {
            await book.StartWorksheetAsync(names.Take(sheet.Name), OptionsOf(sheet)).ConfigureAwait(false);
            foreach (var row in sheet.Rows)
            {
                await book.AddRowAsync(Styled(row, styles)).ConfigureAwait(false);
            }
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static WorksheetOptions OptionsOf(Sheet sheet)
    {
        var options = new WorksheetOptions
        {
            DefaultColumnWidth = sheet.OtherWidth,
            FrozenRows = sheet.FrozenRows > 0 ? sheet.FrozenRows : null,
            FrozenColumns = sheet.FrozenColumns > 0 ? sheet.FrozenColumns : null,
        };
        for (var column = 0; column < sheet.Widths.Length; column++)
        {
            options.Column(column + 1).Width = sheet.Widths[column];
        }

        return options;
    }

    private static StyledCell[] Styled(SheetCell[] row, StyleId[] styles)
    {
        var cells = new StyledCell[row.Length];
        for (var column = 0; column < row.Length; column++)
        {
            var (text, number, look) = row[column];
            var value =
                text is { Length: > 0 } ? new DataCell(CellText.Fit(text)) : double.IsFinite(number) ? new DataCell(number) : default;
            cells[column] = new(value, styles[(int)look]);
        }

        return cells;
    }
}
