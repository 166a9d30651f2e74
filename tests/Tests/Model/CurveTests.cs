namespace PvcPlan.Tests.Model;

public sealed class CurveTests
{
    // Up, down and up again, with slopes of 2, -3 and 1.
    private static readonly Curve Zigzag = Curve.Through([(1, 1), (2, 3), (4, -3), (8, 1)]);

    [Theory]
    [InlineData(0, -1, 2)]
    [InlineData(1.5, 2, 2)]
    [InlineData(2, 3, -3)]
    [InlineData(4, -3, 1)]
    [InlineData(10, 3, 1)]
    public void It_runs_straight_from_point_to_point_and_on_beyond_them(double rate, double value, double slopeAbove) =>
        Assert.Equal((value, slopeAbove), (Zigzag.At(rate), Zigzag.SlopeAt(rate)));

    [Fact]
    public void Points_on_one_line_give_no_kink_and_one_point_gives_a_constant()
    {
        Assert.True(Curve.Through([(1, 2), (2, 4), (5, 10)]).IsProportional);
        Assert.Equal(7, Curve.Through([(3, 7)]).At(100));
    }

    [Fact]
    public void An_extreme_may_lie_at_a_kink_at_an_end_or_between_them()
    {
        var bowl = new Curve(new(0, 0, 1), [new(1, -8)]);

        Assert.Equal((2, 3), Zigzag.Maximum(1, 8));
        Assert.Equal((3, 0), Zigzag.Minimum(1, 3));
        Assert.Equal(4, bowl.Minimum(0, 9).X, 1e-9);
        Assert.Equal(-8, bowl.Minimum(0, 9).Value, 1e-9);
    }

    [Fact]
    public void A_range_is_cut_only_at_the_kinks_strictly_inside_it() =>
        Assert.Equal([(2, 4, -3), (4, 5, 1)], Zigzag.Parts(2, 5).Select(part => (part.Low, part.High, part.Branch[1])));

    [Fact]
    public void Its_sign_may_change_within_a_part_at_a_kink_or_after_a_stretch_of_zero()
    {
        Assert.Equal([3, 7], Zigzag.SignChanges(1, 8));
        Assert.Equal([1], Curve.Through([(0, 1), (1, 0), (2, -5)]).SignChanges(0, 2));
        Assert.Equal([2], Curve.Through([(0, 1), (1, 0), (2, 0), (3, -1)]).SignChanges(0, 3));
        Assert.Empty(Curve.Through([(0, 1), (1, 0), (2, 1)]).SignChanges(0, 2));
    }

    [Fact]
    public void Sums_and_multiples_keep_their_kinks_unless_these_cancel()
    {
        var sum = 2 * Zigzag + new Curve(new(0, 0, 1), [new(3, 10)]);

        Assert.Equal(2 * -2 + 25 + 20, sum.At(5), 1e-12);
        Assert.Equal([2, 3, 4], sum.Kinks.Select(kink => kink.Rate));
        Assert.True((Zigzag + -1 * Zigzag).IsStraight);
    }

    [Fact]
    public void Only_equal_curves_have_one_key()
    {
        Assert.Equal(new Curve(new(1), [new(1, 2), new(3, 4)]).Key, new Curve(new(1), [new(3, 4), new(1, 1), new(1, 1)]).Key);
        Assert.NotEqual(new Curve(new(1), [new(1, 2)]).Key, new Curve(new(1), [new(2, 2)]).Key);
    }

    [Fact]
    public void A_changed_copy_of_a_flow_has_its_own_curve()
    {
        var flow = new UnitFlow("ore", new(0, 1)) { Kinks = [new(1, 1)] };
        Assert.Equal(3, flow.At(2));

        Assert.Equal(2, (flow with { Kinks = [] }).At(2));
        Assert.Equal(5, (flow with { PerHour = new(0, 2) }).At(2));
        Assert.Equal(3, flow.At(2));
    }
}
