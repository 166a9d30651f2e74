using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;
using PvcPlan.Time;

namespace PvcPlan.Tables.Demands;

/// <summary>Puts the demand from a table into a plant.</summary>
internal sealed class DemandTable : IDemandSource
{
    public const string SheetName = "Demand";

    private readonly SeriesQueue _queue;
    private readonly Sheet _sheet;
    private readonly Grades _grades;
    private readonly DemandLayout _layout;
    private readonly ProblemList _problems = new();

    private DemandTable(SeriesQueue queue, DemandSheet demand)
    {
        _queue = queue;
        _sheet = demand.Sheet;
        _grades = demand.Grades;
        if (!NamesGrades(_sheet, _grades))
        {
            throw NoGrades(_sheet.Origin, _grades);
        }

        _layout = DemandLayout.Of(demand);
    }

    public FirstPeriod? Start => _layout.Periods.Start;

    private PeriodTimes? Calendar => _queue.Document.Calendar;

    private static string Key => TradeFields.Demand.Key;

    /// <summary>A table for the grades that have no demand yet. On a calendar it may be an order book.</summary>
    public static IDemandSource Of(SeriesQueue queue, Sheet sheet)
    {
        var document = queue.Document;
        var tonnes = new CellUnit(new(TradeFields.Demand, document.Currency), "the demand", queue.Notices);
        var demand = new DemandSheet(sheet, new(document.Sectors, document.Format), document.Horizon, tonnes, queue.Notices);
        return document.HasCalendar && OrderColumns.Find(sheet, demand.Grades) is { } columns
            ? new OrderBook(queue, demand, columns)
            : new DemandTable(queue, demand);
    }

    /// <summary>A table that replaces the demand of every grade.</summary>
    public static IDemandSource Replacing(SeriesQueue queue, string path)
    {
        var grades = new Grades(queue.Document.Sectors, queue.Document.Format);
        if (grades.All.IsEmpty)
        {
            throw new InputException(path, "", $"a demand table gives the demand of grades, but {queue.Document.Source.File} has none");
        }

        var sheets = queue.Document.Open(path);
        PlanAsInput.Refuse(sheets, "a demand table");
        var sheet = TableFile.Choose(sheets, name: null).Where(sheet => NamesGrades(sheet, grades)).ToArray() switch
        {
            [] => throw NoGrades(new(path), grades),
            [var only] => only,
            var several => Array.Find(several, sheet => sheet.IsNamed(SheetName))
                ?? Array.Find(several, sheet => sheet.IsCalled(SheetName))
                ?? throw new InputException(path, "",
                    $"the sheets {Labels.List(several.Select(sheet => sheet.Origin.Sheet!))} all name grades; "
                    + $"call the one to read {SheetName}"),
        };
        foreach (var grade in grades.All)
        {
            grade.Json.Remove(Key);
        }

        return Of(queue, sheet);
    }

    public static bool NamesGrades(Sheet sheet, Grades grades) => DemandLayout.Corner(sheet).Any(row => row.Cells.Any(grades.IsGrade));

    public void Fill()
    {
        try
        {
            FillGrades();
        }
        catch (InputException refusal) when (_layout is DemandList && Start is { IsDated: true, Grain: Grain.Date } && Calendar is null)
        {
            var advice = _sheet.Origin.Refuse("if the rows are orders, they need a calendar; give periods.start");
            throw new InputException([.. refusal.Problems, .. advice.Problems]);
        }
    }

    private void FillGrades()
    {
        var horizon = _queue.Document.Horizon;
        var shares = Place(horizon);
        DemandLine[] lines = [.. _layout.Lines()];
        var byKnown = lines.ToLookup(line => _grades.Find(line.Grade).Length == 1);
        foreach (var line in byKnown[false].DistinctBy(line => line.Grade.Text))
        {
            if (byKnown[false].Count() == 1 && SumsUp(line, byKnown[true], shares))
            {
                _queue.Notices.Add(line.Grade.Warning("this names no grade and has the sums of the grades, so it is left out as a total"));
            }
            else
            {
                _problems.Add(line.Grade.Refuse(_grades.WhyUnknown(line.Grade)));
            }
        }

        var numbers = new NumberReader(lines.SelectMany(line => line.Entries(shares)).Select(entry => entry.Amount));
        var byGrade = byKnown[true].ToLookup(line => _grades.Find(line.Grade)[0]);
        foreach (var grade in _grades.All)
        {
            _problems.Try(() => Fill(grade, [.. byGrade[grade]], shares, numbers));
        }

        _problems.ThrowIfAny();
        if (shares.Spare.Any())
        {
            _queue.Notices.Add(_sheet.Origin.Warning($"demand after period {horizon.Count} lies past the horizon and is left out"));
        }
    }

    private static InputException NoGrades(Origin origin, Grades grades) =>
        origin.Refuse($"no cell names one of the plant's grades, which are {grades.Names}");

    // A copy of the only grade's numbers, or one number that fits by chance, shows nothing.
    private static bool SumsUp(DemandLine total, IEnumerable<DemandLine> grades, RowShares shares)
    {
        var parts = grades.SelectMany(line => line.Entries(shares)).ToLookup(entry => entry.Label, entry => Totals.NumberIn(entry.Amount));
        var sums = total.Entries(shares).Select(entry => (Parts: parts[entry.Label], Sum: Totals.NumberIn(entry.Amount))).ToArray();
        return sums.Count(sum => sum.Parts.Count(part => part != 0) > 1) > 1
            && sums.All(sum => Totals.AddUpTo(sum.Parts, sum.Sum) || (sum.Sum == 0 && sum.Parts.Sum() == 0));
    }

    // The labels are those of all grades, so periods that are missing are missing for each.
    private RowShares Place(Horizon horizon)
    {
        const int mostNamed = 3;
        var names = _grades.All.Where(grade => !grade.Json.ContainsKey(Key)).Select(grade => $"the demand for {grade.Label}").ToArray();
        RowShares? shares = null;
        foreach (var what in names.Length is > 0 and <= mostNamed ? names : ["the demand"])
        {
            try
            {
                shares ??= _layout.Periods.Place(horizon, what, addsUp: true, _queue.Notices);
            }
            catch (InputException refusal) when (refusal.Problems[0].Place == _sheet.Origin.Place)
            {
                _problems.Add(refusal);
            }
        }

        _problems.ThrowIfAny();
        return shares!;
    }

    private void Fill(Grade grade, DemandLine[] lines, RowShares shares, NumberReader numbers)
    {
        var what = $"the demand for {grade.Label}";
        switch (lines.Length > 0, grade.Json.ContainsKey(Key))
        {
            case (true, true):
                throw lines[0].Grade.Refuse($"{what} is given both here and in the list of grades; remove one");
            case (false, false):
                throw _sheet.Origin.Refuse($"{what} is missing; the table must have every grade, with zeros if none is wanted");
            case (false, true):
                return;
        }

        var entries = Entries(lines, shares, what);
        int[] missing = [.. entries.Index().Where(row => row.Item is null).Select(row => shares.PeriodOf(row.Index)).Distinct()];
        if (missing.Length > 0)
        {
            var periods = Labels.List(missing.Select(period => Calendar?.DateOf(period) ?? $"{period + 1}"));
            throw _sheet.Origin.Refuse(
                $"{what} is missing for period{(missing.Length > 1 ? "s" : "")} {periods}; "
                    + $"the plant has {_queue.Document.Periods} periods");
        }

        (double, Cell) Read(DemandEntry? entry, RowShares rows, int row) => entry is var (_, amount, unit)
            ? (unit().Read(amount, numbers, $"{what} in {Calendar.Name(rows.PeriodOf(row))}", rows.HoursOf(row)), amount)
            : throw _sheet.Origin.Refuse($"{what} is missing");
        List<(double, Cell)> values = [];
        foreach (var (row, entry) in entries.Index())
        {
            _problems.Try(() => values.Add(Read(entry, shares, row)));
        }

        if (values.Count < entries.Length)
        {
            return;
        }

        _queue.Set(grade.Json, Key, shares, addsUp: true, row => values[row]);
        _queue.NoteDates(grade.Json, Key, shares, _sheet.Origin, rows =>
        {
            var all = Entries(lines, rows, what);
            return row => Read(all[row], rows, row);
        });
    }

    private DemandEntry?[] Entries(DemandLine[] lines, RowShares shares, string what)
    {
        var places = shares.Rows.Index().ToDictionary(row => row.Item, row => row.Index);
        var entries = new DemandEntry?[shares.Rows.Length];
        foreach (var entry in lines.SelectMany(line => line.Entries(shares)).Where(entry => places.ContainsKey(entry.Label)))
        {
            var row = places[entry.Label];
            if (entries[row] is { } first)
            {
                throw entry.Amount.Refuse($"{what} in {Calendar.Name(shares.PeriodOf(row))} is given twice, first in {first.Amount.Place}");
            }

            entries[row] = entry;
        }

        return entries;
    }
}
