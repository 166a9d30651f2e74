using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The sheets Bands and By date. Each row belongs to the series that it names, and a field's cell names that series.</summary>
internal sealed class NamedSeries
{
    public const string BandsSheet = "Bands", DatesSheet = "By date";

    private const string Series = "Series", Value = "Value", Hours = "Hours", Months = "Months", Weekdays = "Weekdays", From = "From";
    private const string Until = "Until", Otherwise = "otherwise";

    private static readonly (string Heading, Field Field)[] Lists =
        [(Hours, BandSeries.Hours), (Months, BandSeries.Months), (Weekdays, BandSeries.Weekdays)];

    private static readonly string[] BandHeadings = [Series, Value, Hours, Months, Weekdays], DateHeadings = [Series, Value, From, Until];

    private readonly List<Entry> _entries = [];
    private readonly HashSet<Entry> _used = [];

    public NamedSeries(Sheet? bands, Sheet? dates)
    {
        foreach (var (sheet, headings) in new[] { (bands, BandHeadings), (dates, DateHeadings) }.Where(pair => pair.Item1 is not null))
        {
            var listed = ListedRows.Of(sheet!, headings, Series, Value);

            // A name that is written once holds for the rows under it.
            Cell? name = null;
            var named = listed.Rows.Select(row => (Name: name = listed.Under(Series, row) is { IsEmpty: false } own ? own : name, Row: row))
                .GroupBy(row => Labels.Fold((row.Name ?? throw row.Row.First.Refuse($"this row needs a name under {Series}")).Text));
            _entries.AddRange(named.Select(rows => new Entry(rows.First().Name!, listed, [.. rows.Select(row => row.Row)], sheet == bands)));
        }
    }

    public IEnumerable<Cell> Values => _entries.SelectMany(entry => entry.Rows.Select(row => entry.Sheet.Under(Value, row)));

    public static bool Fits(Sheet sheet) => ListedRows.Fits(sheet, Series, Value);

    /// <summary>Whether a series has a place on one of the two sheets.</summary>
    public static bool Holds(JsonObject form) => SeriesForm.KeyIn(form) is { } key && (key == BandSeries.Bands.Key || key == DatedSeries.From.Key);

    public static DraftSheet[] Draft(IReadOnlyList<(string Name, JsonObject Form)> series)
    {
        List<object?[]> bands = [[.. BandHeadings]], dates = [[.. DateHeadings]];
        foreach (var (name, form) in series)
        {
            object? Number(JsonNode? node) => node.AsNumber() is { } number ? CellText.Of(number) : null;
            bands.AddRange((form[BandSeries.Bands.Key] as JsonArray ?? []).Select(band => (object?[])
                [name, Number(band![BandSeries.Value.Key]), .. Lists.Select(list => band[list.Field.Key]?.ToString())]));
            if (form[BandSeries.Otherwise.Key] is { } otherwise)
            {
                bands.Add([name, Number(otherwise), Otherwise, null, null]);
            }

            dates.AddRange((form[DatedSeries.From.Key] as JsonObject ?? []).Select(value => (object?[])
                [name, Number(value.Value), DateCells.CellOf(value.Key), null]));
            if (form[DatedSeries.Until.Key].AsText() is { } until)
            {
                dates[^1][^1] = DateCells.CellOf(until);
            }
        }

        return [new(BandsSheet, bands, LabelColumns: 1) { TextColumns = [2, 3, 4] }, new(DatesSheet, dates, LabelColumns: 1)];
    }

    public bool Has(Cell reference) => Find(reference).Length > 0;

    /// <summary>Sets a field to the series that its cell names.</summary>
    /// <param name="owner">The field's object.</param>
    /// <param name="key">The field.</param>
    /// <param name="reference">Its cell.</param>
    /// <param name="reading">The unit of the field's own heading, which holds if the sheet states none, and what reads the numbers.</param>
    /// <param name="document">Is told where the values stand.</param>
    public void Fill(JsonObject owner, string key, Cell reference, (CellUnit Unit, NumberReader Numbers) reading, PlantDocument document)
    {
        var entry = Find(reference) is [var only] ? only
            : throw reference.Refuse($"{reference.Quoted} is on both the sheets {BandsSheet} and {DatesSheet}; rename one");
        _used.Add(entry);
        var unit = reading.Unit.Restate(UnitSearch.InHeading(entry.Sheet.Heading(Value)!, Certainty.Sure));
        var form = new JsonObject();
        owner[key] = form;
        void Set(JsonObject json, string field, JsonNode value, Cell cell)
        {
            if (!json.TryAdd(field, value))
            {
                throw cell.Refuse($"{entry.Name.Quoted} has two values for {field}; keep one");
            }

            document.Locate(value.Pointer(), cell);
        }

        void SetValue(JsonObject json, string field, Line row) => Set(
            json, field, unit.Read(entry.Sheet.Under(Value, row), reading.Numbers, $"a value of {entry.Name.Quoted}"), entry.Sheet.Under(Value, row));
        if (entry.IsBands)
        {
            FillBands(entry, form, Set, SetValue);
        }
        else
        {
            FillDates(entry, form, Set, SetValue);
        }
    }

    public void WarnOfUnused(Notices notices) => _entries.Except(_used).ToList().ForEach(entry => notices.Add(entry.Name.Warning(
        $"no field names {entry.Name.Quoted}, so its values are not used; write that name in the cell of the field that they are for")));

    private static void FillBands(Entry entry, JsonObject form, Action<JsonObject, string, JsonNode, Cell> set, Action<JsonObject, string, Line> setValue)
    {
        var bands = new JsonArray();
        set(form, BandSeries.Bands.Key, bands, entry.Name);
        foreach (var row in entry.Rows)
        {
            var lists = Lists.Select(list => (list.Field, Cell: entry.Sheet.Under(list.Heading, row))).Where(list => !list.Cell.IsEmpty).ToArray();
            if (lists is [var (only, hours)] && only == BandSeries.Hours && Timelines.HourBands.IsOtherHours(hours.Text))
            {
                setValue(form, BandSeries.Otherwise.Key, row);
                continue;
            }

            var band = new JsonObject();
            bands.Add((JsonNode)band);
            setValue(band, BandSeries.Value.Key, row);
            foreach (var (field, cell) in lists)
            {
                if (cell.Value is DateTime or TimeSpan)
                {
                    throw cell.Refuse($"the spreadsheet has made {cell.Quoted} of these {field.Key}; type them again in a cell formatted as text");
                }

                set(band, field.Key, cell.Text, cell);
            }
        }
    }

    private static void FillDates(Entry entry, JsonObject form, Action<JsonObject, string, JsonNode, Cell> set, Action<JsonObject, string, Line> setValue)
    {
        var sheet = entry.Sheet;
        var dates = new DateCells(sheet.Rows.SelectMany(row => new[] { sheet.Under(From, row), sheet.Under(Until, row) }));
        var values = new JsonObject();
        set(form, DatedSeries.From.Key, values, entry.Name);
        foreach (var row in entry.Rows)
        {
            setValue(values, dates.Read(sheet.Under(From, row), "the date from which the value holds"), row);
            if (sheet.Under(Until, row) is { IsEmpty: false } until)
            {
                set(form, DatedSeries.Until.Key, dates.Read(until, "the last day of the last value"), until);
            }
        }
    }

    private Entry[] Find(Cell reference) => [.. _entries.Where(entry => Labels.Fold(entry.Name.Text) == Labels.Fold(reference.Text))];

    private sealed record Entry(Cell Name, ListedRows Sheet, Line[] Rows, bool IsBands);
}
