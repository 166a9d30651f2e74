namespace PvcPlan.Sensitivity;

/// <summary>
/// Changes to the numbers of batches, by fractions too. With whole ones held fixed, nothing upstream could ever lead to more PVC.
/// </summary>
internal sealed class ReactorTangent(SectorTangent sector, IReadOnlyList<Reactor> reactors)
{
    private readonly BindingLimit _limit = sector.AddLimit(LimitKind.Reactors, reactors[0].Feed);
    private readonly double[] _allSlots = new double[sector.Plant.Periods];

    public void Add()
    {
        foreach (var reactor in reactors)
        {
            foreach (var (period, slots) in reactor.MostCharged(_allSlots.Length).Index())
            {
                _allSlots[period] += slots;
            }
        }

        // Like reactors share their columns.
        foreach (var alike in reactors.GroupBy(reactor => reactor.Likeness))
        {
            var free = alike.SelectMany(SlotsOf).Where(slots => slots.Span.First >= sector.FirstFree);
            foreach (var slots in free.GroupBy(slots => slots.Span))
            {
                Add(alike.First(), slots.Key, [.. slots]);
            }
        }
    }

    private IEnumerable<Slots> SlotsOf(Reactor reactor)
    {
        var batches = sector.Decided.Batches.GetValueOrDefault(reactor.Name);
        var carried = sector.Decided.Carried.GetValueOrDefault(reactor.Name);
        foreach (var t in Enumerable.Range(0, _allSlots.Length))
        {
            yield return new(new(t, t), reactor.Slots[t], grade => (batches?.GetValueOrDefault(grade)?[t] ?? 0) - Carried(grade, t));
        }

        foreach (var crossing in reactor.Crossings)
        {
            yield return new(crossing, 1, grade => Carried(grade, crossing.First));
        }

        int Carried(string grade, int period) => carried?[period] == grade ? 1 : 0;
    }

    private void Add(Reactor reactor, Crossing span, Slots[] slots)
    {
        var (model, room) = (sector.Model, slots.Sum(own => own.Count));
        if (room == 0)
        {
            return;
        }

        List<(int Column, double Factor)> columns = [];
        var used = 0;
        foreach (var yield in reactor.Yields)
        {
            var batches = slots.Sum(own => own.BatchesOf(yield.Grade));
            var column = model.AddChange(0, -batches, double.PositiveInfinity);
            model.AddFlow(reactor.Feed, span.First, column, -reactor.Charge);
            model.AddFlow(yield.Grade, span.Last, column, reactor.Charge * yield.Share);
            foreach (var flow in reactor.Flows)
            {
                model.AddFlow(flow.Commodity, span.First, column, reactor.Charge * flow.PerTonne);
            }

            columns.Add((column, 1));
            used += batches;
        }

        _limit.Add(model.AddSum(room - used, columns), span.First, used, room, _allSlots[span.First]);
    }

    /// <summary>A reactor's slots that begin in one period and end in one, and how many of them hold a grade.</summary>
    private sealed record Slots(Crossing Span, double Count, Func<string, int> BatchesOf);
}
