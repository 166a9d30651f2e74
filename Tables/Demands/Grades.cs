using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Demands;

/// <summary>A grade of the plant.</summary>
/// <param name="Json">Its entry in the plant.</param>
/// <param name="Label">Its name, or <c>sector/name</c> where two sectors have a grade of that name.</param>
internal sealed record Grade(JsonObject Json, string Label);

/// <summary>The grades of a plant, as a demand table may name them.</summary>
internal sealed class Grades
{
    private readonly NameIndex<Grade> _index;

    public Grades(IEnumerable<JsonObject> sectors, PlantFormat format)
    {
        var found = (
            from sector in sectors
            from list in format.KindOf(sector)?.Fields ?? []
            where list.Sheet.HoldsGrades
            from json in (sector[list.Key] as JsonArray ?? []).OfType<JsonObject>()
            let name = json[Field.EntryName.Key].AsText()
            where name is not null
            select (Json: json, Name: name, FullName: $"{sector.SectorName()}/{name}")).ToArray();
        var namesakes = found.ToLookup(grade => grade.Name);
        All = [.. found.Select(grade => new Grade(grade.Json, namesakes[grade.Name].Count() > 1 ? grade.FullName : grade.Name))];
        _index = new([.. found.Select(grade => grade.Name).Zip(All), .. found.Select(grade => grade.FullName).Zip(All)]);
    }

    public ImmutableArray<Grade> All { get; }

    public string Names => Labels.List(All.Select(grade => grade.Label));

    public bool IsGrade(Cell cell) => Find(cell).Length > 0;

    /// <summary>Every grade that a cell can mean. It may add a unit, as in <c>A (kt)</c>.</summary>
    public Grade[] Find(Cell cell) => _index.Find(Split(cell).Name);

    public IEnumerable<StatedUnit> UnitIn(Cell cell) => Split(cell).Unit is { } unit ? [new(cell, unit, Certainty.Sure)] : [];

    /// <summary>For a cell that does not name exactly one grade.</summary>
    public string WhyUnknown(Cell cell) => Find(cell) switch
    {
        _ when cell.IsEmpty => "the name of the grade is missing",
        [] => $"unknown grade {cell.Quoted}; the plant's grades are {Names}" + Spelling.Hint(cell.Text, All.Select(grade => grade.Label)),
        var meanings => $"{cell.Quoted} can mean {string.Join(" or ", meanings.Select(grade => grade.Label))}; write which",
    };

    private (string Name, string? Unit) Split(Cell cell)
    {
        if (cell.Value is not string text || !Labels.HasWords(text) || _index.Find(text).Length > 0)
        {
            return (cell.Text, null);
        }

        return Labels.SplitUnit(text) is (var name, { } unit) && UnitText.Parse(unit) is not null
            ? (name, unit)
            : UnitSearch.Endings(text).Where(ending => UnitText.Parse(ending.Unit)!.Dimension.Mass == 1)
                .FirstOrDefault(ending => _index.Find(ending.Name).Length > 0, (text, null!));
    }
}
