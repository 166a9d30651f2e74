namespace PvcPlan.Monolithic.Model;

/// <summary>The batches that like reactors carry into a later period. Slots with the same two periods count together.</summary>
internal sealed class CrossingColumns
{
    private readonly List<Slots> _slots = [];

    public CrossingColumns(Formulation model, Sector sector, Reactor[] reactors)
    {
        var like = reactors[0];
        var crossings = reactors.SelectMany(reactor => reactor.Crossings, (reactor, crossing) => (reactor.Name, Crossing: crossing));
        foreach (var same in crossings.GroupBy(slot => slot.Crossing, slot => slot.Name))
        {
            var (first, last) = same.Key;
            var slots = new Slots(first, last, [.. same], []);
            var limit = model.Row(new("crossings", [sector.Name, like.Name], first, last), double.NegativeInfinity, slots.Reactors.Length);
            foreach (var yield in like.Yields)
            {
                var label = new Label("carried", [sector.Name, like.Name, yield.Grade], first, last);
                var column = model.Column(label, 0, 0, slots.Reactors.Length, whole: true);
                model.Add(limit, column, 1);
                BatchColumns.AddFlows(model, like, yield, column, first, last);
                slots.Batches[yield.Grade] = column;
            }

            _slots.Add(slots);
        }
    }

    public IEnumerable<(int End, int Column, double Most)> Of(string grade) =>
        _slots.Select(slots => (slots.Last, slots.Batches[grade], (double)slots.Reactors.Length));

    public IEnumerable<(string Reactor, int Period, string Grade)> Read(double[] values) => _slots.SelectMany(slots =>
        slots.Batches.SelectMany(grade => Enumerable.Repeat(grade.Key, (int)Math.Round(values[grade.Value])))
            .Zip(slots.Reactors, (grade, reactor) => (reactor, slots.First, grade)));

    public void Write(SectorDecisions decisions, double[] values)
    {
        foreach (var (period, _, reactors, batches) in _slots)
        {
            foreach (var grade in reactors.Select(reactor => decisions.Carried.GetValueOrDefault(reactor)?[period]).OfType<string>())
            {
                values[batches[grade]]++;
            }
        }
    }

    /// <summary>One slot in each of these reactors, from the first period to the last, and a column for each grade.</summary>
    private sealed record Slots(int First, int Last, string[] Reactors, Dictionary<string, int> Batches);
}
