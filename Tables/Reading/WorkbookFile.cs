using System.Text;
using ExcelDataReader;

namespace PvcPlan.Tables.Reading;

/// <summary>Reads the values of a workbook. A formula counts as the value that the spreadsheet program last stored for it.</summary>
internal static class WorkbookFile
{
    /// <summary>One stray cell far from the rest makes a small file span this many.</summary>
    private const long MostCellsInSheet = 50_000_000;

    public static ImmutableArray<Sheet> Read(string file, byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var faults = WorkbookPackage.Inspect(file, bytes);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            var sheets = ImmutableArray.CreateBuilder<Sheet>();
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                sheets.Add(ReadSheet(new(file, reader.Name), reader, row => faults[(reader.Name, row)]));
            }

            return sheets.ToImmutable();
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // The library reports a damaged file through many kinds of exception.
            throw new InputException(file, "", $"this is not a workbook that can be read; save it again as .xlsx ({failure.Message})");
        }
    }

    private static Sheet ReadSheet(Origin origin, IExcelDataReader reader, Func<int, IEnumerable<(int, CellFault)>> faultsIn) =>
        (long)reader.RowCount * reader.FieldCount > MostCellsInSheet
            ? throw origin.Refuse($"the sheet reaches to row {reader.RowCount}, column {Cell.Letters(reader.FieldCount)}, "
                + $"which is more than the limit of {MostCellsInSheet:N0} cells; delete the stray ones")
            : Sheet.Of(origin, Rows(reader, faultsIn)) with { IsHidden = reader.VisibleState is "hidden" or "veryhidden" };

    private static IEnumerable<(int, IReadOnlyList<object?>)> Rows(
        IExcelDataReader reader, Func<int, IEnumerable<(int, CellFault)>> faultsIn)
    {
        for (var row = 1; reader.Read(); row++)
        {
            var values = Enumerable.Range(0, reader.FieldCount).Select(column => Value(reader.GetValue(column))).ToList();
            foreach (var (column, fault) in faultsIn(row))
            {
                values.AddRange(new object?[Math.Max(0, column - values.Count)]);
                values[column - 1] = fault;
            }

            yield return (row, values);
        }
    }

    private static object? Value(object? stored) => stored switch
    {
        int whole => (double)whole,
        TimeSpan time => new CellFault($"a time ({time})"),
        _ => stored,
    };
}
