using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// Units that are offered as one: by their count, the sum of their rates, and the sum of each curve. The count weighs each unit
/// by its switching cost, so that a change of the count never costs more than the switches behind it.
/// </summary>
internal sealed class Pool
{
    // So few units gain nothing from being pooled.
    private const int MostSingles = 4;

    private const double WidestRampRatio = 1.5;

    private readonly Lazy<PoolLimits[]> _byPeriod;

    private Pool(Member[] members, string? curve, int integerGroup, double[] periodHours)
    {
        (Members, IntegerGroup) = (members, integerGroup);
        WorkingHours = members[0].Unit.WorkingHours(periodHours);
        var flows = members[0].Unit.Flows;
        Curves = [.. flows.Where(flow => IsSingle ? !flow.Curve.IsStraight : flow.Commodity == curve).Select(flow => flow.Commodity)];
        MemberCurves = Array.ConvertAll(Curves, commodity => Array.ConvertAll(members, member => member.Flow(commodity)));
        Lines = [.. flows.Where(flow => !Curves.Contains(flow.Commodity))];
        Terms = MemberCurves.SelectMany(curves => curves).Select(own => own.Smooth.Degree).Append(1).Max() + 1;
        var dearest = members.Max(member => member.SwitchingCost);
        Weights = Array.ConvertAll(members, member => dearest > 0 ? member.SwitchingCost / dearest : 1);
        _byPeriod = new(() => PoolLimits.ForEachPeriod(this, periodHours.Length));
        Kinks = [.. members.Select(member =>
            member.Unit.Flows.SelectMany(flow => flow.Curve.Kinks).Select(kink => kink.Rate).Distinct().Order().ToArray())];
        InDispatch = HasRamps && !IsSingle
            ? Array.ConvertAll(members, member => new Pool([member], curve, integerGroup, periodHours))
            : [this];
    }

    public Member[] Members { get; }

    public int IntegerGroup { get; }

    public double[] Weights { get; }

    /// <summary>For how long a member that is on has its flows in each period. Only units that lose the same hours share a pool.</summary>
    public double[] WorkingHours { get; }

    /// <summary>The commodities whose flows need a column of their own.</summary>
    public string[] Curves { get; }

    /// <summary>By curve and member.</summary>
    public Curve[][] MemberCurves { get; }

    /// <summary>The other flows. They follow from the count and the rate.</summary>
    public UnitFlow[] Lines { get; }

    /// <summary>The number of coefficients that holds any sum of the members' flows.</summary>
    public int Terms { get; }

    /// <summary>By member, the rates at which any of its flows has a kink, in order.</summary>
    public double[][] Kinks { get; }

    /// <summary>The pool itself, or its members one by one where they have ramps.</summary>
    public Pool[] InDispatch { get; }

    /// <summary>Either all members have ramps that can bind, or none has.</summary>
    public bool HasRamps => Members[0].Ramps is not null;

    public bool IsSingle => Members.Length == 1;

    public bool IsStraightBetweenKinks => Terms == 2;

    public bool HasWholeCount => Weights.All(weight => weight == 1);

    /// <param name="poolsRamps">False keeps every unit that has ramps single.</param>
    public static Pool[] Of(Family[] families, int parts, double[] periodHours, bool poolsRamps = true) =>
    [
        .. families.SelectMany((family, index) =>
        {
            var size = family.Members.Length <= MostSingles ? 1 : (family.Members.Length - 1) / parts + 1;
            return family.Members.GroupBy(Likeness).SelectMany(alike => alike.Chunk(SizeFor([.. alike])))
                .Select(members => new Pool(members, family.Curve, Offer.BatchGroup + 1 + index, periodHours));

            bool AreFew(Member[] alike) => alike.Length <= Math.Max(MostSingles, family.Members.Length / 2 - 1);
            int SizeFor(Member[] alike) => alike[0].Ramps is not null && (!poolsRamps || AreFew(alike)) ? 1 : size;
        }),
    ];

    /// <summary>The members of a family that have ramps, in as few pools as can hold them.</summary>
    public static IEnumerable<Pool> OfRamps(Family family, double[] periodHours) => family.Members.Where(member => member.Ramps is not null)
        .GroupBy(member => member.Unit.HoursOutKey, (_, alike) => new Pool([.. alike], family.Curve, Offer.Continuous, periodHours));

    /// <summary>The balances that its members touch, and then the limits on what is left over.</summary>
    public PoolFlow[] Flows(Accounts accounts)
    {
        var flows = Members[0].Unit.Flows
            .Select(flow => (flow.Commodity, Each: Array.ConvertAll(Members, member => member.Flow(flow.Commodity)))).ToArray();
        return
        [
            .. flows.Select(flow => new PoolFlow(accounts.Balance(flow.Commodity), false, flow.Each)),
            .. from flow in flows
               let row = accounts.Made(flow.Commodity)
               where row is not null
               select new PoolFlow(row.Value, true, flow.Each),
        ];
    }

    public PoolLimits LimitsIn(int period) => _byPeriod.Value[period];

    // The sum of ramps says little where some members are far quicker than others, or freer to switch.
    private static string Likeness(Member member)
    {
        var unit = member.Unit;
        double Pace(double ramp) => Math.Round(Math.Log(ramp / member.Highest, WidestRampRatio));
        return member.Ramps is null
            ? unit.HoursOutKey
            : $"{unit.HoursOutKey}\n{Pace(unit.RampUp)} {Pace(unit.RampDown)} {unit.MinUpHours} {unit.MinDownHours}";
    }
}
