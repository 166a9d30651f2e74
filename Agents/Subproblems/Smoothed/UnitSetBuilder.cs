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
        MultiplesOf(flow.PerHour, CurveOf(unit)) is not null
        && !(brief.Surplus.Contains(flow.Commodity) && Makes(unit, flow.PerHour) && Makes(unit, -1 * flow.PerHour)));

    public Switching SwitchingOf(Unit unit) => new(unit, brief.Hours, HoldEnds);

    /// <summary>The accounts that a flow enters.</summary>
    public Account[] AccountsOf(Unit unit, UnitFlow flow) =>
        prices.ContainsKey(flow.Commodity) ? []
        : brief.Surplus.Contains(flow.Commodity) && Makes(unit, flow.PerHour) ? [new(flow.Commodity, false), new(flow.Commodity, true)]
        : [new(flow.Commodity, false)];

    public UnitSet Build(Unit[] units)
    {
        UnitKind[] kinds =
            [.. units.Index().GroupBy(own => (Likeness(own.Item), own.Item.HoursOutKey)).Select(alike => KindOf([.. alike]))];
        return new(brief.Hours.Length, _accounts.Count, kinds);
    }

    private static bool Makes(Unit unit, Polynomial flow) => flow.Maximum(unit.MinRate.Values.Min(), unit.MaxRate.Values.Max()).Value > 0;

    // Where no flow is curved, the use in which like units differ most often serves: one that is not nothing at no rate.
    private static Polynomial CurveOf(Unit unit)
    {
        var flows = unit.Flows.Select(flow => flow.PerHour).ToList();
        return -1 * (flows.Find(flow => flow.Degree > 1) ?? flows.Find(flow => flow[0] != 0) ?? new());
    }

    private static double[]? MultiplesOf(Polynomial flow, Polynomial curve)
    {
        var isCurve = flow.Degree > 1 || (flow + curve).Coefficients is [0];
        var share = isCurve && curve[curve.Degree] != 0 ? flow[curve.Degree] / curve[curve.Degree] : 0;
        return Enumerable.Range(2, Math.Max(flow.Degree, curve.Degree))
            .All(power => Math.Abs(flow[power] - share * curve[power]) <= SameShape * Math.Abs(flow[power]))
            ? [flow[0] - share * curve[0], flow[1] - share * curve[1], share]
            : null;
    }

    private string Likeness(Unit unit) => string.Join('\n', unit.Flows.Select(flow =>
        $"{unit.Product} {flow.Commodity} {AccountsOf(unit, flow).Length} {string.Join(' ', MultiplesOf(flow.PerHour, CurveOf(unit))!)}"));

    private UnitKind KindOf((int Place, Unit Unit)[] alike)
    {
        var first = alike[0].Unit;
        var costs = Enumerable.Range(0, Parts).Select(_ => new double[brief.Hours.Length]).ToArray();
        List<AccountFlow> flows = [];
        foreach (var flow in first.Flows)
        {
            var multiples = MultiplesOf(flow.PerHour, CurveOf(first))!;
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
            [.. alike.Select(own => new UnitTerms(own.Place, CurveOf(own.Unit), own.Unit.MinRate, own.Unit.MaxRate, RulesOf(own.Unit)))];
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
