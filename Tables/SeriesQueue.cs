using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables;

/// <summary>The series that are yet to be read from tables. They wait for the first period's label, and for the periods' hours.</summary>
internal sealed class SeriesQueue(PlantDocument document, Notices notices)
{
    private readonly List<(JsonNode StandIn, Action Fill)> _waiting = [];

    public PlantDocument Document => document;

    public Notices Notices => notices;

    /// <summary>The unit that a workbook's heading states over a reference to a file.</summary>
    public Dictionary<JsonNode, CellUnit> Units { get; } = [];

    /// <summary>
    /// Periods that replace the plant's own, to see how far its tables reach. A series that then cannot be read is left unread.
    /// </summary>
    public JsonObject? OtherPeriods { get; init; }

    /// <param name="standIn">What the field holds until then.</param>
    /// <param name="fill">Sets the field.</param>
    public void Add(JsonNode standIn, Action fill) => _waiting.Add((standIn, fill));

    /// <param name="demand">The demand table, if there is one. Its labels say when the plant begins.</param>
    /// <param name="start">Asked if they do not.</param>
    public void Read(IDemandSource? demand, Func<FirstPeriod?>? start = null)
    {
        document.Start = demand?.Start ?? start?.Invoke();
        var problems = new ProblemList();
        foreach (var (_, fill) in _waiting.Where(series => series.StandIn.Parent == document.Json[HorizonFields.Periods.Key]))
        {
            fill();
        }

        if (OtherPeriods is not null)
        {
            document.Json[HorizonFields.Periods.Key] = OtherPeriods;
        }

        problems.Try(() => demand?.Fill());

        // A stand-in has no parent once it is replaced, so a file for which a demand table is given need not exist.
        foreach (var (_, fill) in _waiting.Where(series => series.StandIn.Parent is not null))
        {
            problems.Try(fill);
        }

        if (OtherPeriods is null)
        {
            problems.ThrowIfAny();
        }
    }

    /// <summary>Reads a value from each row, and sets a field to what they give in each period.</summary>
    /// <param name="owner">The field's object.</param>
    /// <param name="key">The field.</param>
    /// <param name="shares">The rows.</param>
    /// <param name="addsUp">Whether the values are amounts.</param>
    /// <param name="read">From a row's place among the rows, to its value and its cell.</param>
    public void Set(JsonObject owner, string key, RowShares shares, bool addsUp, Func<int, (double Value, Cell Cell)> read)
    {
        var values = new double[shares.Rows.Length];
        var cells = new (int Row, int Column)[document.Periods];
        var period = 0;
        Origin origin = null!;
        for (var row = 0; row < values.Length; row++)
        {
            (values[row], var cell) = WithDate(shares, row, read);
            origin = cell.Origin;
            for (; period < cells.Length && shares.FirstIn(period) == row; period++)
            {
                cells[period] = (cell.Row, cell.Column);
            }
        }

        document.SetSeries(owner, key, shares.Merge(values, addsUp), origin, cells);
    }

    /// <summary>Records how a field that was set from dated rows is written by date, for as far as the rows go on.</summary>
    /// <param name="owner">The field's object.</param>
    /// <param name="key">The field.</param>
    /// <param name="shares">The rows from which it was set.</param>
    /// <param name="table">Where they stand.</param>
    /// <param name="readerOf">For some rows, gives what reads the value of each.</param>
    public void NoteDates(
        JsonObject owner, string key, RowShares shares, Origin table, Func<RowShares, Func<int, (double Value, Cell)>> readerOf)
    {
        if (shares.Run is not { } run || (shares.IsOneEach && run.Rows.Length == shares.Rows.Length))
        {
            return;
        }

        var clock = document.RequireCalendar().Clock;
        document.NoteDated(owner, key, table, () =>
        {
            var (read, values) = (readerOf(new(run.Rows, run.Hours)), new JsonObject());
            try
            {
                Array.ForEach(run.Edges[..^1], start => values.Add(clock.Write(start), read(values.Count).Value));
            }
            catch (InputException) when (values.Count >= shares.Rows.Length)
            {
                notices.Add(table.Notice($"a value for {clock.Show(run.Edges[values.Count])} is missing, so later ones are left out"));
            }

            return new() { [DatedSeries.From.Key] = values, [DatedSeries.Until.Key] = clock.WriteEnd(run.Edges[values.Count]) };
        });
    }

    /// <summary>Whether a field is the periods' own hours, against which its rows can be checked only once it is read.</summary>
    public static bool IsHours(JsonObject owner) => owner.Pointer() == JsonNodes.Step(HorizonFields.Periods.Key);

    private (double Value, Cell Cell) WithDate(RowShares shares, int row, Func<int, (double, Cell)> read)
    {
        try
        {
            return read(row);
        }
        catch (InputException refusal) when (shares.Run is { } run)
        {
            var date = document.RequireCalendar().Clock.Show(run.Edges[row]);
            throw new InputException([.. refusal.Problems.Select(problem => problem with { Place = $"{problem.Place} ({date})" })]);
        }
    }
}
