using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Demands;

/// <summary>Puts the demand from a table into a plant.</summary>
internal sealed class DemandTable(PlantDocument document, Action<string> notice)
{
    public const string SheetName = "Demand";

    private readonly Grades _grades = new(document.Sectors);
    private readonly ProblemList _problems = new();

    private static string Key => SharedFields.Demand.Key;

    /// <summary>Replaces the demand of every grade.</summary>
    public void Replace(string path)
    {
        if (_grades.All.IsEmpty)
        {
            throw new InputException(path, "", $"a demand table gives the demand of grades, but {document.Source.File} has none");
        }

        var sheet = FindSheet(TableFile.Read(path));
        foreach (var grade in _grades.All)
        {
            grade.Json.Remove(Key);
        }

        Fill(sheet);
    }

    /// <summary>Gives the grades that have no demand yet that of the sheet.</summary>
    public void Fill(Sheet sheet)
    {
        if (!NamesGrades(sheet))
        {
            throw NoGrades(sheet.Origin);
        }

        var periods = document.Periods;
        DemandEntry[] entries = [.. new DemandLayout(sheet, _grades, periods).Entries()];
        var numbers = new NumberReader(entries.Select(entry => entry.Amount));
        var named = entries.Select(entry => entry.Grade).Distinct().ToDictionary(cell => cell, _grades.Find);
        foreach (var (cell, meanings) in named.Where(pair => pair.Value.Length != 1).DistinctBy(pair => pair.Key.Text))
        {
            _problems.Add(cell.Refuse(WhyUnknown(cell, meanings)));
        }

        var byGrade = entries.Where(entry => named[entry.Grade].Length == 1).ToLookup(entry => named[entry.Grade][0]);
        foreach (var grade in _grades.All)
        {
            _problems.Try(() => Fill(grade, [.. byGrade[grade]], numbers, sheet.Origin));
        }

        _problems.ThrowIfAny();
        if (byGrade.Any(grade => grade.Count() > periods))
        {
            notice(sheet.Origin.Notice($"demand after period {periods} lies past the horizon and is left out"));
        }
    }

    private void Fill(Grade grade, DemandEntry[] entries, NumberReader numbers, Origin origin)
    {
        var what = $"the demand for {grade.Label}";
        switch (entries.Length > 0, grade.Json.ContainsKey(Key))
        {
            case (true, true):
                throw entries[0].Grade.Refuse($"{what} is given both here and in the list of grades; remove one");
            case (false, false):
                throw origin.Refuse($"{what} is missing; the table must have every grade, with zeros if none is wanted");
            case (false, true):
                return;
        }

        var cells = PeriodLabels.Arrange([.. entries.Select(entry => (entry.Period, entry.Amount))], document.Periods, what);
        var values = new (double, Cell)[cells.Length];
        foreach (var (period, cell) in cells.Index())
        {
            values[period] = (0, cell);
            _problems.Try(() => values[period] = (numbers.Read(cell, $"{what} in period {period + 1}"), cell));
        }

        document.SetSeries(grade.Json, Key, values);
    }

    private string WhyUnknown(Cell cell, Grade[] meanings) =>
        cell.IsEmpty ? "the name of the grade is missing"
        : meanings.Length > 1 ? $"{cell.Quoted} can mean {string.Join(" or ", meanings.Select(grade => grade.Label))}; write which"
        : $"unknown grade {cell.Quoted}; the plant's grades are {_grades.Names}"
            + Spelling.Hint(cell.Text, _grades.All.Select(grade => grade.Label));

    private bool NamesGrades(Sheet sheet) => sheet.Rows.Any(row => row.Cells.Any(_grades.IsGrade));

    private Sheet FindSheet(ImmutableArray<Sheet> sheets) => TableFile.Choose(sheets, name: null).Where(NamesGrades).ToArray() switch
    {
        [] => throw NoGrades(new(sheets[0].Origin.File)),
        [var only] => only,
        var several => Array.Find(several, sheet => sheet.IsNamed(SheetName)) ?? throw new InputException(sheets[0].Origin.File, "",
            $"the sheets {Labels.List(several.Select(sheet => sheet.Origin.Sheet!))} all name grades; call the one to read {SheetName}"),
    };

    private InputException NoGrades(Origin origin) => origin.Refuse($"no cell names one of the plant's grades, which are {_grades.Names}");
}
