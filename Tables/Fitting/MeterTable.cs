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

    /// <summary>Set for a curve of so many points, in place of a polynomial.</summary>
    public int? Points { get; init; }

    public string? Sheet { get; init; }

    public char? DecimalMark { get; init; }
}

/// <summary>A unit's curve. The unit is null where the table is fitted as a whole.</summary>
internal sealed record UnitCurve(string? Unit, CurveFit Fit);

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

        var others = table.ColumnsBut(headings.Select(heading => heading.Column));
        var notices = new Notices(notice);
        var x = new MeterColumn(table, headings[0], MeterColumn.Rates, others, notices);
        var y = new MeterColumn(table, headings[1], MeterColumn.Uses, others, notices);
        var problems = new ProblemList();
        List<UnitCurve> curves = [];
        foreach (var (name, points) in Read(table, x, y, headings.ElementAtOrDefault(2), request))
        {
            var owner = name is null ? "the table" : $"the unit {name}";
            problems.Try(() => curves.Add(new(name, request.Points is { } count
                ? FitPoints(points, count, owner, table.Origin)
                : FitPolynomial(points, request.Degree, owner, table.Origin))));
        }

        problems.ThrowIfAny();
        return new(x.Heading, y.Heading, [.. curves]);
    }

    private static List<(string? Unit, List<Point> Points)> Read(Table table, MeterColumn x, MeterColumn y, Cell? by, FitRequest request)
    {
        var rows = table.Rows.Where(row => !IsTotal(table, row, x, y) && !(x.In(row).IsEmpty && y.In(row).IsEmpty && row.Count == 1));
        var numbers = new NumberReader(rows.SelectMany(row => new[] { x.In(row), y.In(row) }), request.DecimalMark, "--decimal-mark");
        string? Unit(Line row)
        {
            if (by is null)
            {
                return null;
            }

            var name = row[by.Column];
            if (name.Value is null or CellFault)
            {
                throw name.Refuse("the name of the unit is missing");
            }

            return name.Text;
        }

        var units = new OrderedDictionary<string, (string? Name, List<Point> Points)>();
        var problems = new ProblemList();
        var lastRows = new Dictionary<string, Line>();
        (Line Row, Point Point)? last = null;
        foreach (var row in rows)
        {
            problems.Try(() =>
            {
                table.CheckWidth(row);
                var name = Unit(row);
                var point = new Point(x.Read(row, numbers), y.Read(row, numbers));
                if (request.Points is not null && point.X < PlantLimits.SmallestPositive)
                {
                    throw x.In(row).Refuse(
                        $"points need rates above 0, but this is {point.X}; remove the readings from times when the unit was off");
                }

                var key = name is null ? "" : Labels.Fold(name);
                units.TryAdd(key, (name, []));
                units[key].Points.Add(point);
                lastRows[key] = row;
                last = (row, point);
            });
        }

        problems.ThrowIfAny();
        if (last is not var (lastRow, lastPoint))
        {
            throw table.Origin.Refuse($"there are no readings under the headings in row {table.Header!.Index}");
        }

        var sums = HasSums(units.Values.SelectMany(unit => unit.Points), lastPoint)
            ? lastRow
            : lastRows.FirstOrDefault(row => HasSums(units[row.Key].Points, units[row.Key].Points[^1])).Value;
        if (sums is not null)
        {
            throw x.In(sums).Refuse("this row is the sum of those above; delete it, or write Total in its first cell");
        }

        return [.. units.Values];
    }

    // The label may follow a date, or stand in place of a reading.
    private static bool IsTotal(Table table, Line row, MeterColumn x, MeterColumn y) =>
        row.IsTotal || row.Cells.TakeWhile(cell => cell.Column <= Math.Min(x.In(row).Column, y.In(row).Column))
            .Any(cell => cell.Value is string text && Totals.IsSum(text) && !Labels.IsNote(table.HeadingAt(cell.Column)));

    // A row of sums without a label would pass for a reading, and bend the whole curve.
    private static bool HasSums(IEnumerable<Point> points, Point last) =>
        points.Count() >= LeastPointsForSums
        && Totals.AddUpTo(points.Select(point => point.X).Append(-last.X), last.X)
        && Totals.AddUpTo(points.Select(point => point.Y).Append(-last.Y), last.Y);

    private static PointsFit FitPoints(List<Point> readings, int count, string owner, Origin origin)
    {
        var spline = new LinearSpline(readings);
        if (count > spline.Rates.Length)
        {
            throw origin.Refuse($"{count} points need readings at {count} different rates, but {owner} has {spline.Rates.Length}");
        }

        return new(readings, spline.Through(KnotChoice.Best(spline, count)));
    }

    private static PolynomialFit FitPolynomial(List<Point> points, int? degree, string owner, Origin origin)
    {
        var rates = points.DistinctBy(point => point.X).Count();
        var fit = degree switch
        {
            null when points.Count < LeastPointsToChoose =>
                throw origin.Refuse(
                    $"choosing the degree takes {LeastPointsToChoose} readings, but {owner} has {points.Count}; give --degree"),
            null => DegreeChoice.Best(points),
            _ when degree >= rates =>
                throw origin.Refuse($"degree {degree} needs readings at {degree + 1} different rates, but {owner} has {rates}"),
            _ => new PolynomialFit(points, degree.Value),
        };

        // Over a narrow range far from zero, high powers cancel each other, and the coefficients no longer give the fitted curve.
        var curve = new Polynomial(fit.Coefficients());
        var size = points.Max(point => Math.Abs(point.Y));
        if (!points.All(point => Math.Abs(curve.At(point.X) - fit.At(point.X)) <= Tolerance.Relative * size))
        {
            throw origin.Refuse($"the rates of {owner} lie too close together for degree {fit.Degree}; give a lower --degree");
        }

        return fit;
    }
}
