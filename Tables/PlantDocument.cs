using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables;

/// <summary>A plant's JSON before it is validated, and where each of its values came from.</summary>
internal sealed class PlantDocument(JsonObject json, PlantSource source)
{
    private readonly Dictionary<string, string> _places = [];

    public JsonObject Json => json;

    /// <summary>The plant file, and every table from which values were taken.</summary>
    public HashSet<string> Files { get; } = [source.File];

    public PlantSource Source => source with { Locate = pointer => _places.GetValueOrDefault(pointer) ?? source.Locate?.Invoke(pointer) };

    /// <summary>The sectors that are objects. Whatever else the list holds is left for the plant reader to report.</summary>
    public IEnumerable<JsonObject> Sectors => (json["sectors"] as JsonArray ?? []).OfType<JsonObject>();

    /// <summary>The number of periods, without which no table can be read.</summary>
    public int Periods =>
        (json["periods"] as JsonObject)?["count"].AsNumber() is >= 1 and <= PlantLimits.Periods and var count && double.IsInteger(count)
        ? (int)count
        : throw Refuse("/periods/count", $"periods.count must be a whole number from 1 to {PlantLimits.Periods:N0}");

    public void Locate(string pointer, string place) => _places[pointer] = place;

    public void Locate(string pointer, Cell cell) =>
        Locate(pointer, cell.Origin.File == source.File ? cell.Place : $"{cell.Origin.File}, {cell.Place}");

    /// <summary>Sets a field to numbers that were read from cells, one for each period.</summary>
    public void SetSeries(JsonObject owner, string key, IReadOnlyList<(double Value, Cell Cell)> values)
    {
        owner[key] = new JsonArray([.. values.Select(value => JsonValue.Create(value.Value))]);
        Files.Add(values[0].Cell.Origin.File);
        var pointer = owner[key]!.Pointer();
        for (var period = 0; period < values.Count; period++)
        {
            Locate($"{pointer}/{period}", values[period].Cell);
        }
    }

    /// <summary>A mistake at the nearest place that is known on the way from a field to the root.</summary>
    public InputException Refuse(string pointer, string cause) => Source.Locate!(pointer) switch
    {
        null when pointer.Length > 0 => Refuse(pointer[..pointer.LastIndexOf('/')], cause),
        var place => new(source.File, place ?? "", cause),
    };
}
