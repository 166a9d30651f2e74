namespace PvcPlan.PlantFiles;

/// <summary>Where a plant's JSON came from, for messages.</summary>
/// <param name="File">The file's name as the user gave it.</param>
/// <param name="Locate">
/// From a JSON pointer (RFC 6901), such as <c>/sectors/1/cells/0/maxRate/3</c>, to a place such as a line or a sheet's cell.
/// Where it answers null it is asked about the parent.
/// </param>
internal sealed record PlantSource(string File, Func<string, string?>? Locate = null)
{
    /// <summary>A JSON file, whose lines are looked up only if there is a mistake to report.</summary>
    public static PlantSource OfJson(string path, int mostMegabytes = PlantLimits.Megabytes)
    {
        var outline = new Lazy<JsonOutline>(() => JsonOutline.Of(path, JsonFile.ReadUtf8(path, mostMegabytes)));
        return new(path, pointer => outline.Value.Lines.TryGetValue(pointer, out var line) ? $"line {line}" : null);
    }
}
