using System.Runtime.CompilerServices;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// What the units of a kind share, by period. They see three costs: of being on, of the rate, and of the curve's use. They add up
/// their amounts of the same three, and how fast those fall as the costs rise.
/// </summary>
internal sealed class KindSums(int periods, int nodes)
{
    public const int On = 0, Rate = 1, Use = 2, Parts = 3;

    public double[][] Costs { get; } = Lanes.New(Parts, periods);

    public double[][] Amounts { get; } = Lanes.New(Parts, periods);

    /// <summary>With the states as they are: rate by rate, rate by use, and use by use.</summary>
    public double[][] RateSlopes { get; } = Lanes.New(3, periods);

    /// <summary>An estimate of what switching adds: for each of the three, by itself and by those before it.</summary>
    public double[][] StateSlopes { get; } = Lanes.New(6, periods);

    public double[][] CostSteps { get; } = Lanes.New(Parts, periods);

    public double[][] AmountSteps { get; } = Lanes.New(Parts, periods);

    /// <summary>Working room for one unit at a time: its running costs, their sums so far, its own rate slopes, and its nodes.</summary>
    public double[] Running { get; } = Lanes.New(periods);

    public double[] SoFar { get; } = new double[periods + 1];

    public double[][] OwnSlopes { get; } = Lanes.New(3, periods);

    public double[] Nodes { get; } = new double[2 * nodes];

    /// <summary>The place in <see cref="StateSlopes"/> of two of the three.</summary>
    public static int PlaceOf(int one, int other) => Math.Max(one, other) * (Math.Max(one, other) + 1) / 2 + Math.Min(one, other);

    /// <summary>Adds up <see cref="Running"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] SumRunning()
    {
        var (running, soFar, sum) = (Running, SoFar, 0.0);
        for (var t = 1; t < soFar.Length; t++)
        {
            soFar[t] = sum += running[t - 1];
        }

        return soFar;
    }
}
