namespace PvcPlan.Solving.Branching;

/// <summary>What rounding each column down and up has cost so far, for each unit that it moved.</summary>
internal sealed class PseudoCosts(int columns)
{
    private readonly double[] _sums = new double[2 * columns];
    private readonly int[] _counts = new int[2 * columns];

    public bool Knows(int column, bool up) => _counts[Place(column, up)] > 0;

    public void Learn(int column, bool up, double value, double rise)
    {
        _sums[Place(column, up)] += Math.Max(0, rise) / Distance(value, up);
        _counts[Place(column, up)]++;
    }

    public double Estimate(int column, bool up, double value) =>
        Distance(value, up) * _sums[Place(column, up)] / Math.Max(1, _counts[Place(column, up)]);

    private static int Place(int column, bool up) => 2 * column + (up ? 1 : 0);

    private static double Distance(double value, bool up) => up ? Math.Ceiling(value) - value : value - Math.Floor(value);
}
