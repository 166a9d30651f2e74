using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Fitting;

/// <summary>What to fit.</summary>
/// <param name="Path">A CSV file or a workbook.</param>
/// <param name="X">The column of rates.</param>
/// <param name="Y">The column of uses.</param>
internal sealed record FitRequest(string Path, string X, string Y)
{
    /// <summary>The column that names each row's unit; null for one curve.</summary>
    public string? By { get; init; }

    /// <summary>Null to choose it.</summary>
    public int? Degree { get; init; }

    public string? Sheet { get; init; }

    public char? DecimalMark { get; init; }
}

/// <summary>A unit's curve. The unit is null where the table is fitted as a whole.</summary>
internal sealed record UnitCurve(string? Unit, PolynomialFit Fit);

/// <summary>The curves of a table, in the order in which their units first appear, with the headings of its two columns.</summary>
internal sealed record FittedCurves(string XHeading, string YHeading, ImmutableArray<UnitCurve> Curves);

/// <summary>Fits curves to a table of meter readings.</summary>
internal static class MeterTable
{
    /// <summary>A line through two points has no error, so cross-validation can judge it only with a third.</summary>
    private const int LeastPointsToChoose = 3;

    /// <summary>Among fewer readings, such as those at the rates 0, 1, 2 and 3, the last may be the sum of the others by chance.</summary>
    private const int LeastPointsForSums = 5;

    public static FittedCurves Fit(FitRequest request, Action<string> notice)
    {
        string[] columns = [.. new[] { request.X, request.Y, request.By }.OfType<string>()];
        var table = TableSearch.WithColumns(TableFile.Choose(TableFile.Read(request.Path), request.Sheet), columns, "--sheet");
        Cell[] headings = [.. columns.Select(table.Heading)];
        if (headings.CountBy(heading => heading).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw repeated.Refuse($"the column {repeated.Quoted} is named twice; --x, --y and --by each need their own");
        }

        if (table.Origin.CodePage is { } codePage)
        {
            notice(table.Origin.Notice($"the file is not Unicode, and is read as {codePage}; if names look wrong, save it as UTF-8"));
        }

        var readings = Read(table, headings[0], headings[1], headings.ElementAtOrDefault(2), request.DecimalMark);
        var problems = new ProblemList();
        List<UnitCurve> curves = [];
        foreach (var unit in readings.GroupBy(reading => Labels.Fold(reading.Unit ?? "")))
        {
            var name = unit.First().Unit;
            problems.Try(() => curves.Add(new(name, Fit([.. unit.Select(reading => reading.Point)], request.Degree, name, table.Origin))));
        }

        problems.ThrowIfAny();
        return new(headings[0].Text, headings[1].Text, [.. curves]);
    }

    private static List<(string? Unit, Point Point)> Read(Table table, Cell x, Cell y, Cell? by, char? decimalMark)
    {
        Line[] rows =
            [.. table.Rows.Where(row => !row.IsTotal && !(row[x.Column].IsEmpty && row[y.Column].IsEmpty && row.Cells.Length == 1))];
        var numbers = new NumberReader(rows.SelectMany(row => new[] { row[x.Column], row[y.Column] }), decimalMark, "--decimal-mark");
        double Number(Line row, Cell heading) => numbers.Read(row[heading.Column], $"a number for {heading.Quoted}") switch
        {
            var value when Math.Abs(value) <= PlantLimits.LargestNumber => value,
            var value => throw row[heading.Column].Refuse($"{value:G6} is too large; the limit is {PlantLimits.LargestNumber:0e0}"),
        };
        string? Unit(Line row) => by is null ? null
            : row[by.Column] is { Value: not (null or CellFault) } name ? name.Text
            : throw row[by.Column].Refuse("the name of the unit is missing");

        var (readings, problems) = (new List<(string? Unit, Point Point)>(), new ProblemList());
        foreach (var row in rows)
        {
            problems.Try(() =>
            {
                table.CheckWidth(row);
                readings.Add((Unit(row), new(Number(row, x), Number(row, y))));
            });
        }

        problems.ThrowIfAny();
        return readings.Count == 0 ? throw table.Origin.Refuse($"there are no readings under the headings in row {x.Row}")
            : EndsInSums([.. readings.Select(reading => reading.Point)])
                ? throw rows[^1][x.Column].Refuse("this row is the sum of those above; delete it, or write Total in its first cell")
            : readings;
    }

    // A row of sums without a label would pass for a reading, and bend the whole curve.
    private static bool EndsInSums(Point[] points)
    {
        bool IsSum(Func<Point, double> value) =>
            Math.Abs(points[..^1].Sum(value) - value(points[^1])) < Tolerance.Relative * Math.Abs(value(points[^1]));
        return points.Length >= LeastPointsForSums && IsSum(point => point.X) && IsSum(point => point.Y);
    }

    private static PolynomialFit Fit(Point[] points, int? degree, string? unit, Origin origin)
    {
        var (owner, rates) = (unit is null ? "the table" : $"the unit {unit}", points.DistinctBy(point => point.X).Count());
        var fit = degree switch
        {
            null when points.Length < LeastPointsToChoose =>
                throw origin.Refuse(
                    $"choosing the degree takes {LeastPointsToChoose} readings, but {owner} has {points.Length}; give --degree"),
            null => DegreeChoice.Best(points),
            _ when degree >= rates =>
                throw origin.Refuse($"degree {degree} needs readings at {degree + 1} different rates, but {owner} has {rates}"),
            _ => new PolynomialFit(points, degree.Value),
        };

        // Over a narrow range far from zero, high powers cancel each other, and the coefficients no longer give the fitted curve.
        var (curve, size) = (new Polynomial(fit.Coefficients()), points.Max(point => Math.Abs(point.Y)));
        return points.All(point => Math.Abs(curve.At(point.X) - fit.At(point.X)) <= Tolerance.Relative * size)
            ? fit
            : throw origin.Refuse($"the rates of {owner} lie too close together for degree {fit.Degree}; give a lower --degree");
    }
}
