using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Demands;

/// <summary>A grade of the plant.</summary>
/// <param name="Json">Its entry in the plant.</param>
/// <param name="Label">Its name, or <c>sector/name</c> where two sectors have a grade of that name.</param>
internal sealed record Grade(JsonObject Json, string Label);

/// <summary>The grades of a plant, as a demand table may name them.</summary>
internal sealed partial class Grades
{
    private readonly NameIndex<Grade> _index;

    public Grades(IEnumerable<JsonObject> sectors)
    {
        var found = (
            from sector in sectors
            where PlantFormat.KindOf(sector)?.Fields.Contains(PlantFormat.Grades) == true
            from json in (sector[PlantFormat.Grades.Key] as JsonArray ?? []).OfType<JsonObject>()
            let name = json["name"].AsText()
            where name is not null
            select (Json: json, Name: name, FullName: $"{sector.SectorName()}/{name}")).ToArray();
        var namesakes = found.ToLookup(grade => grade.Name);
        All = [.. found.Select(grade => new Grade(grade.Json, namesakes[grade.Name].Count() > 1 ? grade.FullName : grade.Name))];
        _index = new([.. found.Select(grade => grade.Name).Zip(All), .. found.Select(grade => grade.FullName).Zip(All)]);
    }

    public ImmutableArray<Grade> All { get; }

    public string Names => Labels.List(All.Select(grade => grade.Label));

    public static bool IsTonnes(string unit) => Tonnes().IsMatch(Labels.Fold(unit));

    public bool IsGrade(Cell cell) => Find(cell).Length > 0;

    /// <summary>Every grade that a cell can mean. It may add the unit, as in <c>A (t)</c>.</summary>
    public Grade[] Find(Cell cell) => _index.Find(cell.Text) switch
    {
        [] when Labels.SplitUnit(cell.Text) is (var name, { } unit) && IsTonnes(unit) => _index.Find(name),
        var grades => grades,
    };

    [GeneratedRegex(@"^[(\[]?(t|tons?|tonnes?|吨)(( ?/ ?| per )(week|period|周))?[)\]]?$")]
    private static partial Regex Tonnes();
}
