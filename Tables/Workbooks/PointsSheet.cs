using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>A curve that is given as points, with the name and the units under which a workbook shows it.</summary>
internal sealed record DraftCurve(string Name, JsonArray Points, string RateUnit, string UseUnit);

/// <summary>The sheet with a row for each point. A row belongs to the curve that it names, and a field's cell names that curve.</summary>
internal sealed class PointsSheet
{
    public const string Name = "Curve points";

    private const string Curve = "Curve", Rate = "Rate", RateUnit = "Rate unit", Use = "Use", UseUnit = "Use unit";

    private static readonly string[] Headings = [Curve, Rate, RateUnit, Use, UseUnit];
    private static readonly string[] Required = [Curve, Rate, Use];

    private readonly ListedRows? _sheet;
    private readonly Notices _notices;
    private readonly Dictionary<string, (Cell Name, Line[] Rows)> _curves;
    private readonly HashSet<Cell> _used = [];

    /// <param name="sheet">One that fits, or null if the workbook has none.</param>
    /// <param name="notices">Are told of conversions, and of curves that no field names.</param>
    public PointsSheet(Sheet? sheet, Notices notices)
    {
        _sheet = sheet is null ? null : ListedRows.Of(sheet, Headings, Required);
        _notices = notices;
        _curves = (_sheet?.GroupedBy(Curve) ?? []).ToDictionary(curve => Labels.Fold(curve.Name.Text));
    }

    public IEnumerable<Cell> Values => (_sheet?.Rows ?? []).SelectMany(row => new[] { _sheet!.Under(Rate, row), _sheet.Under(Use, row) });

    private TableNotes Notes => field ??= new(_sheet!.Table, hasOneField: false, _notices, isFootnote: RecordRows.IsRemark);

    public static bool Fits(Sheet sheet) => ListedRows.Fits(sheet, Required);

    /// <summary>The points of a curve that has them and nothing else. Otherwise null.</summary>
    public static JsonArray? PointsOf(JsonNode? curve) =>
        curve is JsonObject { Count: 1 } form && form[CurveFields.PointsKey] is JsonArray { Count: > 0 } points
        && points.All(point => point.AsNumbers()?.Length == 2)
            ? points
            : null;

    public static DraftSheet Draft(IEnumerable<DraftCurve> curves, Terms terms) => DraftSheet.Of(terms, Name, Headings,
    [
        .. from curve in curves
           from point in curve.Points
           let numbers = point.AsNumbers()!
           select (object?[])[curve.Name, CellText.Of(numbers[0]), curve.RateUnit, CellText.Of(numbers[1]), curve.UseUnit],
    ], labelColumns: 1);

    public bool Has(Cell reference) => _curves.ContainsKey(Labels.Fold(reference.Text));

    /// <summary>Makes an empty object of the document into the curve that a cell names.</summary>
    /// <param name="form">The object.</param>
    /// <param name="reference">The field's cell.</param>
    /// <param name="units">Those that hold where the sheet states none.</param>
    /// <param name="numbers">Settles the decimal mark.</param>
    /// <param name="document">Is told where the points stand.</param>
    /// <returns>Whether the sheet states the unit of every rate.</returns>
    public bool Fill(JsonObject form, Cell reference, (CellUnit Rate, CellUnit Use) units, NumberReader numbers, PlantDocument document)
    {
        if (!_curves.TryGetValue(Labels.Fold(reference.Text), out var curve))
        {
            throw reference.Refuse(
                $"{reference.Quoted} is not a number, and the sheet {document.Terms.Sheet(Name)} has no curve of this name"
                + Spelling.Hint(reference.Text, _curves.Values.Select(other => other.Name.Text)));
        }

        _used.Add(curve.Name);
        var rates = CellsOf(curve.Rows, Rate, RateUnit, units.Rate);
        var uses = CellsOf(curve.Rows, Use, UseUnit, units.Use);
        var points = new JsonArray();
        form[CurveFields.PointsKey] = points;
        document.Locate(form.Pointer(), curve.Name);
        foreach (var (rate, use) in rates.Zip(uses))
        {
            var point = new JsonArray(
                rate.Unit.Read(rate.Cell, numbers, $"a rate of {curve.Name.Quoted}"),
                use.Unit.Read(use.Cell, numbers, $"a use of {curve.Name.Quoted}"));
            points.Add((JsonNode)point);
            document.Locate(point.Pointer(), rate.Cell);
        }

        return rates.TrueForAll(rate => rate.Unit.Stated is not null || Quantity.Parse(rate.Cell.Text)?.Unit is not null);
    }

    public void WarnOfUnused()
    {
        foreach (var name in _curves.Values.Select(curve => curve.Name).Where(name => !_used.Contains(name)))
        {
            _notices.Add(name.Warning(
                $"no field names {name.Quoted}, so its points are not used; write that name in the column c0 of the curve that they give"));
        }
    }

    // Like the curve's name, a unit that is written once holds for the curve's rows under it.
    private List<(Cell Cell, CellUnit Unit)> CellsOf(Line[] rows, string heading, string unitHeading, CellUnit outer)
    {
        var column = _sheet!.Heading(heading)!.Column;
        var over = ColumnUnit.Over(_sheet.Table, column, Certainty.Sure);
        List<(Cell Cell, CellUnit Unit)> cells = [];
        foreach (var row in rows)
        {
            if (_sheet.Under(unitHeading, row) is { IsEmpty: false } beside)
            {
                // The heading may speak of other curves. Only one that would change these numbers must agree with the row.
                var converting = over.Where(unit => unit.ConversionTo(outer.Measure) is { ChangesNumbers: true });
                cells.Add((row[column], Notes.Apply(outer, [.. converting, new(beside, beside.Text, Certainty.Sure)])));
            }
            else
            {
                cells.Add((row[column], cells.Count > 0 ? cells[^1].Unit : Notes.Apply(outer, over)));
            }
        }

        return cells;
    }
}
