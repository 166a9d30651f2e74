using System.Runtime.CompilerServices;

namespace PvcPlan.Solving.Newton;

/// <summary>
/// The linear columns of a smoothed Lagrangian. Each minimises its reduced cost plus a logarithmic barrier at both limits, which has
/// a closed form. As in a primal-dual method, each also keeps its own estimate of where it stands, and its slope is taken there.
/// </summary>
internal sealed class BarrierColumns(ColumnTable table)
{
    // An estimate keeps at least this share of its distance from a limit in one step.
    private const double KeptDistance = 0.3;

    // One logarithm serves a product of factors, until that passes this.
    private const double LargestProduct = 1e200;

    // The distances from the lower and the upper limit, in half ranges: of the best value, and of the estimate.
    private readonly double[] _low = new double[table.Count], _high = new double[table.Count];
    private readonly double[] _estimateLow = new double[table.Count], _estimateHigh = new double[table.Count];

    /// <summary>How much each value rises as its reduced cost falls.</summary>
    public double[] Slopes { get; } = new double[table.Count];

    /// <summary>The best value of a column at the last prices.</summary>
    public double ValueOf(int column)
    {
        var half = (table.Upper[column] - table.Lower[column]) / 2;
        return _low[column] < 1 ? table.Lower[column] + half * _low[column] : table.Upper[column] - half * _high[column];
    }

    /// <summary>The columns' part of the smoothed Lagrangian. Leaves what each row still lacks in the imbalance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Answer(double[] prices, double barrier, double[] imbalance)
    {
        var value = table.Constant;
        var product = 1.0;
        var (costs, lower, upper) = (table.Costs, table.Lower, table.Upper);
        for (var row = 0; row < prices.Length; row++)
        {
            imbalance[row] = table.Right[row];
            value += prices[row] * table.Right[row];
        }

        for (var column = 0; column < costs.Length; column++)
        {
            var reduced = costs[column] - table.Dot(column, prices);
            var half = (upper[column] - lower[column]) / 2;
            var stake = Math.Abs(reduced) * half;
            var root = Math.Sqrt(stake * stake + barrier * barrier);
            var excess = barrier * barrier / (root + stake);
            var near = (barrier + excess) / (barrier + root);
            var limit = reduced > 0 ? lower[column] : upper[column];
            _low[column] = reduced > 0 ? near : 2 - near;
            _high[column] = reduced > 0 ? 2 - near : near;
            value += reduced * limit + barrier - excess;
            product *= (barrier + root) * (0.5 / barrier);
            if (product > LargestProduct)
            {
                value += barrier * Math.Log(product);
                product = 1;
            }

            table.AddTo(imbalance, column, -(limit + Math.CopySign(half * near, reduced)));
        }

        return value + barrier * Math.Log(product);
    }

    /// <summary>Puts each estimate at the last answer.</summary>
    public void ResetEstimates()
    {
        _low.CopyTo(_estimateLow, 0);
        _high.CopyTo(_estimateHigh, 0);
    }

    /// <summary>Scales a column's slope, until the estimates are reset.</summary>
    public void ScaleSlope(int column, double factor)
    {
        _estimateLow[column] *= factor;
        _estimateHigh[column] *= factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UpdateSlopes(double barrier)
    {
        for (var column = 0; column < Slopes.Length; column++)
        {
            var half = (table.Upper[column] - table.Lower[column]) / 2;
            var (below, above) = (_low[column] * _estimateLow[column], _high[column] * _estimateHigh[column]);
            Slopes[column] = half * half * below * above / (barrier * (below + above));
        }
    }

    /// <summary>Adds how the rows' sums change with a step in the prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Respond(double[] step, double[] response)
    {
        for (var column = 0; column < Slopes.Length; column++)
        {
            table.AddTo(response, column, Slopes[column] * table.Dot(column, step));
        }
    }

    /// <summary>Moves each estimate to where the last answer and its slope say that a full step takes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveEstimates(double[] step)
    {
        for (var column = 0; column < Slopes.Length; column++)
        {
            var move = 2 * Slopes[column] * table.Dot(column, step) / (table.Upper[column] - table.Lower[column]);
            var (least, most) = (KeptDistance * _estimateLow[column], KeptDistance * _estimateHigh[column]);
            _estimateLow[column] = double.MinNative(double.MaxNative(_low[column] + move, least), 2 - most);
            _estimateHigh[column] = double.MinNative(double.MaxNative(_high[column] - move, most), 2 - least);
        }
    }
}
