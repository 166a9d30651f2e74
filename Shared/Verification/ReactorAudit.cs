namespace PvcPlan.Verification;

/// <summary>Checks one reactor's batches against its slots, and books their flows (4, 5, 6).</summary>
internal sealed class ReactorAudit(string subject, Reactor reactor, SectorDecisions decided, Ledger ledger)
{
    private readonly IReadOnlyDictionary<string, IReadOnlyList<int>> _batches =
        decided.Batches.GetValueOrDefault(reactor.Name) ?? ImmutableDictionary<string, IReadOnlyList<int>>.Empty;

    private int Periods => ledger.Hours.Length;

    public void Run()
    {
        var carried = Carried();
        var charged = new long[Periods];
        foreach (var (grade, counts) in _batches)
        {
            Book(grade, counts, carried);
            for (var period = 0; period < Periods; period++)
            {
                charged[period] += counts[period];
            }
        }

        foreach (var (commodity, perTonne) in _batches.Count == 0 ? [] : reactor.Flows)
        {
            var balance = ledger.BalanceOf(commodity);
            for (var period = 0; period < Periods; period++)
            {
                balance.Add(period, charged[period] * reactor.Charge * perTonne);
            }
        }

        for (var period = 0; period < Periods; period++)
        {
            if (charged[period] - (carried.ContainsKey(period) ? 1 : 0) is var within && within > reactor.Slots[period])
            {
                var which = reactor.Crossings.IsEmpty ? "" : " that are not carried into a later period";
                ledger.Fault(subject, period, $"has {within} batches{which}, but time for {reactor.Slots[period]}");
            }
        }
    }

    /// <summary>The lawful carried batches, by the period of their charge.</summary>
    private Dictionary<int, (string Grade, int End)> Carried()
    {
        var ends = reactor.Crossings.ToDictionary(crossing => crossing.First, crossing => crossing.Last);
        Dictionary<int, (string, int)> carried = [];
        foreach (var (period, grade) in (decided.Carried.GetValueOrDefault(reactor.Name) ?? []).Index())
        {
            if (grade is null)
            {
                continue;
            }

            if (!ends.TryGetValue(period, out var end))
            {
                ledger.Fault(subject, period, $"carries a batch of {grade}, but has no slot that begins here and ends in a later period");
            }
            else if (_batches.GetValueOrDefault(grade)?[period] is not > 0)
            {
                ledger.Fault(subject, period, $"carries a batch of {grade}, but has none among its batches");
            }
            else
            {
                carried[period] = (grade, end);
            }
        }

        return carried;
    }

    private void Book(string grade, IReadOnlyList<int> counts, Dictionary<int, (string Grade, int End)> carried)
    {
        var (feed, product) = (ledger.BalanceOf(reactor.Feed), ledger.BalanceOf(grade));
        var yield = reactor.Yields.FirstOrDefault(yield => yield.Grade == grade);
        for (var period = 0; period < Periods; period++)
        {
            var count = counts[period];
            if (count < 0 || (count > 0 && yield is null))
            {
                ledger.Fault(
                    subject, period, $"has {count} batches of {grade}, {(count < 0 ? "which is below 0" : "a grade that it cannot make")}");
            }

            feed.Add(period, -reactor.Charge * count);
            if (carried.TryGetValue(period, out var batch) && batch.Grade == grade)
            {
                product.Add(batch.End, reactor.Charge * (yield?.Share ?? 0));
                count--;
            }

            product.Add(period, count * reactor.Charge * (yield?.Share ?? 0));
        }
    }
}
