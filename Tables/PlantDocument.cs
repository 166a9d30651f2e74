using System.Globalization;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;

namespace PvcPlan.Tables;

/// <summary>A plant's JSON before it is validated, and where each of its values came from.</summary>
internal sealed class PlantDocument(JsonObject json, PlantSource source, PlantFormat format)
{
    private readonly Dictionary<string, string> _places = [];

    // A plant may have millions of values in series, so their places are put into words only for a mistake.
    private readonly Dictionary<string, (Origin Origin, (int Row, int Column)[] Cells)> _seriesPlaces = [];

    public JsonObject Json => json;

    public PlantFormat Format => format;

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

    /// <summary>The number of periods, without which no table can be read.</summary>
    public int Periods
    {
        get
        {
            if (PeriodFields?[HorizonFields.Count.Key].AsNumber() is >= 1 and <= PlantLimits.Periods and { } count && double.IsInteger(count))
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
