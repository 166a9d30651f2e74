namespace PvcPlan.Reports.Html;

/// <summary>How a series is drawn. charts.js has a style of each name.</summary>
internal static class TraceStyle
{
    public const string Bar = "bar";
    public const string Missed = "missed";
    public const string Line = "line";
    public const string Level = "level";
    public const string Total = "total";
    public const string Limit = "limit";
}

internal sealed record PeriodTrace(string Name, string Style, IReadOnlyList<double> Values);

/// <summary>A chart with the periods across.</summary>
internal static class PeriodChart
{
    public const int Large = 300;
    public const int Small = 210;

    public static void Add(Markup page, string title, string unit, int height, IEnumerable<PeriodTrace> traces)
    {
        var data = page.Data(json =>
        {
            json.WriteString("unit", unit);
            json.WriteObjects("traces", traces, trace =>
            {
                json.WriteString("name", trace.Name);
                json.WriteString("style", trace.Style);
                json.WriteNumbers("values", trace.Values);
            });
        });
        page.Chart(title, "periods", data, height);
    }

    /// <summary>The height of a chart with a row for each piece of equipment: roomy for a few, and a screen at most for many.</summary>
    public static int GridHeight(int rows)
    {
        const int Axis = 76, RoomyRow = 26, LeastRows = 60, MostRows = 620;
        return Axis + Math.Clamp(rows * RoomyRow, LeastRows, Math.Min(MostRows, 320 + 5 * rows));
    }
}
