namespace PvcPlan.Solving.Newton;

/// <summary>
/// Turns a smoothed dispatch into an exact one. Columns that only the barrier keeps off a limit go onto it. The other columns and
/// the units' rates then take up the imbalance on the true curves, each in proportion to its slope, which costs the least.
/// </summary>
internal static class ExactBalances
{
    private const int MostPasses = 20, PassesWithSnapping = 6;

    // A column that a pass takes beyond a limit keeps this share of its slope, so that the others take up the rest.
    private const double SlopeAtLimit = 1e-3;

    // As shares of a row's size.
    private const double Precision = 1e-11, Tolerable = 1e-9;

    // As shares of a column's range. A small stock that is needed may go onto its limit too, so each try takes fewer columns there.
    private static readonly double[] NearLimits = [1e-4, 1e-7, 0];

    /// <summary>The programme's columns. The units' rates are those of the prices that this leaves in <paramref name="newton"/>.</summary>
    public static double[] Of(NewtonPrices newton, Softness softness)
    {
        double[] prices = [.. newton.Prices];
        for (var attempt = 0; ; attempt++)
        {
            var (values, misfit) = Balance(newton, softness, NearLimits[attempt]);
            if (misfit <= Tolerable || attempt == NearLimits.Length - 1)
            {
                return newton.Table.Restore(values);
            }

            prices.CopyTo(newton.Prices, 0);
        }
    }

    private static (double[] Values, double Misfit) Balance(NewtonPrices newton, Softness softness, double nearLimit)
    {
        var table = newton.Table;
        double[] values = [.. Enumerable.Range(0, table.Count).Select(newton.Columns.ValueOf)];
        var (imbalance, step) = (new double[newton.Prices.Length], new double[newton.Prices.Length]);
        newton.Columns.ResetEstimates();
        for (var pass = 0; ; pass++)
        {
            table.Right.CopyTo(imbalance, 0);
            for (var column = 0; column < values.Length; column++)
            {
                if (pass > 0 && Snapped(table, column, values[column], 0) != values[column])
                {
                    newton.Columns.ScaleSlope(column, SlopeAtLimit);
                }

                values[column] = Snapped(table, column, values[column], pass < PassesWithSnapping ? nearLimit : 0);
                table.AddTo(imbalance, column, -values[column]);
            }

            newton.AnswerOfUnits(newton.Prices, softness, onTrueCurves: true, imbalance);
            var misfit = imbalance.Zip(table.RowSizes, (off, size) => Math.Abs(off) / size).Max();
            if (pass == MostPasses || misfit <= Precision)
            {
                return (values, misfit);
            }

            newton.Factor(softness).Solve(imbalance, step);
            for (var column = 0; column < values.Length; column++)
            {
                values[column] += newton.Columns.Slopes[column] * table.Dot(column, step);
            }

            for (var row = 0; row < step.Length; row++)
            {
                newton.Prices[row] += step[row];
            }
        }
    }

    private static double Snapped(ColumnTable table, int column, double value, double share)
    {
        var (lower, upper) = (table.Lower[column] + table.Rooms[column], table.Upper[column] - table.Rooms[column]);
        var near = share * Math.Min(upper - lower, ColumnTable.SizeOf(upper - lower));
        return value < lower + near ? lower : value > upper - near ? upper : value;
    }
}
