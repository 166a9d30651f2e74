using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>The sectors' linear columns as one programme, and the rows in which each sector's units have flows.</summary>
internal sealed record SmoothedProblem
{
    // A step takes time in proportion to the square of the periods that a row spans. Few rows have a batch from an earlier period.
    private const int LongestRow = 8, LongestBatch = 100;

    private readonly Window _whole;
    private readonly double _periodsPerHour;
    private readonly int[][] _firstRows;

    // For each column, the last period that has a row with it.
    private readonly int[] _lastUses;

    private SmoothedProblem(Subproblems subproblems, LinearPartReply[] parts, MasterProblem master, int[] lastUses, double periodsPerHour)
    {
        Subproblems = subproblems;
        Master = master;
        HasFractions = master.WholeColumns.Contains(true);
        IsExact = parts.All(part => part.IsExact);
        OmitsChoices = parts.Any(part => part.OmitsChoices);
        _lastUses = lastUses;
        _periodsPerHour = periodsPerHour;
        Cutter = new(master.Staged);
        _whole = Cutter.Priced(0..Periods, new double[master.Staged.RowPeriod.Length]);
        _firstRows = Array.ConvertAll(parts, part =>
            Array.ConvertAll(part.Accounts, account => Array.IndexOf(master.Accounts, account) * Periods));
        var rows = UnitRows(_whole, new(0, Periods));
        Units = new(subproblems, [.. parts.Select((part, sector) => new FlowBlock(Periods, rows[sector], part.Pairs))]);
        Newton = new(_whole.Program, Units, subproblems.Cancel);
    }

    public Subproblems Subproblems { get; }

    public MasterProblem Master { get; }

    public SectorUnits Units { get; }

    /// <summary>Over the whole horizon.</summary>
    public NewtonPrices Newton { get; private init; }

    public int Periods => Master.Staged.Periods;

    /// <summary>Whether it has batches that may be fractions.</summary>
    public bool HasFractions { get; private init; }

    /// <inheritdoc cref="LinearPartReply.IsExact"/>
    public bool IsExact { get; }

    /// <inheritdoc cref="LinearPartReply.OmitsChoices"/>
    public bool OmitsChoices { get; }

    private WindowCutter Cutter { get; init; }

    /// <summary>Null where a sector has no smoothed form, a column has no limit, or a row ties distant periods together.</summary>
    public static async Task<SmoothedProblem?> OpenAsync(Subproblems subproblems, double periodsPerHour)
    {
        var parts = await subproblems.AskAsync(_ => new LinearPartRequest());
        if (parts.Any(part => part.Offer?.Program.Upper.All(double.IsFinite) != true))
        {
            return null;
        }

        var master = new MasterProblem([.. parts.Select(part => part.Offer!)], subproblems.Plant.Periods);
        var (program, columnPeriod, rowPeriod, _) = master.Staged;
        int[] lastUses = [.. columnPeriod];
        for (var row = 0; row < rowPeriod.Length; row++)
        {
            foreach (var column in program.EntryColumn.AsSpan(program.RowStart[row]..program.RowStart[row + 1]))
            {
                lastUses[column] = Math.Max(lastUses[column], rowPeriod[row]);
            }
        }

        var isBanded = lastUses.Zip(columnPeriod, master.Staged.IsBatchCount)
            .All(use => use.First - use.Second <= (use.Third ? LongestBatch : LongestRow));
        return isBanded ? new(subproblems, parts, master, lastUses, periodsPerHour) : null;
    }

    /// <summary>The same, with whole batches fixed near those of a solution. Its bounds hold only for those batches.</summary>
    /// <param name="caution">As in <see cref="SolvedDispatch"/>.</param>
    public SmoothedProblem WithWholeBatches(SmoothedSolution near, double caution)
    {
        var cutter = new WindowCutter(Master.Staged.Fixing(Master.WholeColumns, WholeBatches(near, caution)));
        var whole = cutter.Priced(0..Periods, new double[Master.Staged.RowPeriod.Length]);
        return this with { HasFractions = false, Cutter = cutter, Newton = new(whole.Program, Units, Subproblems.Cancel) };
    }

    /// <summary>A solution's values, with its batches rounded.</summary>
    public double[] WholeBatches(SmoothedSolution near, double caution)
    {
        var rounded = Units.Ask(sector =>
            new WholeBatchesRequest(new(Master.ValuesOf(sector, near.Values), Master.DualsOf(sector, near.Prices), caution)));
        return [.. rounded.SelectMany(reply => reply.Values)];
    }

    public int PeriodsIn(double hours) => (int)Math.Ceiling(hours * _periodsPerHour);

    /// <summary>Runs of about equal length that cover the horizon.</summary>
    public PeriodRun[] Cut(double hours) =>
        [.. WindowCutter.Runs(Periods, PeriodsIn(hours), staggered: false).Select(run => new PeriodRun(run.Start.Value, run.End.Value))];

    /// <summary>The same, with the borders shifted by a share of that length. No run at an end is much shorter.</summary>
    public PeriodRun[] Cut(double hours, double shift)
    {
        var length = PeriodsIn(hours);
        var inner = Enumerable.Range(0, Periods / length + 1).Select(run => (int)((run + shift) * length));
        int[] borders = [0, .. inner.Where(t => t > length / 3 && t < Periods - length / 3), Periods];
        return [.. borders.Zip(borders.Skip(1), (from, to) => new PeriodRun(from, to))];
    }

    /// <summary>Where Newton's method stands, in the order of the master problem's rows and columns.</summary>
    public SmoothedSolution Solution() => Solution(Newton.Values());

    public SmoothedSolution Solution(double[] values)
    {
        var solution = new SmoothedSolution(
            new double[_whole.Rows.Length], new double[_whole.Columns.Length], [.. Units.Blocks.Select(block => block.Prices.ToArray())]);
        _whole.WriteRows(Newton.Prices, solution.Prices);
        _whole.WriteColumns(values, solution.Values);
        return solution;
    }

    public void StartFrom(SmoothedSolution solution) => Newton.StartFrom(_whole.OfRows(solution.Prices));

    /// <summary>Windows that pay each other for all that crosses their borders, so that their bounds add up.</summary>
    public IEnumerable<SmoothedWindow> Priced(PeriodRun[] runs, SmoothedSolution at, double softness)
    {
        var units = Units.Ask(sector => new PricedUnitsRequest(at.UnitPrices[sector], runs));
        var prices = Duality.Admissible(Master.Staged.Program, at.Prices);
        return runs.Select((run, index) => Join(Cutter.Priced(run.From..run.To, prices), run, units, index, prices, softness));
    }

    /// <summary>Windows in which all that crosses a border keeps its value, so that what each saves is saved in the whole.</summary>
    public IEnumerable<(Window Place, SmoothedWindow Smoothed)> Pinned(
        PeriodRun[] runs, Commitment[] commitments, SmoothedSolution at, double[] prices, double softness)
    {
        var units = Units.Ask(sector => new PinnedUnitsRequest(commitments[sector], runs));
        return runs.Select((run, index) =>
        {
            var window = Cutter.Priced(run.From..run.To, prices);
            foreach (var (place, column) in window.Columns.Index().Where(own => own.Index >= window.Owned || _lastUses[own.Item] >= run.To))
            {
                window.Program.Lower[place] = window.Program.Upper[place] = at.Values[column];
            }

            return (window, Join(window, run, units, index, prices, softness));
        });
    }

    private SmoothedWindow Join(Window window, PeriodRun run, UnitSetsReply[] units, int index, double[] prices, double softness) =>
        new(window.Program, Array.ConvertAll(units, reply => reply.Windows[index]), UnitRows(window, run), window.OfRows(prices), softness);

    private int[][] UnitRows(Window window, PeriodRun run)
    {
        var placeOf = window.Rows.Index().ToDictionary(row => row.Item, row => row.Index);
        return Array.ConvertAll(_firstRows, int[] (firstRows) =>
            [.. firstRows.SelectMany(first => Enumerable.Range(first + run.From, run.To - run.From)).Select(row => placeOf[row])]);
    }
}

/// <param name="UnitPrices">Of each sector's units' accounts.</param>
internal sealed record SmoothedSolution(double[] Prices, double[] Values, double[][] UnitPrices);
