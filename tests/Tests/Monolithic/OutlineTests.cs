using PvcPlan.Monolithic.Curves;

namespace PvcPlan.Tests.Monolithic;

public sealed class OutlineTests
{
    [Fact]
    public void The_corners_of_a_parabola_are_its_ends_and_the_crossings_of_its_tangents()
    {
        var segment = new Segment([new(new(0, 0, 1))], [1, 3, 5]);

        Assert.Equal([(1, 1), (2, 3), (4, 15), (5, 25)], segment.Corners.Select(corner => (corner.Rate, corner.Flows[0])));
    }

    [Fact]
    public void At_no_prices_does_a_true_operating_point_beat_every_corner()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            Curve[] curves = [DrawCurve(), DrawCurve()];
            var segment = new Segment(curves, Draw(random.Next(2, 7)).Select(knot => 2 + knot));
            var prices = Draw(3);

            var best = segment.Corners.Min(corner => Cost(corner.Rate, corner.Flows[0], corner.Flows[1]));

            var rates = Enumerable.Range(0, 101).Select(step => segment.Low + (segment.High - segment.Low) * step / 100);
            Assert.InRange(rates.Min(rate => Cost(rate, curves[0].At(rate), curves[1].At(rate))), best - 1e-9, double.MaxValue);

            double Cost(double rate, double first, double second) => prices[0] * rate + prices[1] * first + prices[2] * second;
        }

        Curve DrawCurve() =>
            new(new(Draw(random.Next(1, 7))), Draw(random.Next(3)).Select(rate => new Kink(2 + rate, 20 * Draw(1)[0])));

        double[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => 2 * random.NextDouble() - 1)];
    }

    [Fact]
    public void Sharpening_at_a_rate_adds_few_corners()
    {
        var outline = new Outline(new("U", "p", 1, 3, [new("fuel", new(0, -5, 2, -1))]), 1, 3);

        Assert.True(outline.Sharpen(1.7, 1e-8));

        var corners = Assert.Single(outline.Segments).Corners;
        var nearest = corners.MinBy(corner => Math.Abs(corner.Rate - 1.7))!;
        Assert.Equal(-5 * nearest.Rate + 2 * Math.Pow(nearest.Rate, 2) - Math.Pow(nearest.Rate, 3), nearest.Flows[0], 1e-6);
        Assert.InRange(corners.Length, 5, 100);
        Assert.False(outline.Sharpen(1.7, 1e-8));
    }

    [Theory]
    [InlineData(0.1, 50, false)]
    [InlineData(-0.1, 50, true)]
    [InlineData(0.1, -50, true)]
    public void A_range_is_split_only_where_mixing_two_rates_would_pay(double bend, double price, bool split)
    {
        var sector = new Sector("s", "area")
        {
            Units = [new("U", "p", 1, 3, [new("p", new(0, 1)), new("fuel", new(0, -1, -bend))])],
            Purchases = [new("fuel", price, double.PositiveInfinity)],
        };

        var groups = new FirstOutlines(1e-3, 1e-3, 1000, 3).For(new("plant", "CNY", [1], Properties.RandomPlants.Synthesis, [sector]));

        Assert.Equal(split, groups[0].Outlines[0].Segments.Length > 1);
    }
}
