using PvcPlan.Solving;

namespace PvcPlan.Tests.Solving;

/// <summary>Eight lots of unlike size and price must cover a need. What they leave open is bought dearly.</summary>
public sealed class PlainSearchTests
{
    private const int Lots = 8;
    private const double Need = 100, SpotPrice = 3;

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 15)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_finds_the_optimum_that_enumeration_finds(int seed)
    {
        var (program, optimum) = Draw(seed);

        var solution = Solver.Solve(new(program) { Plain = true }, CancellationToken.None);

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(optimum, program.CostOf(solution.Values!), 1e-6);
        Assert.Equal(optimum, solution.Bound, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_search_that_is_cut_short_has_a_true_bound_and_keeps_its_start_at_worst(int seed)
    {
        var (program, optimum) = Draw(seed);
        var request = new SolveRequest(program) { Plain = true, NodeLimit = seed, AbsoluteGap = seed, Start = [.. new double[Lots], Need] };

        var solution = Solver.Solve(request, CancellationToken.None);

        Assert.InRange(solution.Bound, 0, optimum + 1e-9);
        Assert.InRange(program.CostOf(solution.Values!), optimum - 1e-6, SpotPrice * Need);
    }

    [Fact]
    public void It_proves_that_no_even_number_is_odd()
    {
        var builder = new ProgramBuilder();
        builder.AddRow(7, 7, (builder.AddColumn(1, 0, 5, whole: true), 2), (builder.AddColumn(1, 0, 5, whole: true), 4));

        Assert.Equal(SolveStatus.Infeasible, Solver.Solve(new(builder.Build()) { Plain = true }, CancellationToken.None).Status);
    }

    private static (LinearProgram Program, double Optimum) Draw(int seed)
    {
        var random = new Random(seed);
        var lots = Enumerable.Range(0, Lots).Select(_ => (Size: random.Next(10, 50), Cost: random.Next(15, 70))).ToArray();
        var builder = new ProgramBuilder();
        var cover = builder.AddRow(Need, double.PositiveInfinity);
        Array.ForEach(lots, lot => builder.Add(cover, builder.AddColumn(lot.Cost, 0, 1, whole: true), lot.Size));
        builder.Add(cover, builder.AddColumn(SpotPrice, 0, Need), 1);
        var costs = Enumerable.Range(0, 1 << Lots).Select(bits => lots.Where((_, lot) => (bits >> lot & 1) == 1).ToArray())
            .Select(taken => taken.Sum(lot => lot.Cost) + SpotPrice * Math.Max(0, Need - taken.Sum(lot => lot.Size)));
        return (builder.Build(), costs.Min());
    }
}
