namespace PvcPlan.Monolithic.Model;

/// <summary>The batches of reactors with the same feed, charge, yields and uses, counted together (4, 5, 6).</summary>
internal sealed class BatchColumns
{
    private readonly Reactor[] _reactors;
    private readonly Dictionary<string, int[]> _batches = [];

    private BatchColumns(Formulation model, Sector sector, Reactor[] reactors)
    {
        _reactors = reactors;
        var like = reactors[0];
        var slots = model.EachPeriod(t => reactors.Sum(reactor => reactor.Slots[t]));
        var limits = model.EachPeriod(t => model.Row(new("slots", [sector.Name, like.Name], t), double.NegativeInfinity, slots[t]));
        foreach (var (grade, share) in like.Yields)
        {
            _batches[grade] =
                model.EachPeriod(t => model.Column(new("batches", [sector.Name, like.Name, grade], t), 0, 0, slots[t], whole: true));
            foreach (var (t, column) in _batches[grade].Index())
            {
                model.Add(limits[t], column, 1);
                model.Supply(like.Feed, t, column, -like.Charge);
                model.Supply(grade, t, column, like.Charge * share);
                foreach (var (commodity, perTonne) in like.Flows)
                {
                    model.Supply(commodity, t, column, like.Charge * perTonne);
                }
            }
        }
    }

    public static BatchColumns[] Add(Formulation model, Sector sector) =>
        [.. sector.Reactors.GroupBy(reactor => reactor.Likeness).Select(reactors => new BatchColumns(model, sector, [.. reactors]))];

    /// <summary>Fills one reactor after the other, so that few of them make more than one grade.</summary>
    public IEnumerable<KeyValuePair<string, IReadOnlyDictionary<string, IReadOnlyList<int>>>> Read(double[] values)
    {
        var left =
            _batches.ToDictionary(grade => grade.Key, grade => Array.ConvertAll(grade.Value, column => (int)Math.Round(values[column])));
        foreach (var reactor in _reactors)
        {
            var (made, used) = (new Dictionary<string, IReadOnlyList<int>>(), new Dictionary<int, int>());
            foreach (var (grade, counts) in left)
            {
                var taken = new int[counts.Length];
                for (var t = 0; t < counts.Length; t++)
                {
                    taken[t] = (int)Math.Min(counts[t], reactor.Slots[t] - used.GetValueOrDefault(t));
                    (counts[t], used[t]) = (counts[t] - taken[t], used.GetValueOrDefault(t) + taken[t]);
                }

                made[grade] = taken;
            }

            yield return new(reactor.Name, made);
        }
    }

    public void Write(SectorDecisions decisions, double[] values)
    {
        foreach (var (grade, columns) in _batches)
        {
            foreach (var counts in _reactors.Select(reactor => decisions.Batches.GetValueOrDefault(reactor.Name)?.GetValueOrDefault(grade)))
            {
                foreach (var (t, count) in (counts ?? []).Index())
                {
                    values[columns[t]] += count;
                }
            }
        }
    }
}
