using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Timelines;

/// <summary>Finds several series in one column, such as the prices of three zones, so that they never pass for successive rows.</summary>
internal static class Zones
{
    /// <summary>Refuses the second of two rows for one time.</summary>
    public static InputException Twice(Timeline timeline, Stamp row, Stamp next, string what, string when)
    {
        var (first, second) = (timeline.LineOf(row), timeline.LineOf(next));
        var advice = Between(timeline, first, second) is { } column ? Advice(timeline.Table, first, second, column)
            : first.Cells.Any(cell => HourBands.IsName(cell.Text)) ? "time-of-use bands need their hours, such as 08:00-11:00"
            : "keep one";
        return timeline.LabelOf(next).Refuse($"{what} is given twice for {when}, first in {first.Place}; {advice}");
    }

    /// <summary>Refuses labels that come round again under another name: hours 1 to 24 for North, and then for South.</summary>
    public static void RequireOneInTurns(Timeline timeline, string what)
    {
        var name = timeline.NameAt(0);
        var turn = Enumerable.Range(1, timeline.Count - 1).FirstOrDefault(index =>
            timeline.Stamps[index].Time != timeline.Stamps[0].Time && timeline.NameAt(index) == name);
        var (first, second) = (timeline.LineAt(0), timeline.LineAt(turn));
        if (turn > 0 && Between(timeline, first, second) is { } column
            && timeline.LineAt(turn - 1)[column].Text is var last && (last == first[column].Text || last.Length == 0))
        {
            throw timeline.LabelAt(turn).Refuse(
                $"{what} is given twice for {name}, first in {first.Place}; {Advice(timeline.Table, first, second, column)}");
        }
    }

    /// <summary>Refuses rows without labels that a heading assigns to several zones.</summary>
    public static void RequireOne(RowSource source, string what)
    {
        var table = source.Table;
        foreach (var column in source.Others.Where(position => position != source.LabelColumn
            && TimeHeadings.IsZone(table.HeadingAt(position))))
        {
            var rows = table.Rows.Where(row => source.HasValue(row) && !row.IsTotal && !row[column].IsEmpty);
            if (rows.DistinctBy(row => row[column].Text).Take(2).ToArray() is [var first, var second] && IsName(table, first, column))
            {
                throw second[column].Refuse($"{what} would mix several zones; {Advice(table, first, second, column)}");
            }
        }
    }

    /// <summary>The column of names that tells two rows apart. Null if there is none.</summary>
    public static int? Between(Timeline timeline, Line first, Line second) =>
        first.Positions.Except(timeline.Key.Columns.Select(column => column.Position))
            .Where(position => first[position].Text != second[position].Text && IsName(timeline.Table, first, position))
            .Cast<int?>().FirstOrDefault();

    // A number is a name only under a heading that says nothing but "Zone" or the like.
    private static bool IsName(Table table, Line row, int position)
    {
        var heading = table.HeadingAt(position);
        var cell = row[position];
        return TimeHeadings.GrainOf(heading) is null && !Labels.IsNote(heading)
            && !HourBands.IsName(cell.Text) && !Labels.IsGap(cell.Text) && !DateText.IsDate(cell)
            && (!cell.IsNumber || Labels.Key(heading) is "zone" or "node" or "region" or "area" or "scenario");
    }

    private static string Advice(Table table, Line first, Line second, int column) =>
        $"{(table.HeadingAt(column) is "" ? "the table" : table.Header![column].Quoted)} has both {first[column].Quoted} and "
        + $"{second[column].Quoted}, so keep the rows of one; for a series from a file, that name may be given as \"column\"";
}
