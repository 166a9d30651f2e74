namespace PvcPlan.Solving;

/// <summary>The sum of factors times columns is at least <paramref name="Least"/>.</summary>
internal sealed record Inequality(int[] Columns, double[] Factors, double Least);

/// <summary>
/// Gomory's mixed-integer cut. It is given terms whose sum is whole in every solution, each with one of its limits. If the sum is not
/// whole with every term at its limit, the terms must together move far enough from their limits to make it so.
/// </summary>
internal sealed class RoundingCut
{
    // A remainder nearer to a whole number gives a badly scaled row, and next to nothing.
    private const double LeastRemainder = 1e-3;

    // A solver drops tiny factors, which would make a cut too strict.
    private const double LeastWeight = 1e-6;

    // The cut gives way by this share of all that was added up for it, which is a thousand times the rounding error.
    private const double Allowance = 1e-13;

    private readonly List<Term> _terms = [];
    private double _atLimits, _size;

    public void AddConstant(double value)
    {
        _atLimits += value;
        _size += Math.Abs(value);
    }

    /// <summary>Adds a multiple of a sum of columns that is never below the limit.</summary>
    /// <param name="isWhole">Whether the sum's distance from the limit is whole in every solution.</param>
    public void AddAbove(double multiple, (int Column, double Factor)[] sum, double limit, bool isWhole = false)
    {
        AddConstant(multiple * limit);
        _terms.Add(new(multiple, sum, limit, isWhole));
    }

    /// <summary>Adds a multiple of a sum of columns that is never above the limit.</summary>
    public void AddBelow(double multiple, (int Column, double Factor)[] sum, double limit, bool isWhole = false) =>
        AddAbove(-multiple, Array.ConvertAll(sum, entry => (entry.Column, -entry.Factor)), -limit, isWhole);

    /// <summary>The share of the way that these values fall short of; zero or less if they keep the cut, or there is none.</summary>
    public double Violation(double[] values)
    {
        if (Remainder() is not { } remainder)
        {
            return 0;
        }

        var violation = 1.0;
        foreach (var term in _terms)
        {
            var distance = -term.Limit;
            foreach (var (column, factor) in term.Sum)
            {
                distance += factor * values[column];
            }

            violation -= term.Weight(remainder) * distance;
        }

        return violation;
    }

    /// <summary>Null if the terms give no cut.</summary>
    public Inequality? ToInequality()
    {
        if (Remainder() is not { } remainder)
        {
            return null;
        }

        var factors = new SortedDictionary<int, double>();
        var least = 1.0;
        var size = _size / Math.Min(remainder, 1 - remainder);
        foreach (var term in _terms)
        {
            // A term is never negative, so more weight keeps the cut valid.
            var weight = term.IsWhole ? Math.Max(term.Weight(remainder), LeastWeight) : term.Weight(remainder);
            least += weight * term.Limit;
            foreach (var (column, factor) in term.Sum)
            {
                factors[column] = factors.GetValueOrDefault(column) + weight * factor;
            }
        }

        return new([.. factors.Keys], [.. factors.Values], least - Allowance * size);
    }

    private double? Remainder() =>
        _atLimits - Math.Floor(_atLimits) is > LeastRemainder and < 1 - LeastRemainder and var share ? share : null;

    private sealed record Term(double Multiple, (int Column, double Factor)[] Sum, double Limit, bool IsWhole)
    {
        /// <summary>The share of the way to the next whole number, up or down, that one unit of distance from the limit goes.</summary>
        public double Weight(double remainder)
        {
            if (!IsWhole)
            {
                return Math.Max(Multiple / (1 - remainder), -Multiple / remainder);
            }

            var fraction = Multiple - Math.Floor(Multiple);
            return Math.Min(fraction / (1 - remainder), (1 - fraction) / remainder);
        }
    }
}
