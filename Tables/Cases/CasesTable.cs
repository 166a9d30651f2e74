using PvcPlan.Cases;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Workbooks;
using static PvcPlan.Cases.CaseColumns;

namespace PvcPlan.Tables.Cases;

/// <summary>Reads cases from a workbook or a text table, with a row for each change.</summary>
internal sealed class CasesTable
{
    private static readonly string[] Required = [Case, Item, CaseColumns.Field, Change];

    private readonly ListedRows _table;
    private readonly ChangeCells _cells;

    private CasesTable(ListedRows table, PlantEditor editor, Action<string> notice)
    {
        _table = table;
        _cells = new(editor, [.. Column(Value)], [.. Column(From), .. Column(To)], new(notice));

        IEnumerable<Cell> Column(string heading) => table.Rows.Select(row => table.Under(heading, row));
    }

    /// <summary>A row with a mistake is left out, and the mistake is added to the problems.</summary>
    /// <exception cref="InputException">The file holds no such table.</exception>
    public static List<WhatIfCase> Read(string path, PlantEditor editor, ProblemList problems, Action<string> notice)
    {
        var sheets = TableFile.Choose(TableFile.Read(path), name: null).Where(sheet => ListedRows.Fits(sheet, Required)).ToArray();
        if (sheets is not [var only])
        {
            throw new InputException(path, "", sheets.Length == 0
                ? $"a table of cases needs the headings {string.Join(", ", All)}; from and to may be left out"
                : $"the sheets {Labels.List(sheets.Select(sheet => sheet.Origin.Sheet!))} all hold cases; keep one");
        }

        return new CasesTable(ListedRows.Of(only, All, Required), editor, notice).Read(problems);
    }

    private List<WhatIfCase> Read(ProblemList problems)
    {
        List<WhatIfCase> cases = [];
        foreach (var (name, rows) in _table.GroupedBy(Case))
        {
            List<PlantChange> changes = [];
            foreach (var row in rows)
            {
                problems.Try(() =>
                {
                    _table.CheckWidth(row);
                    var change = _cells.Read(heading => _table.Under(heading, row));
                    changes.Add(change with { Source = (_table.Origin.File, _table.Origin.Within($"row {row.First.Row}")) });
                });
            }

            cases.Add(new(name.Text, changes));
        }

        return cases;
    }
}
