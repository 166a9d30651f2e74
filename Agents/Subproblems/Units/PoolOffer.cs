using PvcPlan.Agents.Subproblems.Overhauls;
using PvcPlan.Agents.Subproblems.Ramps;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>A pool's columns and rows in a relaxation. Cuts hold its curves from outside, so every true operating point fits.</summary>
internal sealed class PoolOffer
{
    private const double SeedTolerance = 1e-4;

    // The first cuts touch the envelope at these shares of the range of rates and, for a pool, of the range of counts.
    private static readonly double[] SingleLoads = [0.03, 0.2, 0.4, 0.58, 0.74, 0.87, 0.97];
    private static readonly double[] PoolLoads = [0.2, 0.55, 0.9], PoolShares = [0.55, 0.9];

    private readonly Dictionary<PoolLimits, Outline> _outlines = [];
    private readonly OfferDraft _draft;
    private readonly Accounts _accounts;
    private readonly ICutLift? _lift;
    private readonly bool _seedsBothSides;

    public PoolOffer(Pool pool, Detail detail, double[] hours, Accounts accounts, OfferDraft draft)
    {
        Pool = pool;
        _draft = draft;
        _accounts = accounts;
        var splits = detail.Splits.Where(split => split.Unit == pool.Members[0].Index).ToLookup(split => split.Period, split => split.Rate);

        // Wasting a commodity seldom pays, so on a large plant the cuts against it wait until a solution calls for them.
        _seedsBothSides = detail.Parts == Detail.UnitByUnit.Parts;

        // Whole dates make a search several times as slow, and prove little while a pool does not say which members run.
        var dates = pool.IsSingle ? pool.IntegerGroup : Offer.Continuous;
        Overhauls = Array.ConvertAll(pool.Members, member =>
            member.Switching.Overhauls is [_, ..] spans ? new OverhaulColumns(draft, member, spans, dates) : null);
        (Pieces, Counts) = (new Piece[hours.Length][], new int[hours.Length]);
        for (var t = 0; t < hours.Length; t++)
        {
            AddPeriod(t, pool.WorkingHours[t], [.. splits[t].Order()]);
        }

        var (starts, stops) = SwitchingRows.AddTo(draft, pool, Counts, hours);
        Columns = new(
            t => Expression.Of(Counts[t]),
            t => Expression.Of(starts?[t]),
            t => Expression.Of(stops?[t]),
            t => Expression.Sum(Pieces[t].Select(piece => Expression.Of(piece.Rate))));
        if (pool is { HasRamps: true, IsSingle: true })
        {
            var ramps = new RampRows(draft, pool.Members[0], Columns);
            ramps.Add(_ => true);
            _lift = ramps;
        }
        else if (pool.HasRamps)
        {
            PoolRampRows.AddTo(draft, pool, Columns);
        }

        if (Overhauls.Any(overhaul => overhaul is not null))
        {
            OverhaulRows.AddTo(draft, Columns, [.. pool.Members.Zip(pool.Weights, Overhauls)]);
            _lift = pool.IsSingle ? _lift : new OverhaulLift(Overhauls);
        }

        foreach (var piece in Pieces.SelectMany(pieces => pieces))
        {
            Array.ForEach(_outlines[piece.Limits].Seeds, seed => draft.AddRow(piece.Cut(seed.Facet, seed.Curve, _lift)));
        }
    }

    public Pool Pool { get; }

    /// <summary>By period.</summary>
    public Piece[][] Pieces { get; }

    /// <summary>The column of the whole pool's count in each period.</summary>
    public int[] Counts { get; }

    public UnitColumns Columns { get; }

    /// <summary>By member.</summary>
    public OverhaulColumns?[] Overhauls { get; }

    public double RateIn(int period, double[] values) => Pieces[period].Sum(piece => values[piece.Rate]);

    /// <inheritdoc cref="Piece.Separate"/>
    public void Separate(double[] values, double share, List<Cut> cuts)
    {
        foreach (var piece in Pieces.SelectMany(pieces => pieces))
        {
            piece.Separate(values, share, _lift, cuts);
        }
    }

    /// <summary>
    /// A member's least cost when it runs, on its true curves, by period and then by a surcharge on the price of its rate.
    /// </summary>
    public double[] RunningCosts(int member, double[] reducedCosts, double[] surcharges)
    {
        var least = new double[Pieces.Length * surcharges.Length];
        Array.Fill(least, double.PositiveInfinity);
        Span<double> cost = stackalloc double[Pool.Terms];
        foreach (var pieces in Pieces)
        {
            foreach (var piece in pieces)
            {
                var (low, high, _, _) = piece.Limits.Members[member];
                foreach (var kink in Pool.Kinks[member])
                {
                    if (kink > low && kink < high)
                    {
                        TakeLeast(piece, low, kink, cost);
                        low = kink;
                    }
                }

                TakeLeast(piece, low, high, cost);
            }
        }

        return least;

        void TakeLeast(Piece piece, double low, double high, Span<double> cost)
        {
            piece.Price(member, reducedCosts, low, cost);
            var linear = cost[1];
            var first = piece.Period * surcharges.Length;
            for (var k = 0; k < surcharges.Length; k++)
            {
                cost[1] = linear - surcharges[k];
                least[first + k] = Math.Min(least[first + k], Polynomial.Minimum(cost, low, high).Value);
            }
        }
    }

    private void AddPeriod(int t, double hours, double[] splits)
    {
        var least = 0.0;
        var most = 0.0;
        var limits = Pool.LimitsIn(t);
        for (var member = 0; member < Pool.Members.Length; member++)
        {
            least += Pool.Members[member].Switching.Forced[t] ? Pool.Weights[member] : 0;
            most += Pool.Members[member].Switching.Barred[t] ? 0 : Pool.Weights[member];
        }

        if (splits.Length == 0)
        {
            Pieces[t] = [AddPiece(limits, t, hours, least, most)];
            Counts[t] = Pieces[t][0].Count;
            return;
        }

        double[] ends = [limits.Members[0].Low, .. splits, limits.Members[0].High];
        Pieces[t] = [.. ends.Zip(ends.Skip(1), (low, high) => AddPiece(new(Pool, [new(low, high, false, false)]), t, hours, 0, most))];
        Counts[t] = _draft.AddColumn(t, 0, least, most, Pool.IntegerGroup);
        _draft.AddRow(t, 0, 0, [(Counts[t], -1), .. Pieces[t].Select(piece => (piece.Count, 1.0))]);
    }

    private Piece AddPiece(PoolLimits limits, int t, double hours, double least, double most)
    {
        var outline = _outlines.TryGetValue(limits, out var known) ? known : _outlines[limits] = OutlineOf(limits);
        var count = _draft.AddColumn(t, 0, least, most, Pool.HasWholeCount ? Pool.IntegerGroup : Offer.Continuous);
        var piece = new Piece(limits, t, count);
        _draft.AddColumn(t, 0, 0, outline.MostRate);
        foreach (var (curve, commodity) in Pool.Curves.Index())
        {
            var (low, high) = outline.Flows[curve];
            Book(commodity, low, high, [(_draft.AddColumn(t, 0, low, high), hours)]);
        }

        foreach (var (commodity, line) in Pool.Lines)
        {
            var (slow, fast) = (line.At(limits.Members[0].Low), line.At(Pool.IsSingle ? limits.Members[0].High : 1));
            Book(commodity, Math.Min(slow, fast), Math.Max(slow, fast), [(piece.Count, hours * line[0]), (piece.Rate, hours * line[1])]);
        }

        return piece;

        // Only a single unit may both make and use a commodity that can be left over. What it makes is then taken at its most.
        void Book(string commodity, double low, double high, ReadOnlySpan<(int Column, double Factor)> terms)
        {
            var made = _accounts.Made(commodity);
            foreach (var (column, factor) in terms)
            {
                _draft.Add(_accounts.Balance(commodity) + t, column, factor);
                if (made is not null && low >= 0)
                {
                    _draft.Add(made.Value + t, column, factor);
                }
            }

            if (made is not null && low < 0 && high > 0)
            {
                _draft.Add(made.Value + t, piece.Count, hours * high);
            }
        }
    }

    private Outline OutlineOf(PoolLimits limits)
    {
        var open = Enumerable.Range(0, Pool.Members.Length).Where(member => !limits.Members[member].Barred).ToArray();
        var (forced, all) = (open.Where(member => limits.Members[member].Forced).Sum(m => Pool.Weights[m]), open.Sum(m => Pool.Weights[m]));
        var flows = Array.ConvertAll(Pool.MemberCurves, curves => (
            open.Sum(member => Math.Min(0, curves[member].Minimum(limits.Members[member].Low, limits.Members[member].High).Value)),
            open.Sum(member => Math.Max(0, curves[member].Maximum(limits.Members[member].Low, limits.Members[member].High).Value))));
        var seeds = new List<(Facet Facet, int Curve)>();
        foreach (var count in Pool.IsSingle ? [1] : PoolShares.Select(share => forced + share * (all - forced)))
        {
            var (slowest, fastest) = (limits.Slowest.At(count), limits.Fastest.At(count));
            seeds.AddRange([(slowest.Facet, 0), (fastest.Facet, 0)]);
            foreach (var load in Pool.IsSingle ? SingleLoads : PoolLoads)
            {
                var rate = slowest.Rate + load * (fastest.Rate - slowest.Rate);
                foreach (var (curve, (low, high)) in flows.Index())
                {
                    Envelope[] sides = _seedsBothSides ? [limits.Upper(curve), limits.Lower(curve)] : [limits.Upper(curve)];
                    var tolerance = SeedTolerance * (high - low);
                    Array.ForEach(sides, side => Sow(seeds, (side.Support(count, rate, tolerance), curve), count, rate, tolerance));
                }
            }
        }

        return new(open.Sum(member => limits.Members[member].High), flows, [.. seeds.Distinct()]);
    }

    // A straight stretch of the envelope gives the same cut at every load.
    private static void Sow(
        List<(Facet Facet, int Curve)> seeds, (Facet Facet, int Curve) seed, double count, double rate, double tolerance)
    {
        var rivals = seeds.Where(other => other.Curve == seed.Curve && other.Facet.Sign == seed.Facet.Sign);
        if (rivals.All(other => other.Facet.At(count, rate) < seed.Facet.At(count, rate) - tolerance))
        {
            seeds.Add(seed);
        }
    }

    private sealed record Outline(double MostRate, (double Low, double High)[] Flows, (Facet Facet, int Curve)[] Seeds);
}
