using PvcPlan.Monolithic.Curves;
using PvcPlan.Solving;

namespace PvcPlan.Monolithic.Model;

/// <summary>The whole plant as one mixed-integer linear programme. Every valid plan is a solution of it, at its true cost.</summary>
internal sealed class PlantModel
{
    // An outline serves many periods, and each new segment is a whole-number column in every one of them.
    private const int MostSplitsAtOnce = 3;

    private readonly int[] _synthesis;
    private readonly SectorColumns[] _sectors;
    private readonly List<(int Column, double Price)> _earnings;

    public PlantModel(Plant plant, UnitGroup[] groups, bool keepsLabels = false)
    {
        var model = new Formulation(plant, keepsLabels);
        _synthesis = AmountColumns.AddConversion(model, plant.Synthesis, [plant.Synthesis.Product]);
        _sectors =
            [.. plant.Sectors.Select(sector => new SectorColumns(model, sector, groups.Where(group => group.Sector.Name == sector.Name)))];
        Array.ForEach(_sectors, sector => LastBatchCuts.Add(model, plant, sector));
        Program = model.Finish();
        Balances = model.Balances;
        ColumnLabels = model.ColumnLabels;
        RowLabels = model.RowLabels;
        Cuts = [.. model.Cuts];
        _earnings = model.Earnings;
    }

    public LinearProgram Program { get; }

    public IReadOnlyDictionary<string, int[]> Balances { get; }

    public bool HasRamps => _sectors.Any(sector => sector.Groups.Any(columns => columns.Group.IsRamped));

    /// <inheritdoc cref="Formulation.Cuts"/>
    public int[] Cuts { get; }

    public IReadOnlyList<Label> ColumnLabels { get; }

    public IReadOnlyList<Label> RowLabels { get; }

    /// <summary>The gap from a solution's cost down to another cost.</summary>
    public double GapBetween(double[] values, double lower) =>
        Plan.GapBetween(Program.CostOf(values), lower, -_earnings.Sum(earning => earning.Price * values[earning.Column]));

    /// <summary>A solution as decisions. They balance on the polygons, and so only nearly on the true curves.</summary>
    public Decisions Read(double[] values) => new(
        [.. _synthesis.Select(column => values[column])],
        _sectors.ToDictionary(sector => sector.Sector.Name, sector => sector.Read(values)));

    /// <summary>A start for the search: the states, segments and batches of a plan.</summary>
    public double[] Write(Decisions decisions)
    {
        var values = new double[Program.ColumnCount()];
        Array.ForEach(_sectors, sector => sector.Write(decisions.Sectors[sector.Sector.Name], values));
        return values;
    }

    /// <summary>Shrinks the polygons wherever a solution is further than the error from a curve. False if it is nowhere.</summary>
    public bool Refine(double[] values, double error, bool splits)
    {
        var points = _sectors.SelectMany(sector => sector.Groups).SelectMany(group => group.Points(values))
            .Where(used => used.Outline.IsCurved).ToArray();

        // A point well beyond the corners beside it is a mix of distant ones, which only a new segment forbids.
        var strays = points.Where(used => splits && used.Outline.ErrorOf(used.Point) > error + used.Outline.ErrorBeside(used.Point.Rate))
            .GroupBy(used => used.Outline)
            .SelectMany(outline => outline.OrderByDescending(used => used.Outline.ErrorOf(used.Point)).Take(MostSplitsAtOnce))
            .ToArray();
        var split = strays.Count(used => used.Outline.Isolate(used.Point.Rate));
        var sharpened = points.Count(used => used.Outline.Sharpen(used.Point.Rate, error));
        return split + sharpened > 0;
    }
}
