using System.Runtime.CompilerServices;

namespace PvcPlan.Solving.Newton;

/// <summary>What passes between Newton's method and one sector's units. Each array is by account, or by pair, and then by period.</summary>
/// <param name="rows">The row of each account in each period.</param>
/// <param name="pairs">The accounts of which one's price moves the other's flow, an account with itself included.</param>
internal sealed class FlowBlock(int periods, int[] rows, AccountPair[] pairs)
{
    public int Periods => periods;

    public AccountPair[] Pairs => pairs;

    public double[] Prices { get; } = new double[rows.Length];

    /// <summary>Net outputs.</summary>
    public double[] Flows { get; } = new double[rows.Length];

    /// <summary>About how much a flow rises with a price of its own period.</summary>
    public double[] Slopes { get; } = new double[pairs.Length * periods];

    public double[] Step { get; } = new double[rows.Length];

    /// <summary>The change of the flows for the step, to first order.</summary>
    public double[] Response { get; } = new double[rows.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(double[] byRow, double[] own)
    {
        for (var place = 0; place < rows.Length; place++)
        {
            own[place] = byRow[rows[place]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scatter(double[] own, double factor, double[] byRow)
    {
        for (var place = 0; place < rows.Length; place++)
        {
            byRow[rows[place]] += factor * own[place];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSlopes(SkylineMatrix matrix)
    {
        for (var pair = 0; pair < pairs.Length; pair++)
        {
            var (first, second) = (pairs[pair].First * periods, pairs[pair].Second * periods);
            for (var t = 0; t < periods; t++)
            {
                matrix.Add(rows[first + t], rows[second + t], Slopes[pair * periods + t]);
            }
        }
    }

    /// <summary>The places in a matrix that <see cref="AddSlopes"/> fills.</summary>
    public IEnumerable<(int Row, int Column)> Pattern() =>
        from pair in pairs
        from t in Enumerable.Range(0, periods)
        select (rows[pair.First * periods + t], rows[pair.Second * periods + t]);
}

internal sealed record AccountPair(int First, int Second);
