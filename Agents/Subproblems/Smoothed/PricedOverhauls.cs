using PvcPlan.Agents.Subproblems.Overhauls;
using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// Overhauls in the smoothed steps. The prices are found without them. Each then takes the date at which its unit forgoes least, and
/// counts as an outage in every plan.
/// </summary>
internal sealed class PricedOverhauls
{
    // No price shows that units which are out together are missed more. Each of the others adds this share of a unit's stake.
    private const double Crowding = 0.05;

    private readonly SectorModel _model;

    // By place in a commitment.
    private readonly Dictionary<int, Member> _members;

    /// <param name="switched">The units of a commitment.</param>
    public PricedOverhauls(SectorModel model, Unit[] switched)
    {
        _model = model;
        var byName = model.Families.SelectMany(family => family.Members).ToDictionary(member => member.Unit.Name);
        _members = switched.Index().Where(own => own.Item.Overhaul is not null)
            .ToDictionary(own => own.Index, own => byName[own.Item.Name]);
    }

    /// <summary>Whether any overhaul has more than one date.</summary>
    public bool HasChoices => _members.Values.Any(member => member.Switching.Overhauls.Length > 1);

    /// <summary>What the overhauls add to the units' minimum at their last prices. Leaving the crews out can only lower it.</summary>
    public double Surcharge(SmoothedUnits units)
    {
        var sum = new LowerSum();
        foreach (var (place, member) in _members)
        {
            var running = RunningCosts(units.Units[place]);
            var without = member.Switching.WithoutOverhaul().Cheapest(running, []);
            sum.Add(member.Switching.Cheapest(running, []) - without, size: running.Length * running.Sum(Math.Abs));
        }

        return Math.Max(0, sum.Value);
    }

    /// <summary>The units' states, changed as little as it takes to hold a date for each overhaul.</summary>
    public Commitment Dated(SmoothedUnits units)
    {
        var states = units.States();
        var placeOf = _members.ToDictionary(own => own.Value.Index, own => own.Key);
        var gains = _members.Keys
            .ToDictionary(place => place, place => Array.ConvertAll(RunningCosts(units.Units[place]), cost => Math.Max(0, -cost)));
        Member[] order = [.. _members.OrderByDescending(own => gains[own.Key].Sum()).Select(own => own.Value)];
        var starts = new CrewSchedule(_model).Starts(order, (member, placed) =>
        {
            var place = placeOf[member.Index];
            var crowding = Crowding * units.Units[place].Stake();
            return member.Switching.MeansOverOverhauls(
                gains[place].Select((gain, t) => -gain - crowding * placed.Count(other => other.First <= t && t <= other.Last)));
        });
        var byPlace = new int?[states.On.Length];
        foreach (var (place, member) in _members)
        {
            byPlace[place] = starts[member.Index];
            var nearness = Array.ConvertAll(states.On[place], on => on ? -1.0 : 1);
            member.Switching.WithOverhaulFrom(byPlace[place]!.Value).Cheapest(nearness, states.On[place], 0);
        }

        return states with { OverhaulStarts = byPlace };
    }

    /// <summary>A unit's rules once its overhaul has the commitment's date.</summary>
    public StateRules Barring(UnitTerms unit, Commitment commitment) => commitment.OverhaulStarts?[unit.Place] is { } start
        ? unit.States with { Barred = [unit.States.Barred[0], _members[unit.Place].Switching.WithOverhaulFrom(start).Barred] }
        : unit.States;

    private double[] RunningCosts(SmoothedUnit unit)
    {
        var soFar = unit.TrueCostsSoFar();
        return [.. Enumerable.Range(0, _model.Periods).Select(t => soFar[t + 1] - soFar[t])];
    }
}
