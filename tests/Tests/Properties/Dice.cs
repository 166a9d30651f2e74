namespace PvcPlan.Tests.Properties;

/// <summary>Seeded draws of the blocks that plants are made of, over a short horizon.</summary>
internal sealed class Dice
{
    private static readonly double[] TariffBands = [0.45, 0.45, 1.5, 1, 0.45, 1, 1.8, 1.5];

    private readonly Random _random;

    public Dice(int seed, int mostPeriods)
    {
        _random = new(seed);
        var (unequal, length) = (Chance(0.4), Pick(1.0, 2, 6));
        Hours = [.. Enumerable.Range(0, Whole(1, mostPeriods)).Select(_ => unequal ? length * Pick(0.5, 1, 2) : length)];
    }

    public Dice(int seed, int periods, double hours)
    {
        _random = new(seed);
        Hours = [.. Enumerable.Repeat(hours, periods)];
    }

    public ImmutableArray<double> Hours { get; }

    public bool Chance(double share) => _random.NextDouble() < share;

    public int Whole(int least, int most) => _random.Next(least, most + 1);

    public double Between(double low, double high) => Math.Round(low + (high - low) * _random.NextDouble(), 2);

    public T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    public ImmutableArray<T> Maybe<T>(double share, Func<T> draw) => Chance(share) ? [draw()] : [];

    public ImmutableArray<T> Several<T>(int least, int most, Func<int, T> draw) =>
        [.. Enumerable.Range(1, Whole(least, most)).Select(draw)];

    /// <summary>Amounts for each period, drawn per hour.</summary>
    public Series Amounts(double low, double high) => Series.Of(Hours.Length, t => Hours[t] * Between(low, high));

    /// <summary>Prices around a level; one series in five dips below zero.</summary>
    public Series Prices(double level)
    {
        var low = Chance(0.2) ? -level : level / 2;
        return Series.Of(Hours.Length, _ => Between(low, 2 * level));
    }

    /// <summary>Prices around a level, in time-of-use bands that are short enough for the horizon to hold several.</summary>
    public Series Tariff(double level)
    {
        var (first, periodsInBand) = (Whole(0, TariffBands.Length - 1), Whole(1, 1 + Hours.Length / TariffBands.Length));
        return Series.Of(Hours.Length, t => level * TariffBands[(first + t / periodsInBand) % TariffBands.Length]);
    }

    /// <summary>One or more periods in a row, counted from 0.</summary>
    public ImmutableArray<int> Stretch(int mostPeriods)
    {
        var first = Whole(0, Hours.Length - 1);
        return [.. Enumerable.Range(first, Math.Min(Whole(1, mostPeriods), Hours.Length - first))];
    }

    /// <summary>A unit with operating rules, which uses about the given amounts per tonne. A negative amount is a by-product.</summary>
    public Unit Unit(string name, string product, double size, params (string Commodity, double PerTonne)[] uses)
    {
        var high = Between(0.7 * size, 1.3 * size);
        var low = Chance(0.2) ? 0 : Chance(0.1) ? high : Between(0.1 * high, 0.5 * high);
        var max = Chance(0.2) ? Series.Of(Hours.Length, _ => Between((low + high) / 2, high) is var top && top > low ? top : high) : high;
        var flows = uses.Select(use => new UnitFlow(use.Commodity, -use.PerTonne * HourlyCurve(high)));
        return new(name, product, low, max, [new(product, new(0, 1)), .. flows])
        {
            StartCost = Chance(0.7) ? Between(0, 150) : 0,
            StopCost = Chance(0.5) ? Between(0, 80) : 0,
            InitiallyOn = Pick<bool?>(null, true, false),
            HoursInState = Chance(0.5) ? double.PositiveInfinity : Hours[0] * Whole(0, 2),
            MinUpHours = Chance(0.35) ? Hours[0] * Pick(1, 1.5, 2, 3) : 0,
            MinDownHours = Chance(0.35) ? Hours[0] * Pick(1, 1.5, 2, 3) : 0,
            Outages = Maybe(0.15, () => Whole(0, Hours.Length - 1)),
            MustRun = Maybe(0.1, () => Whole(0, Hours.Length - 1)),
        };
    }

    public Reactor Reactor(string name, string feed, double charge, params string[] grades) => new(
        name,
        feed,
        charge,
        Series.Of(Hours.Length, _ => Pick(0, 1, 2, 2, 2)),
        [.. grades.Select(grade => new GradeYield(grade, Pick(0.9, 0.9, 0.8)))]);

    // Linear, convex, concave, dipping or S-shaped, and positive from 0 to the top rate.
    private Polynomial HourlyCurve(double top)
    {
        var bend = Between(0.1, 0.6);
        var perTonne = Pick<double[]>([1], [1, bend], [1, -bend], [1, -2 * bend, 2 * bend], [1, 3 * bend, -5 * bend, 2.4 * bend]);
        var idle = Chance(0.3) ? Between(0, 0.2 * top) : 0;
        return new([idle, .. perTonne.Select((coefficient, power) => coefficient / Math.Pow(top, power))]);
    }
}
