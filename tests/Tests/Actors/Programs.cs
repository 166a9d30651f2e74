using PvcPlan.Solving;

namespace PvcPlan.Tests.Actors;

/// <summary>Jobs whose outcome is known.</summary>
internal static class Programs
{
    /// <summary>Minimises the sum of so many columns that are each at least <paramref name="least"/>.</summary>
    public static SolveRequest Sum(double least, int columns = 1) =>
        new(new(0, Same(1, columns), Same(least, columns), Same(double.PositiveInfinity, columns), new bool[columns], [], [], [0], [], []));

    /// <summary>A market split problem, which branching does not finish within days.</summary>
    public static SolveRequest Endless()
    {
        const int Rows = 8, Columns = 70;
        var random = new Random(1);
        double[] weights = [.. Enumerable.Range(0, Rows * Columns).Select(_ => random.Next(1, 100))];
        double[] halves = [.. weights.Chunk(Columns).Select(row => Math.Floor(row.Sum() / 2))];
        return new(new(
            0, Same(1, Columns), Same(0, Columns), Same(1, Columns), [.. Enumerable.Repeat(true, Columns)], halves, halves,
            [.. Enumerable.Range(0, Rows + 1).Select(row => row * Columns)], [.. weights.Select((_, entry) => entry % Columns)], weights));
    }

    private static double[] Same(double value, int count) => [.. Enumerable.Repeat(value, count)];
}
