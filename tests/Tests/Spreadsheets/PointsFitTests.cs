using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;
using PvcPlan.Loading;
using PvcPlan.Tables.Fitting;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class PointsFitTests : TableSpec
{
    // The hourly use is 1,000 at a rate of 2, and then rises by 350, 600 and 200 for each unit of rate.
    private static double Hourly(double rate) => 1000 + 350 * (rate - 2) + 250 * Math.Max(0, rate - 3) - 400 * Math.Max(0, rate - 8.5);

    [Fact]
    public void Readings_on_a_curve_that_is_not_convex_give_its_own_points_back()
    {
        var fit = Fit(Enumerable.Range(8, 33).Reverse().Select(step => new Point(step / 4.0, Hourly(step / 4.0) / (step / 4.0))), 4);

        Assert.Equal([2, 3, 8.5, 10], fit.Knots.Select(knot => knot.X));
        Assert.Equal([1000, 1350, 4650, 4950], fit.Knots.Select(knot => Math.Round(knot.X * knot.Y, 5)));
        Assert.Equal(0, fit.Rsse, 1e-18);
    }

    [Fact]
    public void The_bends_are_found_among_thousands_of_noisy_readings()
    {
        var random = new Random(3);
        var rates = Enumerable.Range(0, 3000).Select(_ => 2 + 8 * random.NextDouble());

        var fit = Fit(rates.Select(rate => new Point(rate, Hourly(rate) / rate + 10 * (random.NextDouble() - 0.5))), 4);

        Assert.Equal([2, 3, 8.5, 10], fit.Knots.Select(knot => knot.X), (left, right) => Math.Abs(left - right) < 0.05);
    }

    [Fact]
    public void Three_points_are_the_best_of_all_that_dense_least_squares_gives()
    {
        Point[] readings = [new(1, 9), new(2, 7), new(2, 6), new(3, 6.2), new(5, 5), new(6, 5.5), new(8, 6), new(9, 7), new(9, 7.4)];
        var uses = Vector<double>.Build.DenseOfEnumerable(readings.Select(reading => reading.Y));
        double RsseWith(double bend)
        {
            var terms = Matrix<double>.Build.DenseOfRowArrays(
                readings.Select(one => new[] { 1 / one.X, 1, Math.Max(0, 1 - bend / one.X) }));
            return Math.Pow((terms * terms.QR().Solve(uses) - uses).L2Norm() / uses.L2Norm(), 2);
        }

        Assert.Equal(((double[])[2, 3, 5, 6, 8]).Min(RsseWith), Fit(readings, 3).Rsse, 1e-10);
    }

    [Fact]
    public void As_many_points_as_rates_go_through_the_means()
    {
        var fit = Fit([new(1, 5), new(1, 7), new(2, 4), new(4, 9)], 3);

        Assert.Equal([new(1, 6), new(2, 4), new Point(4, 9)], fit.Knots.AsEnumerable());
        Assert.Equal(1, Math.Abs(fit.ErrorOf(fit.Worst)), 9);
    }

    [Theory]
    [InlineData("1,2\n1,3\n2,4", "3 points need readings at 3 different rates, but the table has 2")]
    [InlineData("1,2\n1.0000000001,3\n2,4", "but the table has 2")]
    [InlineData("1,2", "but the table has 1")]
    [InlineData("1,2\n0,0\n2,4\n3,5", "row 3, column A: points need rates above 0")]
    public void Readings_that_cannot_give_the_points_are_refused(string rows, string message) => AssertRefused(() => Fit(rows, 3), message);

    [Fact]
    public async Task The_command_prints_a_curve_that_a_plant_takes()
    {
        Folder.Write("meter.csv", "rate [kg/h],use\n4000,2500\n5000,2400\n7000,2300\n8000,2350\n9000,2420");
        string[] fit = ["fit", "meter.csv", "--x", "rate", "--y", "use", "--points"];

        var printed = (await CommandProcess.RunAsync(Folder.Path, [.. fit, "3"])).Expect(0).Output;
        var plant = TinyPlant();
        plant["sectors"]![2]!["furnaces"]![0]!["kwhPerTonne"] = JsonNode.Parse(printed[printed.IndexOf('{')..(printed.IndexOf('}') + 1)]);
        var furnace = PlantLoader.Load(Folder.Write("plant.json", plant.ToJsonString()), SectorKinds.BuiltIn, null, Notices.Add)
            .Sectors[2].Units[0];

        Assert.Equal(-7 * 2.3, furnace.Flows.Single(flow => flow.Commodity == "electricity").At(7), 0.1);
        Assert.Contains("5 readings, 3 points", File.ReadAllText(Folder.PathOf("meter.fit.svg")));
        (await CommandProcess.RunAsync(Folder.Path, [.. fit, "1"])).Expect(2);
        (await CommandProcess.RunAsync(Folder.Path, [.. fit, "3", "--degree", "2"])).Expect(2);
    }

    private PointsFit Fit(IEnumerable<Point> readings, int points) =>
        Fit(string.Join('\n', readings.Select(reading => FormattableString.Invariant($"{reading.X},{reading.Y}"))), points);

    private PointsFit Fit(string rows, int points) =>
        (PointsFit)MeterTable.Fit(new(Folder.Write("meter.csv", "x,y\n" + rows), "x", "y") { Points = points }, Notices.Add).Curves[0].Fit;
}
