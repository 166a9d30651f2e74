namespace PvcPlan.Monolithic.Model;

/// <summary>The batches of reactors with the same feed, charge, yields and uses, counted together (4, 5, 6).</summary>
internal sealed class BatchColumns
{
    private readonly Reactor[] _reactors;
    private readonly int _periods;
    private readonly Dictionary<string, int[]> _batches = [];
    private readonly CrossingColumns _crossings;
    private readonly List<BatchTotals> _totals = [];

    private BatchColumns(Formulation model, Sector sector, Reactor[] reactors)
    {
        _reactors = reactors;
        _periods = model.Periods;
        var like = reactors[0];
        var slots = model.EachPeriod(t => reactors.Sum(reactor => reactor.Slots[t]));
        var limits = model.EachPeriod(t => model.Row(new("slots", [sector.Name, like.Name], t), double.NegativeInfinity, slots[t]));
        foreach (var yield in like.Yields)
        {
            _batches[yield.Grade] =
                model.EachPeriod(t => model.Column(new("batches", [sector.Name, like.Name, yield.Grade], t), 0, 0, slots[t], whole: true));
            foreach (var (t, column) in _batches[yield.Grade].Index())
            {
                model.Add(limits[t], column, 1);
                AddFlows(model, like, yield, column, t, t);
            }
        }

        _crossings = new(model, sector, reactors);
        foreach (var (grade, columns) in _batches.Where(_ => reactors.Any(reactor => !reactor.Crossings.IsEmpty)))
        {
            var within = columns.Select((column, t) => (t, column, slots[t]));
            _totals.Add(new(model, [sector.Name, like.Name, grade], within.Concat(_crossings.Of(grade))));
        }
    }

    public static BatchColumns[] Add(Formulation model, Sector sector) =>
        [.. sector.Reactors.GroupBy(reactor => reactor.Likeness).Select(reactors => new BatchColumns(model, sector, [.. reactors]))];

    /// <summary>Enters a column of batches, which are charged in one period and yield in another or the same, in the balances.</summary>
    public static void AddFlows(Formulation model, Reactor reactor, GradeYield yield, int column, int charged, int finished)
    {
        model.Supply(reactor.Feed, charged, column, -reactor.Charge);
        model.Supply(yield.Grade, finished, column, reactor.Charge * yield.Share);
        foreach (var (commodity, perTonne) in reactor.Flows)
        {
            model.Supply(commodity, charged, column, reactor.Charge * perTonne);
        }
    }

    /// <summary>Fills one reactor after the other, so that few of them make more than one grade.</summary>
    public IEnumerable<KeyValuePair<string, IReadOnlyDictionary<string, IReadOnlyList<int>>>> Read(double[] values)
    {
        var carried = _crossings.Read(values).ToHashSet();
        var left =
            _batches.ToDictionary(grade => grade.Key, grade => Array.ConvertAll(grade.Value, column => (int)Math.Round(values[column])));
        foreach (var reactor in _reactors)
        {
            var (made, used) = (new Dictionary<string, IReadOnlyList<int>>(), new int[_periods]);
            foreach (var (grade, counts) in left)
            {
                var charged = new int[_periods];
                for (var t = 0; t < _periods; t++)
                {
                    var taken = (int)Math.Min(counts[t], reactor.Slots[t] - used[t]);
                    counts[t] -= taken;
                    used[t] += taken;
                    charged[t] = taken + (carried.Contains((reactor.Name, t, grade)) ? 1 : 0);
                }

                made[grade] = charged;
            }

            yield return new(reactor.Name, made);
        }
    }

    public IEnumerable<KeyValuePair<string, IReadOnlyList<string?>>> ReadCarried(double[] values)
    {
        var carried = _crossings.Read(values).ToDictionary(batch => (batch.Reactor, batch.Period), batch => batch.Grade);
        foreach (var reactor in _reactors.Where(reactor => !reactor.Crossings.IsEmpty))
        {
            yield return new(reactor.Name, [.. Enumerable.Range(0, _periods).Select(t => carried.GetValueOrDefault((reactor.Name, t)))]);
        }
    }

    public void Write(SectorDecisions decisions, double[] values)
    {
        _crossings.Write(decisions, values);
        foreach (var reactor in _reactors)
        {
            var carried = decisions.Carried.GetValueOrDefault(reactor.Name);
            foreach (var (grade, columns) in _batches)
            {
                foreach (var (t, count) in (decisions.Batches.GetValueOrDefault(reactor.Name)?.GetValueOrDefault(grade) ?? []).Index())
                {
                    values[columns[t]] += count - (carried?[t] == grade ? 1 : 0);
                }
            }
        }

        _totals.ForEach(totals => totals.Write(values));
    }
}
