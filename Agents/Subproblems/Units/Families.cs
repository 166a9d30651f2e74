using PvcPlan.Agents.Subproblems.Ramps;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>A unit with its place in the sector and its switching rules.</summary>
/// <param name="Ramps">Null where none can bind.</param>
internal sealed record Member(int Index, Unit Unit, Switching Switching, RampLimits? Ramps = null)
{
    /// <summary>Whether other rows count on its starts and stops, so that it needs true ones even where they cost nothing.</summary>
    public bool NeedsSwitches => Ramps is not null || Unit.Overhaul is not null;

    public double Lowest { get; } = Unit.MinRate.Values.Min();

    public double Highest { get; } = Unit.MaxRate.Values.Max();

    public double SwitchingCost => Unit.StartCost + Unit.StopCost;

    public Curve Flow(string commodity) => Unit.Flows.First(flow => flow.Commodity == commodity).Curve;
}

/// <summary>
/// Like units, whose flows are the same multiples of the rate but for one curve at most. Neighbours are the most alike, in their
/// minimum hours and then in efficiency, so runs of them make the best pools.
/// </summary>
internal sealed record Family(Member[] Members, string? Curve);

/// <summary>Sorts a sector's units into families.</summary>
internal static class Families
{
    private const double WidestSizeRatio = 1.7;

    public static Family[] Of(SectorBrief brief)
    {
        var holdEnds = new Dictionary<double, int[]>();
        int[] HoldEnds(double least) =>
            holdEnds.TryGetValue(least, out var ends) ? ends : holdEnds[least] = Switching.HoldEnds(brief.Hours, least);

        var ruled = brief.Sector.Rules.SelectMany(rule => rule.Terms).Where(RuleRows.IsAboutUnit).Select(term => term.Name).ToHashSet();
        return
        [
            .. brief.Sector.Units
                .Select((unit, index) => new Member(index, unit, new(unit, brief.Hours, HoldEnds), RampLimits.Of(unit, brief.Hours)))
                .GroupBy(member => ruled.Contains(member.Unit.Name) ? Alone(member) : Trade(member, brief.Surplus))
                .SelectMany(trade => ByFlows([.. trade]))
                .SelectMany(BySize),
        ];
    }

    private static string Alone(Member member) => $"{member.Index}";

    // Units of one trade touch the same commodities, make the same of those that may be left over, and pay for switching
    // either all or not at all.
    private static string Trade(Member member, string[] surplus)
    {
        var key = $"{member.Unit.Product}\n{member.SwitchingCost > 0}";
        foreach (var commodity in member.Unit.Flows.Select(flow => flow.Commodity).Order(StringComparer.Ordinal))
        {
            var flow = member.Flow(commodity);
            var makes = surplus.Contains(commodity) && flow.Maximum(member.Lowest, member.Highest).Value > 0;
            if (makes && flow.Minimum(member.Lowest, member.Highest).Value < 0)
            {
                return Alone(member);
            }

            key += $"\n{commodity}\n{makes}";
        }

        return key;
    }

    private static IEnumerable<Family> ByFlows(Member[] trade)
    {
        int Variety(string commodity) =>
            trade.Select(member => member.Flow(commodity)).Sum(flow => flow.IsProportional ? 0 : trade.Length)
            + trade.Select(member => member.Flow(commodity).Smooth[1]).Distinct().Count() - 1;

        string[] commodities = [.. trade[0].Unit.Flows.Select(flow => flow.Commodity)];
        var curve = commodities.Where(commodity => Variety(commodity) > 0).MaxBy(Variety);
        var others = Array.FindAll(commodities, commodity => commodity != curve);
        string Multiples(Member member) => others.Select(member.Flow).All(flow => flow.IsProportional)
            ? string.Concat(others.Select(commodity => $" {member.Flow(commodity).Smooth[1]}"))
            : Alone(member);
        return trade.GroupBy(Multiples).Select(alike => new Family([.. alike], curve));
    }

    private static IEnumerable<Family> BySize(Family family)
    {
        var left = family.Members.OrderBy(member => member.Highest).ToList();
        while (left.Count > 0)
        {
            var alike = left.TakeWhile(member => member.Highest <= WidestSizeRatio * left[0].Highest).ToArray();
            left.RemoveRange(0, alike.Length);
            var ordered = alike.OrderBy(member => member.Unit.MinUpHours).ThenBy(member => member.Unit.MinDownHours)
                .ThenByDescending(member => Efficiency(member, family.Curve));
            yield return family with { Members = [.. ordered] };
        }
    }

    private static double Efficiency(Member member, string? curve)
    {
        var rate = (member.Lowest + 3 * member.Highest) / 4;
        return curve is null || rate == 0 ? 0 : member.Flow(curve).At(rate) / rate;
    }
}
