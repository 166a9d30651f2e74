using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Writes sheets as an .xlsx file. Text is stored as text, so a name such as <c>=1+1</c> is no formula.</summary>
internal static class WorkbookWriter
{
    private const int LeastWidth = 10, MostWidth = 130, Margin = 3;

    private static readonly Color HeadingFill = Color.FromArgb(0xDD, 0xE6, 0xF0);

    // The library is asynchronous only; the caller's stream is not.
    public static void Write(Stream stream, IReadOnlyList<DraftSheet> sheets) => WriteAsync(stream, sheets).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, IReadOnlyList<DraftSheet> sheets)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, new() { WriteCellReferenceAttributes = true }).ConfigureAwait(false);
        var heading = book.AddStyle(new()
        {
            Font = { Bold = true },
            Fill = { Color = HeadingFill },
            Alignment = { WrapText = true, Vertical = VerticalAlignment.Top },
        });
        foreach (var sheet in sheets)
        {
            await book.StartWorksheetAsync(sheet.Name, Options(sheet)).ConfigureAwait(false);
            foreach (var (index, row) in sheet.Rows.Index())
            {
                await book.AddRowAsync([.. row.Select(value => CellOf(value, index == 0 ? heading : null))]).ConfigureAwait(false);
            }
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static StyledCell CellOf(object? value, StyleId? style) => value switch
    {
        double number => new(number, style),
        bool flag => new(flag, style),
        _ => new((string?)value, style),
    };

    private static WorksheetOptions Options(DraftSheet sheet)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = sheet.LabelColumns };
        for (var column = 0; column < sheet.Rows[0].Length; column++)
        {
            // Headings wrap, so only their longest word needs room.
            var texts = sheet.Rows.Skip(1).Select(row => $"{row[column]}").Concat($"{sheet.Rows[0][column]}".Split(' '));
            options.Column(column + 1).Width = Math.Clamp(texts.Max(text => text.Length) + Margin, LeastWidth, MostWidth);
            if (sheet.TextColumns.Contains(column))
            {
                options.Column(column + 1).DefaultStyle = new() { Format = NumberFormat.Standard(StandardNumberFormat.Text) };
            }
        }

        return options;
    }
}
