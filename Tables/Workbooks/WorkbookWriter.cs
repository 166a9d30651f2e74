using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Writes sheets as an .xlsx file. Text is stored as text, so a name such as <c>=1+1</c> is no formula.</summary>
internal static class WorkbookWriter
{
    private const int LeastWidth = 12, MostWidth = 130, Margin = 3;
    private const int LineHeight = 15, ChineseLineHeight = 20, MostHeadingLines = 6;

    private static readonly Color HeadingFill = Color.FromArgb(0xDD, 0xE6, 0xF0);

    // The library writes only asynchronously.
    public static void Write(Stream stream, IReadOnlyList<DraftSheet> sheets) => WriteAsync(stream, sheets).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, IReadOnlyList<DraftSheet> sheets)
    {
        using var book = await Spreadsheet.CreateNewAsync(stream, new() { WriteCellReferenceAttributes = true }).ConfigureAwait(false);
        foreach (var sheet in sheets)
        {
            var isChinese = sheet.Name.Any(IsWide);
            int[] widths = [.. sheet.Rows[0].Select((_, column) => isChinese ? ChineseWidth(sheet, column) : Width(sheet, column))];
            await book.StartWorksheetAsync(sheet.Name, Options(sheet, widths)).ConfigureAwait(false);

            StyledCell Styled(object? value, Style? style) => new(CellOf(value), style is null ? null : book.AddStyle(Dated(style, value)));
            Style? Body(object? value, int column) => value is DateTime ? new() { Alignment = { Horizontal = Side(sheet, column) } } : null;
            StyledCell[] headings = [.. sheet.Rows[0].Select((value, column) => Styled(value, Heading(sheet, column)))];
            var lines = sheet.Rows[0].Zip(widths, (heading, width) => Lines(Shown(heading), width)).Max();
            var height = (isChinese ? ChineseLineHeight : LineHeight) * Math.Min(lines, MostHeadingLines);
            await book.AddRowAsync(headings, new RowOptions { Height = height }).ConfigureAwait(false);
            foreach (var row in sheet.Rows.Skip(1))
            {
                StyledCell[] cells = [.. row.Select((value, column) => Styled(value, Body(value, column)))];
                await book.AddRowAsync(cells).ConfigureAwait(false);
            }
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static DataCell CellOf(object? value) => value switch
    {
        double number => new(number),
        DateTime date => new(date),

        // LibreOffice turns a truth value in a formatted column into 1 or 0, which a plug-in's field would read as a number.
        bool flag => new(flag ? "TRUE" : "FALSE"),
        _ => new((string?)value),
    };

    private static Style Dated(Style style, object? value) => value is DateTime date
        ? style with { Format = NumberFormat.Custom(date.TimeOfDay == TimeSpan.Zero ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm") }
        : style;

    private static string Shown(object? value) => new Reading.Cell(new(""), 0, 0, value).Text;

    // Headings wrap, so only their longest word needs room.
    private static int Width(DraftSheet sheet, int column)
    {
        var texts = sheet.Rows.Skip(1).Select(row => Shown(row[column]))
            .Concat(sheet.Rows[0][column] is DateTime date ? [Shown(date)] : Shown(sheet.Rows[0][column]).Split(' '));
        return Math.Clamp(texts.Max(text => text.Length) + Margin, LeastWidth, MostWidth);
    }

    // Chinese would wrap within a word, so a heading gets room as a whole.
    private static int ChineseWidth(DraftSheet sheet, int column) => Math.Clamp(
        sheet.Rows.Select(row => Shown(row[column])).Max(text => text.Length + text.Count(IsWide)) + Margin, LeastWidth, MostWidth);

    // Chinese characters and their punctuation are as wide as two digits.
    private static bool IsWide(char letter) => letter is (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF60');

    // Not every spreadsheet program makes a row as high as its wrapped text.
    private static int Lines(string heading, int width)
    {
        var lines = 1;
        var used = 0;
        foreach (var length in heading.Split(' ').Select(word => word.Length + 1))
        {
            if (used + length > width)
            {
                lines++;
                used = 0;
            }

            used += length;
        }

        return lines;
    }

    private static HorizontalAlignment Side(DraftSheet sheet, int column) =>
        sheet.IsProse || column < sheet.LabelColumns ? HorizontalAlignment.Left : HorizontalAlignment.Right;

    private static Style Heading(DraftSheet sheet, int column) => new()
    {
        Font = { Bold = true },
        Fill = { Color = HeadingFill },
        Alignment = { WrapText = true, Vertical = VerticalAlignment.Top, Horizontal = Side(sheet, column) },
    };

    private static WorksheetOptions Options(DraftSheet sheet, int[] widths)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = sheet.LabelColumns };
        foreach (var (column, width) in widths.Index())
        {
            options.Column(column + 1).Width = width;
            options.Column(column + 1).DefaultStyle = new()
            {
                Alignment = { Horizontal = Side(sheet, column) },
                Format = NumberFormat.Standard(sheet.TextColumns.Contains(column)
                    ? StandardNumberFormat.Text
                    : StandardNumberFormat.General),
            };
        }

        return options;
    }
}
