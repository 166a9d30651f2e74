using PvcPlan.Agents.Subproblems.Ramps;
using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems;

/// <summary>A sector with its states fixed: its offer around the scheduled rates, and the decisions that a solution of it means.</summary>
internal static class Dispatch
{
    // Solvers leave crumbs of this size, which planners should not have to read.
    private const double Crumb = 1e-9;

    public static Offer Offer(SectorModel model, DispatchRequest request, CancellationToken cancel)
    {
        var (draft, columns) = model.Open(request.Schedule.Batches);
        if (request.Schedule is { KeepsReserves: true, Batches: null })
        {
            model.Reactors.AddReserves(draft, columns);
        }

        var byUnit = new Dictionary<string, PoolDispatch>();
        foreach (var (pool, rates) in model.DispatchPools(request.Schedule.Parts).Zip(request.Schedule.Rates))
        {
            cancel.ThrowIfCancellationRequested();
            var first = pool.Members[0];
            var dispatch = byUnit[first.Unit.Name] = new(pool, rates, request, model.Accounts, draft);
            if (first.Ramps is { } ramps)
            {
                DispatchRampRows.AddTo(draft, ramps, request.Schedule.On[first.Index], dispatch.Rate);
            }
        }

        RuleRows.AddTo(draft, model.Sector, columns, term =>
            term.Decision == Decision.On ? byUnit[term.Name].On(term.Period) : byUnit[term.Name].Rate(term.Period));
        return draft.Build();
    }

    public static ReadingReply Read(SectorModel model, Schedule schedule, double[] values)
    {
        var (pools, column) = (model.DispatchPools(schedule.Parts), model.Columns.Count);
        var totals = Array.ConvertAll(pools, _ => new double[model.Periods]);
        var rates = Array.ConvertAll(schedule.On, _ => new double[model.Periods]);
        foreach (var (index, pool) in pools.Index())
        {
            for (var t = 0; t < model.Periods; t++)
            {
                var sharing = new LoadSharing(pool, schedule.On, t);
                if (sharing.Running.Length > 0)
                {
                    var steps = values[column..(column + PoolDispatch.Steps)];
                    column += PoolDispatch.Steps;
                    totals[index][t] = Math.Clamp(schedule.Rates[index][t], sharing.Low, sharing.High) + steps.Sum();
                    ShareOut(sharing, totals[index][t], t, member => rates[pool.Members[member].Index]);
                }
            }
        }

        var units = rates.Select((own, unit) => new UnitSchedule(schedule.On[unit], own) { OverhaulStart = schedule.OverhaulStarts[unit] });
        var decisions = schedule.Batches is { } batches ? Decisions(model, units, batches, values) : null;
        return new(schedule with { Rates = totals }, decisions);
    }

    public static Schedule Resume(SectorModel model, SectorDecisions decisions, int parts) => new(
        parts,
        [.. model.Sector.Units.Select(unit => decisions.Units[unit.Name].On.ToArray())],
        [.. model.Sector.Units.Select(unit => decisions.Units[unit.Name].OverhaulStart)],
        Array.ConvertAll(model.DispatchPools(parts), pool =>
            Enumerable.Range(0, model.Periods)
                .Select(t => pool.Members.Sum(member => decisions.Units[member.Unit.Name].Rate[t])).ToArray()),
        model.Reactors.Count(decisions));

    /// <summary>A schedule's rates, given the total of each of a relaxation's pools.</summary>
    public static double[][] Rates(Pool[] pools, bool[][] on, double[][] totals) =>
        [.. pools.Zip(totals).SelectMany(own => own.First.InDispatch.Length == 1 ? [own.Second] : Shared(own.First, on, own.Second))];

    /// <param name="units">In the sector's order.</param>
    public static SectorDecisions Decisions(SectorModel model, IEnumerable<UnitSchedule> units, int[][] batches, double[] values)
    {
        var sector = model.Sector;
        var (byReactor, carried) = model.Reactors.Assign(batches);
        return new SectorDecisions(
            sector.Units.Zip(units).ToDictionary(own => own.First.Name, own => own.Second),
            byReactor,
            sector.Conversions.ToDictionary(step => step.Product, step => Amounts(Decision.Conversion, step.Product)),
            sector.Stocks.ToDictionary(stock => stock.Commodity, stock => Amounts(Decision.Stock, stock.Commodity)),
            sector.Purchases.ToDictionary(purchase => purchase.Commodity, purchase => Amounts(Decision.Purchase, purchase.Commodity)),
            model.Columns.Demands.ToDictionary(own => own.Demand.Commodity, Deliveries))
        {
            Carried = carried,
        }.WithOutlets(sector.Outlets, outlet => Array.ConvertAll(model.Columns.Read(outlet, values), Tidy));

        IReadOnlyList<double> Amounts(Decision decision, string commodity) =>
            Array.ConvertAll(model.Columns.Read(decision, commodity, values), Tidy);

        IReadOnlyList<double> Deliveries(DemandColumns own) => Enumerable.Range(0, model.Periods)
            .Select(t => Tidy(own.Demand.Due(t) - own.Undelivered(t).Sum(term => term.Factor * Tidy(values[term.Column])))).ToArray();
    }

    private static double[][] Shared(Pool pool, bool[][] on, double[] totals)
    {
        var rates = Array.ConvertAll(pool.Members, _ => new double[totals.Length]);
        foreach (var (t, total) in totals.Index())
        {
            ShareOut(new(pool, on, t), total, t, member => rates[member]);
        }

        return rates;
    }

    private static void ShareOut(LoadSharing sharing, double total, int period, Func<int, double[]> ratesOf)
    {
        foreach (var (member, rate) in sharing.Running.Zip(sharing.Share(total)))
        {
            ratesOf(member)[period] = rate;
        }
    }

    private static double Tidy(double amount) => amount < Crumb ? 0 : amount;
}
