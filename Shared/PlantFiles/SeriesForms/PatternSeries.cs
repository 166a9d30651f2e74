using PvcPlan.Time;

namespace PvcPlan.PlantFiles.SeriesForms;

/// <summary>A pattern that follows the clock from midnight of the first day: <c>{ repeat: [ ... ], rowHours }</c>.</summary>
internal static class PatternSeries
{
    public static readonly Field Repeat = new("repeat", FieldType.Series, "", "Values that come round again and again.");

    public static readonly Field RowHours =
        new("rowHours", FieldType.Number, "h", "The time that one value covers.") { Allowed = Allowed.Positive, Default = 1 };

    public static double[]? Read(SeriesForm form)
    {
        var (fields, times, allowed, isAmount) = form;
        var rowHours = fields.Number(RowHours);
        if (fields.NumberList(Repeat.Key, allowed) is not { } rows || double.IsNaN(rowHours))
        {
            return null;
        }

        var cycle = rows.Sum();
        return [.. Enumerable.Range(0, times.Count).Select(period =>
        {
            var spans = times.ClockSpans(period).Select(span => (From: span.From / rowHours, To: span.To / rowHours)).ToArray();
            var sum = spans.Sum(span => Sum(rows, cycle, span.From, span.To));
            return SeriesForm.Tidy(isAmount ? sum : sum / spans.Sum(span => span.To - span.From));
        })];
    }

    // The ends count rows. Whole turns of the pattern are taken at once.
    private static double Sum(double[] rows, double cycle, double from, double to)
    {
        var turns = Math.Floor((to - from) / rows.Length);
        var start = from - rows.Length * Math.Floor(from / rows.Length);
        var end = start + Math.Min(rows.Length, to - from - turns * rows.Length);
        var sum = turns * cycle;
        for (var row = (int)start; row < end; row++)
        {
            var share = Math.Min(end, row + 1) - Math.Max(start, row);
            sum += share > PeriodTimes.SameEdge * Math.Min(1, to - from) ? share * rows[row % rows.Length] : 0;
        }

        return sum;
    }
}
