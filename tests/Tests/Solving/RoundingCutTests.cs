using PvcPlan.Solving;

namespace PvcPlan.Tests.Solving;

public sealed class RoundingCutTests
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 20)];

    // Batches of 10 t serve a demand of 23 t: (23 + stock - lost) / 10 is whole. So 7 t stay in stock, or 3 t are lost.
    [Fact]
    public void Whole_batches_leave_a_stock_or_lose_a_sale()
    {
        var cut = new RoundingCut();
        cut.AddConstant(2.3);
        cut.AddAbove(0.1, [(0, 1)], 0);
        cut.AddAbove(-0.1, [(1, 1)], 0);

        var row = cut.ToInequality()!;

        Assert.Equal([1.0 / 7, 1.0 / 3, 1], [.. row.Factors, row.Least], (left, right) => Math.Abs(left - right) < 1e-9);
        Assert.Equal(1, cut.Violation([0, 0]), 1e-9);
        Assert.Equal(0, cut.Violation([3.5, 1.5]), 1e-9);
    }

    [Fact]
    public void A_sum_that_is_whole_at_the_limits_gives_no_cut()
    {
        var cut = new RoundingCut();
        cut.AddConstant(2.5);
        cut.AddBelow(0.1, [(0, 1)], 15);

        Assert.Null(cut.ToInequality());
    }

    // The columns are a stock, a lost amount, and the batches of a second size.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_whole_batches_of_two_sizes_break_the_cut(int seed)
    {
        var random = new Random(seed);
        var (size, other, demand, store) = (Draw(8, 12), Draw(3, 20), Draw(20, 60), Draw(12, 30));
        var cut = new RoundingCut();
        cut.AddConstant(demand / size);
        cut.AddAbove(-1 / size, [(1, 1)], 0);
        Action<double, (int, double)[], double, bool> stock = seed % 2 == 0 ? cut.AddAbove : cut.AddBelow;
        Action<double, (int, double)[], double, bool> batches = seed % 4 < 2 ? cut.AddAbove : cut.AddBelow;
        stock(1 / size, [(0, 1)], seed % 2 == 0 ? 0 : store, false);
        batches(-other / size, [(2, 1)], seed % 4 < 2 ? 0 : 4, true);

        var row = cut.ToInequality()!;

        var solutions =
            from first in Enumerable.Range(0, 12)
            from second in Enumerable.Range(0, 5)
            let surplus = first * size + second * other - demand
            from left in (double[])[Math.Max(0, surplus), store]
            where surplus <= store
            select (double[])[left, left - surplus, second];
        Assert.NotEmpty(solutions);
        Assert.All(solutions, values => Assert.True(row.Columns.Zip(row.Factors, (at, factor) => factor * values[at]).Sum() >= row.Least));

        double Draw(double low, double high) => low + (high - low) * random.NextDouble();
    }
}
