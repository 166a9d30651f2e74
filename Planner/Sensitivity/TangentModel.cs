using PvcPlan.Solving;

namespace PvcPlan.Sensitivity;

/// <summary>
/// A linear programme of small changes to a plan. Each column is the change of one decision, so all zeros are the plan itself.
/// </summary>
/// <param name="prices">If they are given, flows are paid for at these prices, and nothing has to balance.</param>
internal sealed class TangentModel(AccountPrices? prices)
{
    /// <summary>The share of its size by which a decision may move where the model is only true nearby.</summary>
    public const double Reach = 0.05;

    private readonly ProgramBuilder _program = new();
    private readonly Dictionary<(string Commodity, int Period), int> _balances = [], _surpluses = [];

    public bool IsPriced => prices is not null;

    /// <summary>The limits are those of the change. A plan may pass a limit by its tolerance, so zero always lies within.</summary>
    public int AddChange(double cost, double down, double up) => _program.AddColumn(cost, Math.Min(0, down), Math.Max(0, up));

    /// <summary>The change of an amount within its limits. At given prices, their errors would send it all the way to one.</summary>
    public int AddAmount(double cost, double amount, double min, double max)
    {
        var reach = IsPriced ? Reach * amount : double.PositiveInfinity;
        return AddChange(cost, Math.Max(min - amount, -reach), Math.Min(max - amount, reach));
    }

    public int AddRow(double down, double up, params ReadOnlySpan<(int Column, double Factor)> terms) =>
        _program.AddRow(Math.Min(0, down), Math.Max(0, up), terms);

    /// <summary>A column that equals a sum of others, so that a limit on the sum is a column's.</summary>
    public int AddSum(double up, IEnumerable<(int Column, double Factor)> terms)
    {
        var sum = AddChange(0, double.NegativeInfinity, up);
        AddRow(0, 0, [.. terms, (sum, -1)]);
        return sum;
    }

    /// <summary>Books a column's net output.</summary>
    public void AddFlow(string commodity, int period, int column, double factor) =>
        Book(_balances, prices?.Balances, commodity, period, column, factor);

    /// <summary>Books a column's share in what units made and is neither left over nor sold. Only a surplus has that account.</summary>
    public void AddSpare(string commodity, int period, int column, double factor) =>
        Book(_surpluses, prices?.Surpluses, commodity, period, column, factor);

    public LinearProgram Build() => _program.Build();

    private void Book(
        Dictionary<(string, int), int> rows, Dictionary<string, double[]>? paid, string commodity, int period, int column, double factor)
    {
        if (paid is not null)
        {
            _program.AddCost(column, -factor * paid[commodity][period]);
            return;
        }

        if (!rows.TryGetValue((commodity, period), out var row))
        {
            row = rows[(commodity, period)] = _program.AddRow(0, 0);
        }

        _program.Add(row, column, factor);
    }
}
