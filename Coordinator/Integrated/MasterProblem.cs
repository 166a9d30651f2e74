using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// The offers of all sectors as one programme, in which their shares of each account add up. The accounts' rows come first.
/// </summary>
internal sealed class MasterProblem
{
    private readonly Offer[] _offers;
    private readonly int[] _firstColumn;
    private readonly int[][] _rowOf;

    public MasterProblem(Offer[] offers, int periods)
    {
        var builder = new ProgramBuilder();
        (_offers, _firstColumn) = (offers, Array.ConvertAll(offers, offer => builder.AddColumns(offer.Program)));
        Accounts = [.. offers.SelectMany(offer => offer.Accounts).Distinct()];
        List<int> rowPeriod = [.. Accounts.SelectMany(_ => Enumerable.Range(0, periods))];
        for (var row = 0; row < rowPeriod.Count; row++)
        {
            builder.AddRow(0, Accounts[row / periods].LimitsSurplus ? double.PositiveInfinity : 0);
        }

        var placeOf = Accounts.Index().ToDictionary(account => account.Item, account => account.Index);
        _rowOf = Array.ConvertAll(offers, offer => new int[offer.Program.RowCount()]);
        foreach (var (sector, (program, accounts, _, periodOf, _)) in offers.Index())
        {
            var shared = Array.ConvertAll(accounts, account => placeOf[account] * periods);
            for (var row = 0; row < program.RowCount(); row++)
            {
                if (row < accounts.Length * periods)
                {
                    builder.AddConstant(_rowOf[sector][row] = shared[row / periods] + row % periods, -program.RowLower[row]);
                }
                else
                {
                    _rowOf[sector][row] = builder.AddRow(program.RowLower[row], program.RowUpper[row]);
                    rowPeriod.Add(periodOf[row]);
                }

                builder.AddEntries(_rowOf[sector][row], program, row, _firstColumn[sector]);
            }
        }

        int[] columnPeriod = [.. offers.SelectMany(offer => offer.ColumnPeriod)];
        Staged = new(builder.Build(), columnPeriod, [.. rowPeriod], periods) { AccountRows = Accounts.Length * periods };
    }

    /// <summary>Each has a row for each period.</summary>
    public Account[] Accounts { get; }

    /// <summary>With every cut so far.</summary>
    public StagedProgram Staged { get; private set; }

    public double[] ValuesOf(int sector, double[] values) =>
        values.AsSpan(_firstColumn[sector], _offers[sector].IntegerGroup.Length).ToArray();

    public double[] DualsOf(int sector, double[] duals) => Array.ConvertAll(_rowOf[sector], row => duals[row]);

    /// <summary>Marks the columns of the integer groups that are given for each sector.</summary>
    public bool[] ColumnsIn(int[][] integerGroups) =>
        [.. _offers.SelectMany((offer, sector) => offer.IntegerGroup.Select(integerGroups[sector].ToHashSet().Contains))];

    public void Add(IEnumerable<Cut[]> cutsBySector) => Staged = Staged.WithCuts(
    [
        .. cutsBySector.SelectMany((cuts, sector) =>
            cuts.Select(cut => cut with { Columns = Array.ConvertAll(cut.Columns, column => _firstColumn[sector] + column) })),
    ]);

    public double[] PricesOf(string commodity, double[] duals)
    {
        var account = Array.IndexOf(Accounts, new(commodity, false));
        return [.. duals.Skip(account * Staged.Periods).Take(Staged.Periods).Select(price => price + 0.0)];
    }
}
