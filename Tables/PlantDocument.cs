using System.Globalization;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Time;

namespace PvcPlan.Tables;

/// <summary>A plant's JSON before it is validated, and where each of its values came from.</summary>
internal sealed class PlantDocument(JsonObject json, PlantSource source, PlantFormat format)
{
    private readonly Dictionary<string, string> _places = [];

    // A plant may have millions of values in series, so their places are put into words only for a mistake.
    private readonly Dictionary<string, (Origin Origin, (int Row, int Column)[] Cells)> _seriesPlaces = [];

    private readonly List<DatedSource> _dated = [];
    private (JsonObject? Periods, PeriodTimes? Times) _calendar;

    public JsonObject Json => json;

    public PlantFormat Format => format;

    /// <summary>The language of the workbook that it comes from, in which messages name sheets and headings.</summary>
    public Terms Terms { get; init; } = Terms.English;

    /// <summary>The plant file, and every table that was opened for it.</summary>
    public HashSet<string> Files { get; } = [source.File];

    public PlantSource Source => source with
    {
        Locate = pointer => _places.GetValueOrDefault(pointer) ?? PlaceInSeries(pointer) ?? source.Locate?.Invoke(pointer),
    };

    /// <summary>The sectors that are objects. Whatever else the list holds is left for the plant reader to report.</summary>
    public IEnumerable<JsonObject> Sectors => (json[PlantFields.Sectors.Key] as JsonArray ?? []).OfType<JsonObject>();

    public string? Currency => json[PlantFields.Currency.Key].AsText();

    /// <summary>The object that holds the periods' count and hours.</summary>
    public JsonObject? PeriodFields => json[HorizonFields.Periods.Key] as JsonObject;

    public bool HasCalendar => PeriodFields?[HorizonFields.Start.Key] is not null || PeriodFields?[HorizonFields.Steps.Key] is not null;

    /// <summary>Null without a calendar, and while the periods' hours are still to be read from a table.</summary>
    public PeriodTimes? Calendar
    {
        get
        {
            if (!HasCalendar || PeriodFields![HorizonFields.Hours.Key] is { } hours && (hours is JsonObject || hours.AsText() is not null))
            {
                return null;
            }

            if (_calendar.Periods != PeriodFields)
            {
                _calendar = (PeriodFields, PlantReader.ReadPeriods(PeriodFields, Source));
            }

            return _calendar.Times;
        }
    }

    /// <summary>The number of periods, without which no table can be read.</summary>
    public int Periods
    {
        get
        {
            if (Calendar is { } calendar)
            {
                return calendar.Count;
            }

            if (PeriodFields?[HorizonFields.Count.Key].AsNumber() is >= 1 and <= PlantLimits.Periods and { } count
                && double.IsInteger(count))
            {
                return (int)count;
            }

            throw RefuseInPeriods(HorizonFields.Count, $"must be a whole number from 1 to {PlantLimits.Periods:N0}");
        }
    }

    /// <summary>The month, week or date with which the plant's tables begin, once one of them has said so.</summary>
    public FirstPeriod? Start { get; set; }

    public Horizon Horizon
    {
        get
        {
            if (Calendar is { } calendar)
            {
                return new(calendar.Count, [.. calendar.Hours], Start: null) { Calendar = calendar };
            }

            var count = Periods;
            var given = PeriodFields![HorizonFields.Hours.Key];
            var each = given is null ? HorizonFields.Hours.Default : given.AsNumber();
            var hours = each is null ? given.AsNumbers() : [.. Enumerable.Repeat(each.Value, count)];
            var areValid = hours?.Length == count && hours.All(length => length is > 0 and <= PlantLimits.LargestNumber);
            return new(count, areValid ? hours : null, Start);
        }
    }

    /// <summary>For what cannot be read without the periods' hours.</summary>
    public double[] RequireHours() =>
        Horizon.Hours ?? throw RefuseInPeriods(HorizonFields.Hours, $"must be a positive number, or a list of {Periods} of them");

    public PeriodTimes RequireCalendar() =>
        Calendar ?? throw RefuseInPeriods(HorizonFields.Hours, $"must be a positive number, or a list of {Periods} of them");

    /// <summary>Records that a list came from a table by date.</summary>
    public void NoteDated(JsonObject owner, string key, Origin table, Func<JsonObject?> form) =>
        _dated.Add(new(owner, key, table.File == source.File, form));

    /// <summary>Puts back the dates of the series that came from tables, with the values that lie past the horizon.</summary>
    /// <param name="ofOtherFiles">Whether to do so for the tables in other files as well.</param>
    public void KeepDates(bool ofOtherFiles)
    {
        foreach (var dated in _dated.Where(dated => dated.IsInPlantFile || ofOtherFiles))
        {
            if (dated.Form() is { } form)
            {
                dated.Owner[dated.Key] = form;
            }
        }
    }

    public ImmutableArray<Sheet> Open(string path)
    {
        Files.Add(path);
        return TableFile.Read(path);
    }

    public void Locate(string pointer, string place) => _places[pointer] = place;

    public void Locate(string pointer, Cell cell) => Locate(pointer, PlaceOf(cell));

    /// <summary>Sets a field to numbers that were read from the cells of one sheet, one for each period.</summary>
    public void SetSeries(JsonObject owner, string key, double[] values, Origin origin, (int Row, int Column)[] cells)
    {
        owner[key] = JsonNodes.ListOf(values);
        _seriesPlaces[owner[key]!.Pointer()] = (origin, cells);
    }

    /// <summary>A mistake at the nearest place that is known on the way from a field to the root.</summary>
    public InputException Refuse(string pointer, string cause) => Source.Locate!(pointer) switch
    {
        null when pointer.Length > 0 => Refuse(pointer[..pointer.LastIndexOf('/')], cause),
        var place => new(source.File, place ?? "", cause),
    };

    private InputException RefuseInPeriods(Field field, string cause)
    {
        var path = FieldPath.Root.Field(HorizonFields.Periods.Key).Field(field.Key);
        return Refuse(path.Pointer, $"{path.Label} {cause}");
    }

    private string PlaceOf(Cell cell) => cell.Origin.File == source.File ? cell.Place : $"{cell.Origin.File}, {cell.Place}";

    private string? PlaceInSeries(string pointer)
    {
        var last = pointer.LastIndexOf('/');
        return last >= 0 && _seriesPlaces.TryGetValue(pointer[..last], out var series)
            && int.TryParse(pointer.AsSpan(last + 1), CultureInfo.InvariantCulture, out var period) && period < series.Cells.Length
                ? PlaceOf(new(series.Origin, series.Cells[period].Row, series.Cells[period].Column, null))
                : null;
    }
}
