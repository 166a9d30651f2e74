using System.Numerics;

namespace PvcPlan.Benchmark.Everyday;

/// <summary>
/// Seeded draws from the Mersenne Twister MT19937. They equal those of Python's <c>random.Random(seed)</c>, so a seed means the same
/// in a script, and in every version of .NET.
/// </summary>
internal sealed class Draws
{
    private const int Words = 624, Middle = 397;
    private const uint TopBit = 0x8000_0000;

    private readonly uint[] _state = new uint[Words];
    private int _next;

    // Matsumoto and Nishimura's init_by_array, for a key of one word. The constants here and below are theirs.
    public Draws(int seed)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(seed);
        _state[0] = 19_650_218;
        for (var word = 1; word < Words; word++)
        {
            _state[word] = 1_812_433_253 * Folded(word - 1) + (uint)word;
        }

        for (var step = 0; step < 2 * Words - 1; step++)
        {
            var word = 1 + step % (Words - 1);
            _state[word] = step < Words
                ? (_state[word] ^ 1_664_525 * Folded(word - 1)) + (uint)seed
                : (_state[word] ^ 1_566_083_941 * Folded(word - 1)) - (uint)word;
            _state[0] = word == Words - 1 ? _state[word] : _state[0];
        }

        _state[0] = TopBit;

        uint Folded(int word) => _state[word] ^ _state[word] >> 30;
    }

    public bool Chance(double share) => Fraction() < share;

    public double Between(double low, double high) => low + (high - low) * Fraction();

    public T Pick<T>(params T[] choices) => choices[Below(choices.Length)];

    /// <summary>A whole number from 0, below the limit. Rejecting those beyond it keeps all equally likely.</summary>
    public int Below(int limit)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(limit);
        while (true)
        {
            var drawn = NextWord() >> BitOperations.LeadingZeroCount((uint)limit);
            if (drawn < limit)
            {
                return (int)drawn;
            }
        }
    }

    // 27 bits of one word and 26 of the next fill a double's 53.
    private double Fraction() => Math.ScaleB(Math.ScaleB(NextWord() >> 5, 26) + (NextWord() >> 6), -53);

    private uint NextWord()
    {
        var following = (_next + 1) % Words;
        var joined = _state[_next] & TopBit | _state[following] & ~TopBit;
        var word = _state[(_next + Middle) % Words] ^ joined >> 1 ^ (joined & 1) * 0x9908_b0df;
        _state[_next] = word;
        _next = following;

        word ^= word >> 11;
        word ^= word << 7 & 0x9d2c_5680;
        word ^= word << 15 & 0xefc6_0000;
        return word ^ word >> 18;
    }
}
