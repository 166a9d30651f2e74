using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Subproblems;

/// <summary>Collects an <see cref="Offer"/>. A balance sums net outputs, so its dual is the commodity's price.</summary>
internal sealed class OfferDraft
{
    private readonly ProgramBuilder _program = new();
    private readonly List<int> _columnPeriod = [], _rowPeriod = [], _integerGroup = [], _ties = [];
    private readonly List<double> _earnings = [], _closingCosts = [];
    private readonly Accounts _accounts;

    public OfferDraft(Accounts accounts)
    {
        _accounts = accounts;
        foreach (var account in accounts.All)
        {
            for (var t = 0; t < accounts.Periods; t++)
            {
                AddRow(t, 0, account.LimitsSurplus ? double.PositiveInfinity : 0);
            }
        }
    }

    public int ColumnCount => _program.ColumnCount;

    /// <inheritdoc cref="Offer.LinearColumnCount"/>
    public int LinearColumnCount { get; set; }

    public int RowCount => _program.RowCount;

    public int AddColumn(int period, double cost, double lower, double upper, int integerGroup = Offer.Continuous)
    {
        _columnPeriod.Add(period);
        _integerGroup.Add(integerGroup);
        return _program.AddColumn(cost, lower, upper);
    }

    public int AddRow(int period, double lower, double upper, params ReadOnlySpan<(int Column, double Value)> terms)
    {
        _rowPeriod.Add(period);
        return _program.AddRow(lower, upper, terms);
    }

    public int AddRow(int period, double lower, double upper, Expression sum) =>
        AddRow(period, lower - sum.Constant, upper - sum.Constant, sum.Terms);

    /// <summary>Adds no row where neither side has a column.</summary>
    public void AddAtMost(int period, Expression sum, Expression limit)
    {
        if (sum - limit is { Terms.Length: > 0 } excess)
        {
            AddRow(period, double.NegativeInfinity, 0, excess);
        }
    }

    public void AddRow(Cut cut)
    {
        var row = AddRow(cut.Period, cut.Least, double.PositiveInfinity);
        for (var term = 0; term < cut.Columns.Length; term++)
        {
            Add(row, cut.Columns[term], cut.Factors[term]);
        }
    }

    public void Add(int row, int column, double value) => _program.Add(row, column, value);

    /// <inheritdoc cref="Offer.Ties"/>
    public void Tie(int row) => _ties.Add(row);

    /// <inheritdoc cref="Offer.Earnings"/>
    public void Earn(int column, double amount) => Set(_earnings, column, amount);

    /// <inheritdoc cref="Offer.ClosingCosts"/>
    public void SetClosingCost(int column, double cost) => Set(_closingCosts, column, cost);

    public void SetLower(int column, double lower) => _program.SetLower(column, lower);

    public void AddConstant(int row, double value) => _program.AddConstant(row, value);

    public Offer Build() =>
        new(_program.Build(), _accounts.All, [.. _columnPeriod], [.. _rowPeriod], [.. _integerGroup])
        {
            LinearColumnCount = LinearColumnCount,
            Ties = [.. _ties],
            Earnings = [.. _earnings],
            ClosingCosts = [.. _closingCosts],
        };

    private static void Set(List<double> byColumn, int column, double value)
    {
        if (value != 0)
        {
            byColumn.AddRange(new double[Math.Max(0, column + 1 - byColumn.Count)]);
            byColumn[column] = value;
        }
    }
}
