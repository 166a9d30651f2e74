using System.CommandLine;
using System.Text.Json.Nodes;
using PvcPlan.Cli.Display;
using PvcPlan.Files;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Fitting;
using PvcPlan.Tables.Format;

namespace PvcPlan.Cli.Commands;

internal sealed class FitCommand
{
    private readonly Argument<string> _data = new("DATA") { Description = "Meter readings, as a CSV file or an .xlsx workbook." };
    private readonly Option<string> _x = Column("--x", "The rate: a heading, or a part that only one heading has.", required: true);
    private readonly Option<string> _y = Column("--y", "The use per unit of output, such as kWh per tonne.", required: true);
    private readonly Option<string> _by = Column("--by", "Fit a curve for each unit that this column names.", required: false);
    private readonly Option<int?> _degree =
        new("--degree") { Description = "The degree. By default cross-validation chooses it.", HelpName = "N" };
    private readonly Option<int?> _points =
        new("--points") { Description = "Fit a curve of so many points, in place of a polynomial.", HelpName = "N" };
    private readonly Option<string> _sheet = new("--sheet") { Description = "The workbook's sheet, if several fit.", HelpName = "NAME" };
    private readonly Option<string> _decimalMark =
        new("--decimal-mark") { Description = "For files in which 1.234 can be read both ways." };
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON, and draw only if --out is given." };
    private readonly Option<string> _drawing =
        new("--out") { Description = "Where to draw. By default DATA's name with .fit.svg.", HelpName = "FILE.svg" };

    public static Command Create()
    {
        var fit = new FitCommand();
        fit._decimalMark.AcceptOnlyFromAmong(".", ",");
        var command = new ExampleCommand(
            "fit",
            "Fit a curve to plant data, as a polynomial or as points, and draw it.",
            "pvcplan fit meter.csv --x rate --y kWh",
            "pvcplan fit meter.csv --x rate --y kWh --points 5",
            "pvcplan fit meters.xlsx --x rate --y kWh --by furnace --degree 3 --json")
        {
            fit._data, fit._x, fit._y, fit._by, fit._degree, fit._points, fit._sheet, fit._decimalMark, fit._json, fit._drawing,
        };
        command.SetAction(fit.Run);
        return command;
    }

    private static Option<string> Column(string name, string description, bool required) =>
        new(name) { Description = description, HelpName = "COLUMN", Required = required };

    private static JsonArray Numbers(params double[] values) => new([.. values.Select(value => JsonValue.Create(value))]);

    private static JsonArray ToJson(PointsFit fit) => new([.. fit.Knots.Select(knot => Numbers(knot.X, knot.Y))]);

    private static JsonObject ToJson(UnitCurve curve)
    {
        var fit = curve.Fit;
        var json = new JsonObject();
        if (fit is PolynomialFit polynomial)
        {
            json["coefficients"] = Numbers(polynomial.Coefficients());
            json["rsse"] = fit.Rsse;
            json["degree"] = polynomial.Degree;
        }
        else if (fit is PointsFit points)
        {
            json[CurveFields.PointsKey] = ToJson(points);
            json["rsse"] = fit.Rsse;
            json["largestError"] = Math.Abs(fit.ErrorOf(fit.Worst));
        }

        json["range"] = Numbers(fit.Low, fit.High);
        json["readings"] = fit.Points.Count;
        if (curve.Unit is not null)
        {
            json.Insert(0, "unit", curve.Unit);
        }

        return json;
    }

    private static void Print(UnitCurve curve, FittedCurves fitted, bool isChosen)
    {
        var fit = curve.Fit;
        Terminal.Print($"{(curve.Unit is null ? "" : curve.Unit + ": ")}{fitted.YHeading} against {fitted.XHeading}");
        Terminal.Print($"  Data:          {fit.Points.Count:N0} readings from {fit.Low} to {fit.High}; the curve holds only in this range");
        var rsse = $"  RSSE:          {fit.Rsse:G4} (relative sum of squared errors)";
        if (fit is PolynomialFit polynomial)
        {
            Terminal.Print($"  Degree:        {polynomial.Degree}{(isChosen ? ", chosen by cross-validation" : "")}");
            Terminal.Print(rsse);
            Terminal.Print($"  Coefficients:  {JsonText.OneLine(Numbers(polynomial.Coefficients()))}");
        }
        else if (fit is PointsFit points)
        {
            Terminal.Print(rsse);
            Terminal.Print($"  Largest error: {Math.Abs(fit.ErrorOf(fit.Worst)):G4}, for the reading {fit.Worst.Y} at {fit.Worst.X}");
            Terminal.Print($"  Curve:         {JsonText.OneLine(new JsonObject { [CurveFields.PointsKey] = ToJson(points) })}");
        }

        Terminal.Print();
    }

    private int Run(ParseResult parsed)
    {
        var (request, asJson) = (Request(parsed), parsed.GetValue(_json));
        var drawing = parsed.GetValue(_drawing) ?? (asJson ? null : Path.GetFileNameWithoutExtension(request.Path) + ".fit.svg");
        if (drawing?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == false)
        {
            throw new InputException("", _drawing.Name, $"the drawing is SVG, so its name must end in .svg, but is {drawing}");
        }

        WriteGuard.CheckResults(drawing is null ? [] : [drawing], [new(request.Path, "the meter readings")]);
        var fitted = MeterTable.Fit(request, Terminal.Notice);
        if (asJson)
        {
            var json = request.By is null
                ? ToJson(fitted.Curves[0])
                : new() { ["units"] = new JsonArray([.. fitted.Curves.Select(ToJson)]) };
            Array.ForEach(JsonText.Indented(json).Split('\n'), Terminal.Print);
        }
        else
        {
            fitted.Curves.ToList().ForEach(curve => Print(curve, fitted, isChosen: request.Degree is null));
        }

        if (drawing is not null)
        {
            AtomicFiles.Write(drawing, stream => FitDrawing.Write(stream, fitted));
            (asJson ? Terminal.Notice : (Action<string>)Terminal.Print)($"Wrote {drawing}");
        }

        return ExitCode.Done;
    }

    private FitRequest Request(ParseResult parsed)
    {
        var degree = parsed.GetValue(_degree);
        if (degree is < 0 or >= PlantLimits.CurveCoefficients)
        {
            throw new InputException("", _degree.Name, $"must be from 0 to {PlantLimits.CurveCoefficients - 1}");
        }

        var points = parsed.GetValue(_points);
        if (points is < 2 or > PlantLimits.CurvePoints)
        {
            throw new InputException("", _points.Name, $"must be from 2 to {PlantLimits.CurvePoints}, but is {points}");
        }

        if (points is not null && degree is not null)
        {
            throw new InputException("", _points.Name, $"a curve is points or a polynomial, so give either this or {_degree.Name}");
        }

        return new(parsed.GetRequiredValue(_data), parsed.GetRequiredValue(_x), parsed.GetRequiredValue(_y))
        {
            By = parsed.GetValue(_by),
            Degree = degree,
            Points = points,
            Sheet = parsed.GetValue(_sheet),
            DecimalMark = parsed.GetValue(_decimalMark)?[0],
        };
    }
}
