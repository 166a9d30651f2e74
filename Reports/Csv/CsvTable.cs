using System.Globalization;
using System.Text;
using CsvHelper;
using PvcPlan.Languages;

namespace PvcPlan.Reports.Csv;

/// <summary>Writes one tidy table: UTF-8, commas, a heading row, and numbers that read back exactly.</summary>
internal sealed class CsvTable : IDisposable
{
    /// <summary>A spreadsheet reads a field that begins with one of these as a formula, unless an apostrophe comes first.</summary>
    private const string FormulaStarts = "=+-@\t\r\n";

    private readonly CsvWriter _writer;

    public CsvTable(Stream stream, string headings)
    {
        // Without a byte-order mark, a Chinese Excel reads the file as GBK and garbles the names.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: Words.Language == Language.Chinese, throwOnInvalidBytes: true);
        _writer = new(new StreamWriter(stream, encoding, leaveOpen: true), CultureInfo.InvariantCulture);
        Text(headings.Split(',')).End();
    }

    public CsvTable Text(params ReadOnlySpan<string> texts)
    {
        foreach (var text in texts)
        {
            _writer.WriteField(text.AsSpan().TrimStart(' ') is [var first, ..] && FormulaStarts.Contains(first) ? "'" + text : text);
        }

        return this;
    }

    /// <summary>Ends the row with numbers. One that is not finite, such as a limit that is not set, is left empty.</summary>
    public void End(params ReadOnlySpan<double> numbers) => End(numbers, last: null);

    /// <summary>Ends the row with numbers and then, if there is one, a text.</summary>
    public void End(ReadOnlySpan<double> numbers, string? last)
    {
        foreach (var number in numbers)
        {
            _writer.WriteField(number == 0 ? "0" : double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "", false);
        }

        if (last is not null)
        {
            Text(last);
        }

        _writer.NextRecord();
    }

    public void Dispose() => _writer.Dispose();
}
