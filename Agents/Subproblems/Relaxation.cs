using PvcPlan.Agents.Subproblems.Overhauls;
using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Subproblems;

/// <summary>A sector's relaxation at one detail, and the meaning of its columns.</summary>
internal sealed class Relaxation
{
    // A split keeps this share of the piece's range on either side, so that pieces shrink at a steady pace.
    private const double SplitMargin = 0.05;
    private const double LopsidedSplit = 0.25;

    private readonly int _linearRows;

    public Relaxation(SectorModel model, Detail detail)
    {
        (Model, Detail) = (model, detail);
        var (draft, columns) = model.Open(null);
        _linearRows = draft.RowCount;
        Pools = Array.ConvertAll(model.Pools(detail.Parts), pool => new PoolOffer(pool, detail, model.Brief.Hours, model.Accounts, draft));
        UnitCounts =
        [
            .. from offer in Pools
               group offer by offer.Pool.IntegerGroup into family
               where family.Count() > 1 && family.All(offer => offer.Pool.IsSingle)
               from t in Enumerable.Range(0, model.Periods)
               select new UnitCount(draft, t, [.. family.Select(offer => offer.Counts[t])], family.Key),
        ];

        var byUnit = Pools.ToDictionary(offer => offer.Pool.Members[0].Unit.Name);
        CrewRows.AddTo(draft, model, [.. Pools.SelectMany(offer => offer.Overhauls).OfType<OverhaulColumns>()]);
        RuleRows.AddTo(draft, model.Sector, columns, term =>
            term.Decision == Decision.On ? byUnit[term.Name].Columns.On(term.Period) : byUnit[term.Name].Columns.Rate(term.Period));
        var tangled = Pools.Where(offer => model.RampsSingly && offer.Pool.HasRamps).Select(offer => offer.Pool.IntegerGroup);
        Offer = draft.Build() with
        {
            TangledGroups = [.. tangled.Distinct()],
            SpreadsChoices = Pools.SelectMany(offer => offer.Overhauls).Any(overhaul => overhaul?.Spans.Length > 1),
        };
    }

    public SectorModel Model { get; }

    public Detail Detail { get; }

    public PoolOffer[] Pools { get; }

    public UnitCount[] UnitCounts { get; }

    public Offer Offer { get; }

    /// <summary>
    /// The duals that act as prices. They may be those of any of the sector's offers, which all begin with the accounts and the rows of
    /// the linear decisions, and end with the crews and the rules. The pools' own rows get none: their members are minimised exactly,
    /// but for their ramps.
    /// </summary>
    public double[] Prices(double[] duals)
    {
        var prices = new double[Offer.Program.RowCount()];
        var rules = CrewRows.Count(Model) + Model.Sector.Rules.Length;
        duals.AsSpan(0, Math.Min(_linearRows, duals.Length - rules)).CopyTo(prices);
        duals.AsSpan(duals.Length - rules).CopyTo(prices.AsSpan(prices.Length - rules));
        return Duality.Admissible(Offer.Program, prices);
    }

    public Cut[] Cuts(double[] values, double tolerance, CancellationToken cancel)
    {
        var cuts = new List<Cut>();
        foreach (var offer in Pools)
        {
            cancel.ThrowIfCancellationRequested();
            offer.Separate(values, tolerance, cuts);
        }

        return [.. cuts];
    }

    public Detail? Refine(RefineRequest request)
    {
        RangeSplit[] splits =
        [
            .. from offer in Pools
               where offer.Pool.IsSingle
               from piece in offer.Pieces.SelectMany(pieces => pieces)
               where IsLoose(piece, request)
               from rate in SplitRates(piece.Limits, request.Values[piece.Rate])
               select new RangeSplit(offer.Pool.Members[0].Index, piece.Period, rate),
        ];
        var smaller = request.Parts > Detail.Parts && !Pools.All(offer => offer.Pool.IsSingle);
        var parts = smaller ? request.Parts : Detail.Parts;
        return smaller || splits.Length > 0 ? new(parts, [.. Detail.Splits, .. splits]) : null;
    }

    // A piece is split where the values sit on its envelope but off a curve, or where it both makes and uses a surplus commodity.
    private bool IsLoose(Piece piece, RefineRequest request)
    {
        var (pool, (low, high, _, _)) = (piece.Limits.Pool, piece.Limits.Members[0]);
        if (request.Values[piece.Count] < 1 - Tolerance.Relative || high - low <= Tolerance.Relative * high)
        {
            return false;
        }

        var rate = request.Values[piece.Rate];
        var offCurve = pool.MemberCurves.Select(curves => curves[0].At(rate)).Where((flow, curve) =>
        {
            var tolerance = Math.Max(Piece.SolverSlack, request.Tolerance * Math.Abs(flow));
            return Math.Abs(piece.WithinEnvelope(curve, request.Values, tolerance / 4) - flow) > tolerance;
        }).Any();
        var turns = pool.Members[0].Unit.Flows.Where(flow => Model.Accounts.Made(flow.Commodity) is not null)
            .SelectMany(flow => flow.Curve.SignChanges(low, high));
        return offCurve || turns.Any();
    }

    // A measured curve is split at its kinks, between which it is exact. Any other split is at the rate itself, which cuts these values
    // off. Where that leaves one long side, it is halved as well.
    private static double[] SplitRates(PoolLimits limits, double rate)
    {
        var range = limits.Members[0];
        var kinks = Array.FindAll(limits.Pool.Kinks[0], kink => kink > range.Low && kink < range.High);
        if (kinks.Length > 0)
        {
            return [.. kinks.Where(kink => kink <= rate).TakeLast(1), .. kinks.Where(kink => kink > rate).Take(1)];
        }

        var share = Math.Clamp((rate - range.Low) / (range.High - range.Low), SplitMargin, 1 - SplitMargin);
        double[] shares = share < LopsidedSplit ? [share, (1 + share) / 2] : share > 1 - LopsidedSplit ? [share / 2, share] : [share];
        return Array.ConvertAll(shares, at => range.Low + at * (range.High - range.Low));
    }
}
