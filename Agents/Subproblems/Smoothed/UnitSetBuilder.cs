using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;
using static PvcPlan.Agents.Subproblems.Smoothed.KindSums;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>Describes a sector's units over the whole horizon as a <see cref="UnitSet"/>.</summary>
internal sealed class UnitSetBuilder(SectorBrief brief, Dictionary<string, Series> prices)
{
    // Curves that are this near to multiples of each other differ only by rounding.
    private const double SameShape = 1e-15;

    private readonly Dictionary<double, int[]> _holdEnds = [];
    private readonly List<Account> _accounts = [];

    /// <summary>Those in which the units of the set have flows.</summary>
    public Account[] Accounts => [.. _accounts];

    /// <summary>Whether a unit's flows follow from one curve, and whether it either makes or uses each that may be left over.</summary>
    public bool CanDescribe(Unit unit) => unit.Flows.All(flow =>
        MultiplesOf(flow.Curve, CurveOf(unit)) is not null && (flow.Curve.Kinks.IsEmpty || flow.Curve.Smooth.Degree <= 1)
        && !(brief.Surplus.Contains(flow.Commodity) && Makes(unit, flow.Curve) && Makes(unit, -1 * flow.Curve)));

    public Switching SwitchingOf(Unit unit) => new(unit, brief.Hours, HoldEnds);

    /// <summary>The accounts that a flow enters.</summary>
    public Account[] AccountsOf(Unit unit, UnitFlow flow) =>
        prices.ContainsKey(flow.Commodity) ? []
        : brief.Surplus.Contains(flow.Commodity) && Makes(unit, flow.Curve) ? [new(flow.Commodity, false), new(flow.Commodity, true)]
        : [new(flow.Commodity, false)];

    public UnitSet Build(Unit[] units)
    {
        UnitKind[] kinds =
            [.. units.Index().GroupBy(own => (Likeness(own.Item), own.Item.HoursOutKey)).Select(alike => KindOf([.. alike]))];
        return new(brief.Hours.Length, _accounts.Count, kinds);
    }

    private static bool Makes(Unit unit, Curve flow) => flow.Maximum(unit.MinRate.Values.Min(), unit.MaxRate.Values.Max()).Value > 0;

    // Where no flow is curved, the use in which like units differ most often serves: one that is not nothing at no rate.
    private static Curve CurveOf(Unit unit)
    {
        var flows = unit.Flows.Select(flow => flow.Curve).ToList();
        return -1 * (flows.Find(flow => !flow.IsStraight) ?? flows.Find(flow => !flow.IsProportional) ?? new(new()));
    }

    private static double[]? MultiplesOf(Curve flow, Curve curve)
    {
        var (own, whole) = (Bends(flow), Bends(curve));
        var isOpposite = (flow + curve) is { Smooth.Coefficients: [0], Kinks.IsEmpty: true };
        var share = isOpposite && !curve.IsProportional ? -1 : own.Length > 0 && own.Length == whole.Length ? own[^1] / whole[^1] : 0;
        var isAlike = own.Length == whole.Length
            && flow.Kinks.Select(kink => kink.Rate).SequenceEqual(curve.Kinks.Select(kink => kink.Rate))
            && own.Zip(whole).All(bend => Math.Abs(bend.First - share * bend.Second) <= SameShape * Math.Abs(bend.First));
        return flow.IsStraight || isAlike
            ? [flow.Smooth[0] - share * curve.Smooth[0], flow.Smooth[1] - share * curve.Smooth[1], share]
            : null;
    }

    // What keeps a curve from being straight. The last is not 0.
    private static double[] Bends(Curve curve) => [.. curve.Smooth.Coefficients.Skip(2), .. curve.Kinks.Select(kink => kink.SlopeChange)];

    private string Likeness(Unit unit) => string.Join('\n', unit.Flows.Select(flow =>
        $"{unit.Product} {flow.Commodity} {AccountsOf(unit, flow).Length} {string.Join(' ', MultiplesOf(flow.Curve, CurveOf(unit))!)}"));

    private UnitKind KindOf((int Place, Unit Unit)[] alike)
    {
        var first = alike[0].Unit;
        var costs = Enumerable.Range(0, Parts).Select(_ => new double[brief.Hours.Length]).ToArray();
        List<AccountFlow> flows = [];
        foreach (var flow in first.Flows)
        {
            var multiples = MultiplesOf(flow.Curve, CurveOf(first))!;
            flows.AddRange(AccountsOf(first, flow).Select(account => new AccountFlow(PlaceOf(account), multiples)));
            for (var part = 0; part < Parts && prices.TryGetValue(flow.Commodity, out var price); part++)
            {
                for (var t = 0; t < brief.Hours.Length; t++)
                {
                    costs[part][t] -= price[t] * multiples[part];
                }
            }
        }

        UnitTerms[] units =
        [
            .. alike.Select(own =>
                new UnitTerms(own.Place, UnitFlow.Of("", CurveOf(own.Unit)), own.Unit.MinRate, own.Unit.MaxRate, RulesOf(own.Unit))),
        ];
        var isProductBought = brief.Sector.Purchases.Any(purchase => purchase.Commodity == first.Product);
        return new(first.WorkingHours(brief.Hours), [.. flows], costs, isProductBought, units);
    }

    private StateRules RulesOf(Unit unit)
    {
        var switching = SwitchingOf(unit);
        return new(
            [unit.StopCost, unit.StartCost],
            [HoldEnds(unit.MinDownHours), HoldEnds(unit.MinUpHours)],
            [switching.Forced, switching.Barred],
            [unit.InitiallyOn == true ? double.PositiveInfinity : 0, unit.InitiallyOn == false ? double.PositiveInfinity : 0],
            [0, 0]);
    }

    private int[] HoldEnds(double least) =>
        _holdEnds.TryGetValue(least, out var ends) ? ends : _holdEnds[least] = Switching.HoldEnds(brief.Hours, least);

    private int PlaceOf(Account account)
    {
        if (!_accounts.Contains(account))
        {
            _accounts.Add(account);
        }

        return _accounts.IndexOf(account);
    }
}
