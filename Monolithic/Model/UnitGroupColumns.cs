using PvcPlan.Monolithic.Curves;

namespace PvcPlan.Monolithic.Model;

/// <summary>A group's operating points: in each period, weights on the corners of its outline that add up to the units running.</summary>
internal sealed class UnitGroupColumns
{
    private const double NoWeight = 1e-6;

    private readonly CommitmentColumns _commitment;
    private readonly Choice[][] _choices;
    private readonly double[] _hours;

    public UnitGroupColumns(Formulation model, UnitGroup group)
    {
        string[] owner = [group.Sector.Name, group.Unit.Name];
        (Group, _commitment) = (group, new CommitmentColumns(model, group, owner));
        _hours = group.Unit.WorkingHours(model.Hours);
        _choices = model.EachPeriod(t => AddChoices(model, owner, t));
        if (group.IsRamped)
        {
            new RampRows(model, group.Unit, _commitment, owner).Add(t => Terms(Decision.Rate, t));
        }
    }

    public UnitGroup Group { get; }

    public int[] On => _commitment.On;

    public IEnumerable<(int Column, double Value)> Terms(Decision decision, int t) => decision == Decision.On
        ? [(_commitment.On[t], 1)]
        : _choices[t].SelectMany(choice => choice.Segment.Corners.Select((corner, index) => (choice.FirstWeight + index, corner.Rate)));

    public IEnumerable<KeyValuePair<string, UnitSchedule>> Read(double[] values)
    {
        var states = _commitment.Assign(values);
        var rates = Array.ConvertAll(states, on => new double[on.Length]);
        for (var t = 0; t < _choices.Length; t++)
        {
            var running = Enumerable.Range(0, states.Length).Where(unit => states[unit][t]);
            foreach (var (rank, unit) in running.Index())
            {
                var choice = _choices[t].Last(choice => Math.Round(values[choice.Reaching]) > rank);
                rates[unit][t] = Math.Clamp(choice.Mean(values).Rate, choice.Segment.Low, choice.Segment.High);
            }
        }

        return Group.Units.Select((unit, index) => KeyValuePair.Create(unit.Name, new UnitSchedule(states[index], rates[index])));
    }

    /// <summary>Sets the whole-number columns alone; the solver completes the rest.</summary>
    public void Write(SectorDecisions decisions, double[] values)
    {
        foreach (var schedule in Group.Units.Select(unit => decisions.Units[unit.Name]))
        {
            foreach (var t in Enumerable.Range(0, _choices.Length).Where(t => schedule.On[t]))
            {
                foreach (var choice in _choices[t].Where((choice, index) => index == 0 || schedule.Rate[t] > choice.Segment.Low))
                {
                    values[choice.Reaching]++;
                }
            }
        }
    }

    /// <summary>Where a solution runs the group, on the polygons.</summary>
    public IEnumerable<(Outline Outline, Corner Point)> Points(double[] values) =>
        _choices.SelectMany((choices, t) =>
            choices.Where(choice => choice.Weight(values) > NoWeight).Select(choice => (Group.Outlines[t], choice.Mean(values))));

    private Choice[] AddChoices(Formulation model, string[] owner, int t)
    {
        // Counting the units in a segment or above it lets one branch halve the range, where a count for each segment would not.
        var (segments, on) = (Group.Outlines[t].Segments, _commitment.On[t]);
        var reaching = segments
            .Select((_, index) => index == 0 ? on : model.Column(new("above", owner, t, index - 1), 0, 0, Group.Units.Length, whole: true))
            .ToArray();
        var (choices, part) = (new Choice[segments.Length], 0);
        foreach (var (index, segment) in segments.Index())
        {
            var mix = model.Row(new("mix", owner, t, index), 0, 0, (reaching[index], -1));
            if (index + 1 < segments.Length)
            {
                model.Add(mix, reaching[index + 1], 1);
            }

            var weights = Array.ConvertAll(segment.Corners, corner => AddWeight(model, new("weight", owner, t, part++), corner, mix));
            choices[index] = new(segment, reaching[index], weights[0]);
        }

        foreach (var (index, flow) in Group.Unit.Flows.Index())
        {
            var most = segments.Max(segment => segment.Corners.Max(corner => corner.Flows[index]));
            model.Capacity(flow.Commodity, t, on, _hours[t] * most);
        }

        return choices;
    }

    private int AddWeight(Formulation model, Label label, Corner corner, int mix)
    {
        var (weight, t) = (model.Column(label, 0, 0, double.PositiveInfinity), label.Period!.Value);
        model.Add(mix, weight, 1);
        for (var flow = 0; flow < corner.Flows.Length; flow++)
        {
            model.SupplyByUnit(Group.Unit.Flows[flow].Commodity, t, weight, _hours[t] * corner.Flows[flow]);
        }

        return weight;
    }

    /// <summary>A segment, the column that counts the units in it or above it, and the first of its corners' columns.</summary>
    private sealed record Choice(Segment Segment, int Reaching, int FirstWeight)
    {
        public double Weight(double[] values) => values.Skip(FirstWeight).Take(Segment.Corners.Length).Sum();

        public Corner Mean(double[] values)
        {
            var rate = 0.0;
            var flows = new double[Segment.Corners[0].Flows.Length];
            var total = 0.0;
            foreach (var (index, corner) in Segment.Corners.Index())
            {
                var weight = Math.Max(0, values[FirstWeight + index]);
                (rate, total) = (rate + weight * corner.Rate, total + weight);
                for (var flow = 0; flow < flows.Length; flow++)
                {
                    flows[flow] += weight * corner.Flows[flow];
                }
            }

            return total == 0 ? Segment.Corners[0] : new(rate / total, Array.ConvertAll(flows, flow => flow / total));
        }
    }
}
