using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Tests.Integrated;

/// <summary>
/// Ten tonnes are needed in each of four periods, at prices of 1, 5, 5 and 2. A store of 15 t costs 1 a tonne and period.
/// </summary>
public sealed class WindowTests
{
    // 25 t at 1, 5 t at 5 and 10 t at 2, and stocks of 15 t and 5 t.
    private const double Optimum = 25 + 25 + 20 + 20;

    private static readonly StagedProgram Store = Build();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Priced_windows_add_up_to_the_optimum_at_its_duals_and_to_less_at_others(int length)
    {
        Assert.Equal(Optimum, SumOfWindows(length, Solve(Store.Program).Duals!), 1e-9);
        Assert.InRange(SumOfWindows(length, [7, -2, 9, 3]), double.MinValue, Optimum - 1);
    }

    [Fact]
    public void A_pinned_window_hands_on_the_stock_that_later_periods_count_on()
    {
        double[] wasteful = [10, 0, 22, 12, 0, 2, 8, 0];

        var window = new WindowCutter(Store).Pinned(0..2, wasteful);

        Assert.Equal([25, 15, 7, 12], Solve(window.Program).Values!);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public async Task A_moving_window_at_the_right_prices_or_with_full_sight_gives_the_optimum(int lookahead)
    {
        var best = Solve(Store.Program);
        var (duals, stocks) = lookahead == 0 ? (best.Duals, best.Values) : (null, null);

        var solution = await new MovingWindow(Step: 1, lookahead)
            .SolveAsync(Store with { AccountRows = 4 }, duals, stocks, (window, _) => Task.FromResult(Solve(window.Program)));

        Assert.Equal(Optimum, solution!.Objective, 1e-9);
    }

    [Fact]
    public async Task A_moving_window_with_no_prices_and_no_sight_stores_nothing()
    {
        var solution = await new MovingWindow(Step: 1, Lookahead: 0)
            .SolveAsync(Store, null, null, (window, _) => Task.FromResult(Solve(window.Program)));

        Assert.Equal([10, 0, 10, 0, 10, 0, 10, 0], solution!.Values!);
    }

    [Theory]
    [InlineData(10, 4, false, "0..3 3..6 6..10")]
    [InlineData(12, 4, true, "0..2 2..6 6..10 10..12")]
    [InlineData(3, 4, true, "0..3")]
    public void Runs_cover_the_horizon_once(int periods, int length, bool staggered, string expected) =>
        Assert.Equal(expected, string.Join(' ', WindowCutter.Runs(periods, length, staggered)));

    private static double SumOfWindows(int length, double[] duals) =>
        WindowCutter.Runs(Store.Periods, length, staggered: false)
            .Sum(periods => Solve(new WindowCutter(Store).Priced(periods, duals).Program).Bound);

    private static Solution Solve(LinearProgram program) => Solver.Solve(new(program), CancellationToken.None);

    private static StagedProgram Build()
    {
        var builder = new ProgramBuilder();
        foreach (var (t, price) in new[] { 1, 5, 5, 2 }.Index())
        {
            var balance = builder.AddRow(10, 10, (builder.AddColumn(price, 0, 100), 1), (builder.AddColumn(1, 0, 15), -1));
            builder.Add(balance, 2 * t - 1, t > 0 ? 1 : 0);
        }

        return new(builder.Build(), [0, 0, 1, 1, 2, 2, 3, 3], [0, 1, 2, 3], 4);
    }
}
