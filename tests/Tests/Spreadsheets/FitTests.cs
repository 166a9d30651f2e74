using PvcPlan.Tables.Fitting;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class FitTests : TableSpec
{
    // By hand: the line is 1.5 + x, the errors are ±0.5, and the squares of y add up to 42.
    [Fact]
    public void A_line_has_the_coefficients_and_the_error_of_least_squares()
    {
        var fit = (PolynomialFit)Fit("x,y\n0,1\n1,3\n2,4\n3,4", degree: 1).Single().Fit;

        Assert.Equal([1.5, 1], fit.Coefficients(), (left, right) => Math.Abs(left - right) < 1e-12);
        Assert.Equal(1.0 / 42, fit.Rsse, 12);
        Assert.Equal((0, 3), (fit.Low, fit.High));
    }

    // The Vandermonde matrix of these rates has a condition number near 1e15, and every value is exact in binary.
    [Fact]
    public void Degree_10_far_from_zero_keeps_six_digits()
    {
        double[] binomials = [1, 10, 45, 120, 210, 252, 210, 120, 45, 10, 1];
        Point[] points = [.. Enumerable.Range(0, 49).Select(step => -9 + step / 8.0).Select(x => new Point(x, Math.Pow(x + 6, 10)))];

        var coefficients = new PolynomialFit(points, 10).Coefficients();

        Assert.All(coefficients.Index(), term => Assert.Equal(1, term.Item / (binomials[term.Index] * Math.Pow(6, 10 - term.Index)), 1e-6));
    }

    [Fact]
    public void A_left_out_error_is_that_of_a_fit_to_the_other_points()
    {
        Point[] points = [new(1, 5), new(2, 3), new(4, 4), new(5, 9), new(7, 8), new(8, 15)];

        var refitted = points.Select(left => left.Y - new PolynomialFit([.. points.Except([left])], 2).At(left.X));

        Assert.Equal(refitted, new PolynomialFit(points, 2).LeftOutErrors, (left, right) => Math.Abs(left - right) < 1e-9);
    }

    [Theory]
    [InlineData(0, new[] { 2500.0 })]
    [InlineData(4, new[] { 2500.0 })]
    [InlineData(0, new[] { 2500.0, -30 })]
    [InlineData(4, new[] { 3000.0, -180, 12 })]
    [InlineData(0, new[] { 3000.0, -180, 12, 0.001 })]
    [InlineData(4, new[] { 1000.0, 900, -170, 10 })]
    public void Cross_validation_finds_the_degree_behind_the_noise(double noise, double[] coefficients)
    {
        var (random, curve) = (new Random(7), new Polynomial(coefficients));
        Point[] points = [.. Enumerable.Range(0, 80).Select(step => 4 + step / 20.0)
            .Select(x => new Point(x, curve.At(x) + noise * (random.NextDouble() - 0.5)))];

        Assert.Equal(curve.Degree, DegreeChoice.Best(points).Degree);
    }

    [Fact]
    public void Each_unit_gets_its_own_curve()
    {
        var curves = Fit("Readings\nunit;x;y\n;t/h;kWh/t\nF2;1;1,5\nF1;1;7\nf2 ;2;2,5\nF1;3;7\nF1;Total;14\n", degree: 1, by: "unit");

        Assert.Equal(["F2", "F1"], curves.Select(curve => curve.Unit));
        Assert.Equal(
            [0.5, 1, 7, 0], curves.SelectMany(curve => ((PolynomialFit)curve.Fit).Coefficients()).Select(c => Math.Round(c, 9) + 0));
    }

    [Fact]
    public void A_unit_s_name_from_a_file_that_is_not_Unicode_comes_with_a_notice()
    {
        var path = Write("meter.csv", "炉号,产量,电耗\n一号炉,1,3\n一号炉,2,5", "gbk");

        Assert.Equal("一号炉", MeterTable.Fit(new(path, "产量", "电耗") { Degree = 1, By = "炉号" }, Notices.Add).Curves.Single().Unit);
        Assert.Contains("read as GBK", Assert.Single(Notices));
    }

    [Fact]
    public void Columns_may_be_parted_by_spaces_in_a_dat_file()
    {
        var path = Folder.Write("meter.dat", "Model: y = B0 + B1*x, 2 parameters\n\nData:   y    x\n   3.0   1\n   .5E1  2\n");

        Assert.Equal([new(1, 3), new(2, 5)], MeterTable.Fit(new(path, "x", "y") { Degree = 1 }, Notices.Add).Curves[0].Fit.Points);
    }

    [Theory]
    [InlineData("x,y\n1,2\n2,\n3,4", null, "row 3, column B: the cell is empty")]
    [InlineData("x,y\nabout 1,2\n2,3\n3,4\n4,4", null, "row 2, column A: \"about 1\" is not a number")]
    [InlineData("x,y\n1,2,5\n2,3,5\n3,4,5", null, "beyond the last heading")]
    [InlineData("x,y\n1,2\n2,3\n3,5\n4,4\n10,14", null, "row 6, column A: this row is the sum")]
    [InlineData("x,y\n1,2\n2,1e300\n3,4", null, "too large")]
    [InlineData("x,y", null, "no readings")]
    [InlineData("x,y\n1,2\n2,3", null, "give --degree")]
    [InlineData("x,y\n1,2\n1,3\n2,4", 2, "needs readings at 3 different rates, but the table has 2")]
    [InlineData("x,y\n1000.001,1\n1000.002,5\n1000.003,2\n1000.004,7", 3, "too close together")]
    [InlineData("xy,z\n1,2\n2,3\n3,4", null, "named twice")]
    public void Readings_that_give_no_sound_curve_are_refused(string table, int? degree, string message) =>
        AssertRefused(() => Fit(table, degree), message);

    private ImmutableArray<UnitCurve> Fit(string table, int? degree, string? by = null) =>
        MeterTable.Fit(new(Folder.Write("meter.csv", table), "x", "y") { Degree = degree, By = by }, Notices.Add).Curves;
}
