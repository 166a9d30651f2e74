using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// Arrays by period that are worked on four periods at a time. The width is fixed and no sum runs across it, so every processor
/// gives the same digits.
/// </summary>
internal static class Lanes
{
    public const int Width = 4;

    /// <summary>With room for a vector that begins at the last period.</summary>
    public static double[] New(int periods) => new double[periods + Width];

    public static double[][] New(int count, int periods) => [.. Enumerable.Range(0, count).Select(_ => New(periods))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> At(this double[] values, int t) => Vector256.Create(values, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put(this double[] values, int t, Vector256<double> lanes) => lanes.CopyTo(values, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(this double[] values, int t, Vector256<double> lanes) => (values.At(t) + lanes).CopyTo(values, t);
}
