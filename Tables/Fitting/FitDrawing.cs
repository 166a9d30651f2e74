using System.Xml;
using System.Xml.Linq;

namespace PvcPlan.Tables.Fitting;

/// <summary>Draws each unit's readings as blue crosses and its curve as a red line, as the paper's Figures 2 to 4 do.</summary>
internal static class FitDrawing
{
    private const int Width = 560, Height = 380, Left = 84, Right = Width - 24, Top = 44, Bottom = Height - 60;
    private const int MostPanelsAcross = 3, CurveSegments = 120;
    private const string Blue = "#0072B2", Red = "#D55E00", Grey = "#DDDDDD";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static void Write(Stream stream, FittedCurves fitted)
    {
        var across = Math.Min(fitted.Curves.Length, MostPanelsAcross);
        var (width, height) = (across * Width, (fitted.Curves.Length + across - 1) / across * Height);
        var drawing = Element("svg", ("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"),
            ("font-family", "sans-serif"), ("font-size", 13));
        drawing.Add(Element("rect", ("width", width), ("height", height), ("fill", "white")));
        foreach (var (index, curve) in fitted.Curves.Index())
        {
            var panel = Element("g", ("transform", $"translate({index % across * Width} {index / across * Height})"));
            panel.Add(Panel(curve, fitted));
            drawing.Add(panel);
        }

        drawing.Save(stream);
    }

    private static IEnumerable<XElement> Panel(UnitCurve curve, FittedCurves fitted)
    {
        var fit = curve.Fit;
        var knots = (fit as PointsFit)?.Knots ?? [];
        var rates = Enumerable.Range(0, CurveSegments + 1).Select(step => fit.Low + (fit.High - fit.Low) * step / CurveSegments);
        Point[] line = [.. rates.Concat(knots.Select(knot => knot.X)).Order().Select(rate => new Point(rate, fit.At(rate)))];
        var x = new Axis([fit.Low, fit.High], Left, Right);
        var y = new Axis([.. fit.Points.Concat(line).Select(point => point.Y)], Bottom, Top);
        var crosses = fit.Points.Select(point => $"M{x.At(point.X)} {y.At(point.Y)}m-3 0h6m-3-3v6").Distinct();
        var grid = x.Ticks.Select(tick => $"M{x.At(tick)} {Top}V{Bottom}").Concat(y.Ticks.Select(tick => $"M{Left} {y.At(tick)}H{Right}"));
        var title = $"{(curve.Unit is null ? "" : curve.Unit + ": ")}{fit.Points.Count} readings, {fit.Form}, RSSE {fit.Rsse:G3}";
        return
        [
            Stroke(string.Concat(grid), Grey, 1),
            Stroke(string.Concat(crosses), Blue, 1),
            Stroke("M" + string.Join('L', line.Select(point => $"{x.At(point.X)} {y.At(point.Y)}")), Red, 2),
            .. knots.Select(knot => Element("circle", ("cx", x.At(knot.X)), ("cy", y.At(knot.Y)), ("r", 4), ("fill", Red))),
            .. x.Ticks.Select(tick => Text($"{tick:G10}", "middle", $"translate({x.At(tick)} {Bottom + 18})")),
            .. y.Ticks.Select(tick => Text($"{tick:G10}", "end", $"translate({Left - 6} {y.At(tick) + 4})")),
            Text(title, "start", $"translate({Left} {Top - 14}) scale(1.15)"),
            Text(fitted.XHeading, "middle", $"translate({(Left + Right) / 2} {Bottom + 42})"),
            Text(fitted.YHeading, "middle", $"translate(20 {(Top + Bottom) / 2}) rotate(-90)"),
        ];
    }

    private static XElement Stroke(string path, string colour, int width) =>
        Element("path", ("fill", "none"), ("stroke", colour), ("stroke-width", width), ("d", path));

    private static XElement Text(string text, string anchor, string transform)
    {
        var element = Element("text", ("text-anchor", anchor), ("transform", transform));
        element.Value = string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));
        return element;
    }

    private static XElement Element(string name, params IEnumerable<(string Name, object Value)> attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
