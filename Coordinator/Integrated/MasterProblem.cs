using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// The offers of all sectors as one programme, in which their shares of each account add up. The accounts' rows come first, and
/// then the ties.
/// </summary>
internal sealed class MasterProblem
{
    private const double TangledShare = 0.8;

    private readonly Offer[] _offers;
    private readonly int[] _firstColumn;
    private readonly int[][] _rowOf;
    private readonly Lazy<bool> _isTangled;

    // Immutable, since a plan is improved at earlier prices while cuts are added.
    private ImmutableList<(int Sector, Cut Cut, int Row)> _cuts = [];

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
        foreach (var (sector, offer) in offers.Index())
        {
            Array.ForEach(offer.Ties, row => AddOwnRow(sector, row));
        }

        var pricedRows = rowPeriod.Count;
        foreach (var (sector, (program, accounts, _, _, _)) in offers.Index())
        {
            var shared = Array.ConvertAll(accounts, account => placeOf[account] * periods);
            for (var row = 0; row < program.RowCount(); row++)
            {
                if (row < accounts.Length * periods)
                {
                    builder.AddConstant(_rowOf[sector][row] = shared[row / periods] + row % periods, -program.RowLower[row]);
                }
                else if (_rowOf[sector][row] == 0)
                {
                    AddOwnRow(sector, row);
                }

                builder.AddEntries(_rowOf[sector][row], program, row, _firstColumn[sector]);
            }
        }

        int[] columnPeriod = [.. offers.SelectMany(offer => offer.ColumnPeriod)];
        Staged = new(builder.Build(), columnPeriod, [.. rowPeriod], periods)
        {
            AccountRows = Accounts.Length * periods,
            PricedRows = pricedRows,
            ClosingCosts = offers
                .SelectMany((offer, sector) => offer.ClosingCosts.Select((cost, own) => (_firstColumn[sector] + own, cost)))
                .Where(closing => closing.cost != 0).ToDictionary(),
            IsBatchCount = [.. offers.SelectMany(offer => offer.IntegerGroup).Select(group => group == Offer.BatchGroup)],
        };
        WholeColumns = [.. offers.SelectMany(offer => offer.IntegerGroup).Select(group => group != Offer.Continuous)];
        _isTangled = new(() => ColumnsIn([.. offers.Select(offer => offer.TangledGroups)]).Count(tangled => tangled)
            > TangledShare * StateColumns.Count(state => state));

        void AddOwnRow(int sector, int row)
        {
            _rowOf[sector][row] = builder.AddRow(offers[sector].Program.RowLower[row], offers[sector].Program.RowUpper[row]);
            rowPeriod.Add(offers[sector].RowPeriod[row]);
        }
    }

    /// <summary>Marks the columns that are whole in every plan.</summary>
    public bool[] WholeColumns { get; }

    /// <summary>Marks those of them that are states or counts of units.</summary>
    public bool[] StateColumns => [.. WholeColumns.Zip(Staged.IsBatchCount, (whole, batch) => whole && !batch)];

    /// <summary>Each has a row for each period.</summary>
    public Account[] Accounts { get; }

    /// <summary>With every cut so far.</summary>
    public StagedProgram Staged { get; private set; }

    /// <summary>The size of a cost near that of these values. Tolerances are shares of it, so earnings do not count.</summary>
    public double SizeOf(double cost, double[]? values) => Math.Abs(cost + _offers.Select((offer, sector) =>
        offer.Earnings.Select((earned, column) => earned * values?[_firstColumn[sector] + column] ?? 0).Sum()).Sum());

    public double SizeOf(Solution solution) => SizeOf(solution.Objective, solution.Values);

    /// <summary>Whether a tie has a price at these duals.</summary>
    public bool IsTied(double[] duals) => duals.AsSpan(Staged.AccountRows..Staged.PricedRows).ContainsAnyExcept(0.0, -0.0);

    public double[] ValuesOf(int sector, double[] values) =>
        values.AsSpan(_firstColumn[sector], _offers[sector].IntegerGroup.Length).ToArray();

    public double[] DualsOf(int sector, double[] duals) => Array.ConvertAll(_rowOf[sector], row => duals[row]);

    /// <summary>Whether nearly all states are in <see cref="Offer.TangledGroups"/>.</summary>
    public bool IsTangled => _isTangled.Value;

    /// <inheritdoc cref="Offer.SpreadsChoices"/>
    public bool SpreadsChoices => _offers.Any(offer => offer.SpreadsChoices);

    /// <summary>Marks the columns of the integer groups that are given for each sector.</summary>
    public bool[] ColumnsIn(int[][] integerGroups) =>
        [.. _offers.SelectMany((offer, sector) => offer.IntegerGroup.Select(integerGroups[sector].ToHashSet().Contains))];

    public void Add(IEnumerable<Cut[]> cutsBySector)
    {
        var placed = new List<Cut>();
        foreach (var (sector, cuts) in cutsBySector.Index())
        {
            foreach (var cut in cuts)
            {
                _cuts = _cuts.Add((sector, cut, Staged.Program.RowCount() + placed.Count));
                placed.Add(cut with { Columns = Array.ConvertAll(cut.Columns, column => _firstColumn[sector] + column) });
            }
        }

        Staged = Staged.WithCuts(placed);
    }

    /// <summary>The cuts on a sector's linear columns that have a price, and those prices. They hold in any master problem.</summary>
    public (Cut[] Cuts, double[] Duals) BindingCutsOf(int sector, double[] duals)
    {
        var binding = _cuts.FindAll(own => own.Sector == sector && own.Row < duals.Length && duals[own.Row] > 0
            && own.Cut.Columns.All(column => column < _offers[sector].LinearColumnCount));
        return ([.. binding.Select(own => own.Cut)], [.. binding.Select(own => duals[own.Row])]);
    }

    public Cut[] CutsOf(int sector) => [.. _cuts.Where(own => own.Sector == sector).Select(own => own.Cut)];

    public void TakeBindingCuts(MasterProblem other, double[] itsDuals) =>
        Add(_offers.Select((_, sector) => other.BindingCutsOf(sector, itsDuals).Cuts));

    /// <summary>Null if the account has no rows here.</summary>
    public double[]? PricesOf(Account account, double[] duals) => Array.IndexOf(Accounts, account) is >= 0 and var place
        ? Array.ConvertAll(duals[(place * Staged.Periods)..((place + 1) * Staged.Periods)], price => price + 0.0)
        : null;
}
