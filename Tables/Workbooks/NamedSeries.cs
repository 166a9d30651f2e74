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

    public const string Value = "Value", From = "From", Until = "Until";

    private const string Series = "Series", Hours = "Hours", Months = "Months", Weekdays = "Weekdays", Otherwise = "otherwise";

    public static readonly (string Heading, Field Field)[] Lists =
        [(Hours, BandSeries.Hours), (Months, BandSeries.Months), (Weekdays, BandSeries.Weekdays)];

    private static readonly string[] BandHeadings = [Series, Value, Hours, Months, Weekdays], DateHeadings = [Series, Value, From, Until];

    private readonly List<NamedEntry> _entries;
    private readonly HashSet<NamedEntry> _used = [];

    public NamedSeries(Sheet? bands, Sheet? dates) => _entries = [.. EntriesOn(bands, isBands: true), .. EntriesOn(dates, isBands: false)];

    public IEnumerable<Cell> Values => _entries.SelectMany(entry => entry.Rows.Select(row => entry.Sheet.Under(Value, row)));

    public static bool Fits(Sheet sheet) => ListedRows.Fits(sheet, Series, Value);

    /// <summary>Whether a series has a place on one of the two sheets.</summary>
    public static bool Holds(JsonObject form) =>
        SeriesForm.KeyIn(form) is { } key && (key == BandSeries.Bands.Key || key == DatedSeries.From.Key);

    public static DraftSheet[] Draft(IReadOnlyList<(string Name, JsonObject Form)> series, Terms terms)
    {
        List<object?[]> bands = [], dates = [];
        foreach (var (name, form) in series)
        {
            object? Number(JsonNode? node) => node.AsNumber() is { } number ? CellText.Of(number) : null;
            bands.AddRange((form[BandSeries.Bands.Key] as JsonArray ?? []).Select(band => (object?[])
                [name, Number(band![BandSeries.Value.Key]), .. Lists.Select(list => band[list.Field.Key]?.ToString())]));
            if (form[BandSeries.Otherwise.Key] is { } otherwise)
            {
                bands.Add([name, Number(otherwise), terms.Word(Otherwise), null, null]);
            }

            dates.AddRange((form[DatedSeries.From.Key] as JsonObject ?? []).Select(value => (object?[])
                [name, Number(value.Value), DateCells.CellOf(value.Key), null]));
            if (form[DatedSeries.Until.Key].AsText() is { } until)
            {
                dates[^1][^1] = DateCells.CellOf(until);
            }
        }

        return
        [
            DraftSheet.Of(terms, BandsSheet, BandHeadings, bands, labelColumns: 1) with { TextColumns = [2, 3, 4] },
            DraftSheet.Of(terms, DatesSheet, DateHeadings, dates, labelColumns: 1),
        ];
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
        var found = Find(reference);
        if (found is not [var entry])
        {
            var sheets = string.Join(" and ", found.Select(namesake => namesake.Sheet.Origin.Sheet));
            throw reference.Refuse($"{reference.Quoted} is on both the sheets {sheets}; rename one");
        }

        _used.Add(entry);
        var unit = reading.Unit.Restate(UnitSearch.InHeading(entry.Sheet.Heading(Value)!, Certainty.Sure));
        var rows = new NamedRows(entry, unit, reading.Numbers, document);
        var form = new JsonObject();
        owner[key] = form;
        if (entry.IsBands)
        {
            rows.FillBands(form);
        }
        else
        {
            rows.FillDates(form);
        }
    }

    public void WarnOfUnused(Notices notices) => _entries.Except(_used).ToList().ForEach(entry => notices.Add(entry.Name.Warning(
        $"no field names {entry.Name.Quoted}, so its values are not used; write that name in the cell of the field that they are for")));

    private static IEnumerable<NamedEntry> EntriesOn(Sheet? sheet, bool isBands)
    {
        if (sheet is null)
        {
            return [];
        }

        var listed = ListedRows.Of(sheet, isBands ? BandHeadings : DateHeadings, Series, Value);
        return listed.GroupedBy(Series).Select(series => new NamedEntry(series.Name, listed, series.Rows, isBands));
    }

    private NamedEntry[] Find(Cell reference) => [.. _entries.Where(entry => Labels.Fold(entry.Name.Text) == Labels.Fold(reference.Text))];
}

/// <summary>The rows of one series, and the cell that first names it.</summary>
internal sealed record NamedEntry(Cell Name, ListedRows Sheet, Line[] Rows, bool IsBands);
