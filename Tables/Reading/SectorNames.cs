using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tables.Reading;

/// <summary>A sector without a name goes by its kind, which a table may give in Chinese. A user's own name comes first.</summary>
internal static class SectorNames
{
    public static T[] FindSector<T>(this NameIndex<T> index, string name) =>
        index.Find(name) is var found && found.Length == 0 && Terms.KindCalled(name) is { } kind ? index.Find(kind) : found;

    /// <summary>What a workbook calls one of a plant's sectors.</summary>
    public static string Shown(JsonObject sector, Terms terms)
    {
        var name = sector.SectorName();
        var kind = terms.Kind(name);
        var isTaken = sector.Parent!.AsArray().OfType<JsonObject>().Any(other => Labels.Fold(other.SectorName()) == kind);
        return isTaken || sector[PlantFields.SectorName.Key] is not null ? name : kind;
    }
}
