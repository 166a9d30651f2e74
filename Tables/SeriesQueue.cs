using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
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

    /// <param name="standIn">What the field holds until then.</param>
    /// <param name="fill">Sets the field.</param>
    public void Add(JsonNode standIn, Action fill) => _waiting.Add((standIn, fill));

    /// <param name="demand">The demand table, if there is one. Its labels say when the plant begins.</param>
    /// <param name="start">Asked if they do not.</param>
    public void Read(DemandTable? demand, Func<FirstPeriod?>? start = null)
    {
        document.Start = demand?.Start ?? start?.Invoke();
        var problems = new ProblemList();
        foreach (var (_, fill) in _waiting.Where(series => series.StandIn.Parent == document.Json[HorizonFields.Periods.Key]))
        {
            fill();
        }

        problems.Try(() => demand?.Fill());

        // A stand-in has no parent once it is replaced, so a file for which a demand table is given need not exist.
        foreach (var (_, fill) in _waiting.Where(series => series.StandIn.Parent is not null))
        {
            problems.Try(fill);
        }

        problems.ThrowIfAny();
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
            (values[row], var cell) = read(row);
            origin = cell.Origin;
            for (; period < cells.Length && shares.FirstIn(period) == row; period++)
            {
                cells[period] = (cell.Row, cell.Column);
            }
        }

        document.SetSeries(owner, key, shares.Merge(values, addsUp), origin, cells);
    }

    /// <summary>Whether a field is the periods' own hours, against which its rows can be checked only once it is read.</summary>
    public static bool IsHours(JsonObject owner) => owner.Pointer() == JsonNodes.Step(HorizonFields.Periods.Key);
}
