using PvcPlan.PlantFiles;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Finds the sheets of a plant workbook by their names or, where one was renamed, by what it holds.</summary>
internal sealed class SheetFinder
{
    private readonly ImmutableArray<Sheet> _sheets;
    private readonly Notices _notices;
    private readonly string[] _names;
    private readonly List<Sheet> _others;

    public SheetFinder(ImmutableArray<Sheet> sheets, WorkbookLayout workbook, Notices notices)
    {
        _sheets = sheets;
        _notices = notices;
        _names =
        [
            .. workbook.All.Select(layout => layout.Name),
            DemandTable.SheetName, SeriesSheet.Name, OtherFields.SheetName, SheetLayout.ExplanationSheet,
        ];
        bool IsOnlyInChinese(string name) => sheets.Any(sheet => sheet.IsCalled(name)) && !sheets.Any(sheet => sheet.IsNamed(name));
        Terms = IsOnlyInChinese(SheetLayout.Plant.Name) || IsOnlyInChinese(workbook.Sectors.Name) ? Terms.Chinese : Terms.English;
        _others = [.. sheets.Where(sheet => !_names.Any(name => Has(sheet, name)) && !FieldsSheet.Is(sheet))];
    }

    /// <summary>The workbook's language, by the names of the two sheets that it must have.</summary>
    public Terms Terms { get; }

    public Sheet? Named(string name) => _sheets.Where(sheet => Has(sheet, name)).ToArray() switch
    {
        [var first, var second, ..] => throw second.Origin.Refuse(first.IsNamed(second.Origin.Sheet!)
            ? $"there are two sheets called {(first.IsNamed(name) ? name : Terms.Sheet(name))}; rename one"
            : $"this is the sheet {first.Origin.Sheet} in another language; rename or delete one"),
        var found => found.FirstOrDefault(),
    };

    /// <summary>The sheet of that name or else the one other that fits. A hidden sheet is found only by its name.</summary>
    public Sheet? Find(string name, Func<Sheet, bool> fits)
    {
        if (Named(name) is { } named)
        {
            return named;
        }

        switch (_others.FindAll(sheet => !sheet.IsHidden && fits(sheet)))
        {
            case []:
                return null;
            case [var only]:
                _others.Remove(only);
                _notices.Add(only.Origin.Notice($"by its headings, this is read as the sheet {Terms.Sheet(name)}"));
                return only;
            case var several:
                throw new InputException(several[0].Origin.File, "",
                    $"the sheets {Labels.List(several.Select(sheet => sheet.Origin.Sheet!))} all look like the sheet "
                    + $"{Terms.Sheet(name)}; give the one to read that name");
        }
    }

    /// <summary>The sheet of that name, if it has the right headings. Otherwise it is one of the user's own.</summary>
    public Sheet? Fitting(string name, Func<Sheet, bool> fits)
    {
        var sheet = _others.Find(other => other.IsNamed(name) && fits(other))
            ?? _others.Find(other => other.IsCalled(name) && fits(other));
        _others.RemoveAll(other => other == sheet);
        return sheet;
    }

    /// <summary>Notes are worth a word, and numbers that nothing reads a warning.</summary>
    public void TellOfOthers()
    {
        foreach (var sheet in _others)
        {
            var text = "this is not a sheet of a plant workbook, and is left out"
                + Spelling.Hint(sheet.Origin.Sheet!, _names.Where(name => Named(name) is null).Select(Terms.Sheet));
            _notices.Add(sheet.Rows.Take(Sheet.SampleRows).Any(row => row.HasNumber || row.Cells.Any(cell => cell.Value is DateTime))
                ? sheet.Origin.Warning(text)
                : sheet.Origin.Notice(text));
        }
    }

    // In an English workbook, a sheet called 原料 may hold the user's own notes. There it counts only by its headings.
    private bool Has(Sheet sheet, string name) => Terms == Terms.Chinese ? sheet.IsCalled(name) : sheet.IsNamed(name);
}
