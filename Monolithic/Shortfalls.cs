using PvcPlan.Monolithic.Model;
using PvcPlan.Solving;

namespace PvcPlan.Monolithic;

/// <summary>Says why a programme has no solution: the least amounts that, added to or taken from the balances, would give it one.</summary>
internal static class Shortfalls
{
    private const double Gap = 1e-4;
    private const int MostNamed = 5;

    public static async Task<NoPlanExistsException> ExplainAsync(PlantModel model, double seconds, CancellationToken cancel)
    {
        (string Commodity, int Period, int Row)[] balances =
            [.. model.Balances.SelectMany(rows => rows.Value.Select((row, t) => (rows.Key, t + 1, row)))];
        var request = new SolveRequest(WithSlack(model.Program, balances.Select(balance => balance.Row))) { RelativeGap = Gap, Seconds = seconds };
        Solution solution;
        try
        {
            solution = await Search.SolveAsync(request, cancel);
        }
        catch (OperationCanceledException)
        {
            return new("No plan exists.", []);
        }

        if (solution.Values?[model.Program.ColumnCount()..] is not { } slack)
        {
            var cause = " Whatever is supplied, a unit's outages, must-run periods and minimum times, or a sector's rules, contradict each other.";
            return new("No plan exists." + (solution.Status == SolveStatus.Infeasible ? cause : ""), []);
        }

        Shortfall[] shortfalls =
        [
            .. balances.Select((balance, index) => new Shortfall(balance.Commodity, balance.Period, slack[2 * index] - slack[2 * index + 1]))
                .Where(shortfall => Math.Abs(shortfall.Amount) > Tolerance.Relative).OrderBy(shortfall => shortfall.Period),
        ];
        return new(string.Join(' ', shortfalls.Take(MostNamed).Select(Sentence).Prepend("No plan exists.")), shortfalls);
    }

    private static string Sentence(Shortfall shortfall) =>
        $"In period {shortfall.Period}, {shortfall.Commodity} is {Math.Abs(shortfall.Amount):G6} {(shortfall.Amount > 0 ? "short" : "in excess")}.";

    private static LinearProgram WithSlack(LinearProgram program, IEnumerable<int> rows)
    {
        var builder = new ProgramBuilder();
        for (var column = 0; column < program.ColumnCount(); column++)
        {
            builder.AddColumn(0, program.Lower[column], program.Upper[column], program.Whole[column]);
        }

        for (var row = 0; row < program.RowCount(); row++)
        {
            builder.AddRow(program.RowLower[row], program.RowUpper[row]);
            for (var entry = program.RowStart[row]; entry < program.RowStart[row + 1]; entry++)
            {
                builder.Add(row, program.EntryColumn[entry], program.EntryValue[entry]);
            }
        }

        foreach (var row in rows)
        {
            builder.Add(row, builder.AddColumn(1, 0, double.PositiveInfinity), 1);
            builder.Add(row, builder.AddColumn(1, 0, double.PositiveInfinity), -1);
        }

        return builder.Build();
    }
}
