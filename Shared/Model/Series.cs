namespace PvcPlan;

/// <summary>One number for all periods, or a number for each. Periods count from 0 in code and from 1 in files and messages.</summary>
public sealed class Series
{
    private readonly double[] _values;

    /// <summary>A single value holds for every period.</summary>
    public Series(IEnumerable<double> values)
    {
        _values = [.. values];
        ArgumentOutOfRangeException.ThrowIfZero(_values.Length, nameof(values));
    }

    /// <summary>The values as given: one, or one for each period.</summary>
    public IReadOnlyList<double> Values => _values;

    public double this[int period] => _values[_values.Length == 1 ? 0 : period];

    public static implicit operator Series(double value) => new([value]);

    public static Series Of(int periods, Func<int, double> valueIn) => new(Enumerable.Range(0, periods).Select(valueIn));
}
