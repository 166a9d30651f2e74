using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Integrated;

public sealed class EnvelopeTests
{
    [Fact]
    public void A_concave_use_is_held_by_its_chord_from_below_and_by_itself_from_above()
    {
        // The use is 10 r - r², so 9 at the least rate, 21 at rate 3 and 25 at the top. The chord gives 17 at rate 3.
        var limits = PoolsOf([new("unit", "product", 1, 5, [new("product", new(0, 1)), new("fuel", new(0, -10, 1))])], [1])[0].LimitsIn(0);

        Assert.Equal(17, limits.Upper(0).Support(1, 3, 1e-9).At(1, 3), 1e-6);
        Assert.Equal(-21, limits.Lower(0).Support(1, 3, 1e-9).At(1, 3), 1e-6);
    }

    [Fact]
    public void Like_units_share_a_rate_at_equal_marginal_use()
    {
        // Uses of r², 2 r² and three times 4 r² have equal slopes where the rates are as 4 : 2 : 1 : 1 : 1.
        double[] bends = [1, 2, 4, 4, 4];
        var units =
            bends.Select((bend, i) => new Unit($"{i}", "product", 0, 10, [new("product", new(0, 1)), new("fuel", new(0, 0, -bend))]));
        var pool = PoolsOf([.. units], [1])[0];

        var rates = new LoadSharing(pool, [.. bends.Select(_ => new[] { true })], 0).Share(9);

        Assert.Equal([4, 2, 1, 1, 1], rates, (left, right) => Math.Abs(left - right) < 1e-9);
    }

    [Fact]
    public void No_operating_point_of_a_pool_breaks_any_of_its_cuts()
    {
        var pooled = 0;
        foreach (var seed in Enumerable.Range(1, 150))
        {
            var dice = new Dice(seed, mostPeriods: 2);
            var units = dice.Several(8, 16, i => dice.Unit($"{i}", "product", 5, ("fuel", 2)) with { StopCost = 0, MustRun = [] });
            foreach (var pool in PoolsOf(units, dice.Hours).Where(pool => pool.Curves.Length > 0))
            {
                pooled += pool.IsSingle ? 0 : 1;
                var (limits, (count, rate, _)) = (pool.LimitsIn(0), Draw(pool, dice));
                Facet[] cuts =
                [
                    limits.Upper(0).Support(count, rate, 1e-6), limits.Lower(0).Support(count, rate, 1e-6),
                    limits.Slowest.At(count).Facet, limits.Fastest.At(count).Facet,
                ];
                foreach (var point in Enumerable.Range(0, 40).Select(_ => Draw(pool, dice)))
                {
                    Assert.All(cuts, cut => Assert.True(cut.Sign * point.Flow >= cut.At(point.Count, point.Rate) - 1e-9, $"seed {seed}"));
                }
            }
        }

        Assert.True(pooled > 50);
    }

    private static Pool[] PoolsOf(ImmutableArray<Unit> units, ImmutableArray<double> hours)
    {
        var plant = new Plant("Pool", "USD", hours, RandomPlants.Synthesis, [new("shop", "area") { Units = units }]);
        return Pool.Of(Families.Of(SectorBrief.ForEachSector(plant)[0]), Detail.Pooled.Parts, [.. plant.Hours]);
    }

    private static (double Count, double Rate, double Flow) Draw(Pool pool, Dice dice)
    {
        var (count, rate, flow) = (0.0, 0.0, 0.0);
        foreach (var (member, range) in pool.LimitsIn(0).Members.Index())
        {
            if (range.Forced || (!range.Barred && dice.Chance(0.6)))
            {
                var own = Math.Clamp(dice.Between(range.Low - 1, range.High + 1), range.Low, range.High);
                (count, rate, flow) = (count + pool.Weights[member], rate + own, flow + pool.MemberCurves[0][member].At(own));
            }
        }

        return (count, rate, flow);
    }
}
