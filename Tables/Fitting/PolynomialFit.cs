using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace PvcPlan.Tables.Fitting;

/// <summary>
/// The least-squares polynomial of one degree. It is solved by QR in a variable that runs from -1 to 1: the normal equations
/// would square a condition number that is already large in powers of the rate itself.
/// </summary>
internal sealed class PolynomialFit : CurveFit
{
    private readonly Polynomial _scaled;
    private readonly double _middle, _halfWidth;

    /// <param name="points">With more distinct rates than the degree.</param>
    /// <param name="degree">From 0.</param>
    public PolynomialFit(IReadOnlyList<Point> points, int degree) : base(points)
    {
        Degree = degree;
        _middle = (Low + High) / 2;
        _halfWidth = High > Low ? (High - Low) / 2 : 1;
        var qr = Matrix<double>.Build.Dense(points.Count, degree + 1, (row, power) => Math.Pow(Scale(points[row].X), power))
            .QR(QRMethod.Thin);
        _scaled = new(qr.Solve(Vector<double>.Build.DenseOfEnumerable(points.Select(point => point.Y))));

        // Leaving a point out divides its error by one minus its leverage, so cross-validation needs no further fits.
        var leverages = qr.Q.PointwisePower(2).RowSums();
        LeftOutErrors = [.. points.Select((point, row) => ErrorOf(point) / (1 - leverages[row]))];
    }

    public int Degree { get; }

    public override string Form => $"degree {Degree}";

    /// <summary>Each point's error in a fit to all the others.</summary>
    public ImmutableArray<double> LeftOutErrors { get; }

    /// <summary>In powers of the rate, lowest first, as a plant file takes them.</summary>
    public double[] Coefficients()
    {
        var curve = new Polynomial(0);
        for (var power = Degree; power >= 0; power--)
        {
            curve = 1 / _halfWidth * (curve.TimesRate() + -_middle * curve) + new Polynomial(_scaled[power]);
        }

        return [.. Enumerable.Range(0, Degree + 1).Select(power => curve[power])];
    }

    public override double At(double x) => _scaled.At(Scale(x));

    private double Scale(double x) => (x - _middle) / _halfWidth;
}
