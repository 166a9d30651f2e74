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
        foreach (var (pool, rates) in model.Pools(request.Schedule.Parts).Zip(request.Schedule.Rates))
        {
            cancel.ThrowIfCancellationRequested();
            byUnit[pool.Members[0].Unit.Name] = new(pool, rates, request, model.Accounts, draft);
        }

        RuleRows.AddTo(draft, model.Sector, columns, (row, term) =>
        {
            if (byUnit[term.Name].FirstStep[term.Period] is not { } first)
            {
                return;
            }

            draft.AddConstant(row, term.Factor * (term.Decision == Decision.On ? 1 : byUnit[term.Name].Centres[term.Period]));
            for (var step = 0; step < PoolDispatch.Steps && term.Decision == Decision.Rate; step++)
            {
                draft.Add(row, first + step, term.Factor);
            }
        });
        return draft.Build();
    }

    public static ReadingReply Read(SectorModel model, Schedule schedule, double[] values)
    {
        var (pools, column) = (model.Pools(schedule.Parts), model.Columns.Count);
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
                    foreach (var (member, rate) in sharing.Running.Zip(sharing.Share(totals[index][t])))
                    {
                        rates[pool.Members[member].Index][t] = rate;
                    }
                }
            }
        }

        var decisions = schedule.Batches is { } batches ? Decisions(model, schedule.On, rates, batches, values) : null;
        return new(schedule with { Rates = totals }, decisions);
    }

    public static Schedule Resume(SectorModel model, SectorDecisions decisions, int parts) => new(
        parts,
        [.. model.Sector.Units.Select(unit => decisions.Units[unit.Name].On.ToArray())],
        Array.ConvertAll(model.Pools(parts), pool =>
            Enumerable.Range(0, model.Periods)
                .Select(t => pool.Members.Sum(member => decisions.Units[member.Unit.Name].Rate[t])).ToArray()),
        model.Reactors.Count(decisions));

    public static SectorDecisions Decisions(SectorModel model, bool[][] on, double[][] rates, int[][] batches, double[] values)
    {
        var sector = model.Sector;
        return new SectorDecisions(
            sector.Units.Index().ToDictionary(unit => unit.Item.Name, unit => new UnitSchedule(on[unit.Index], rates[unit.Index])),
            model.Reactors.Assign(batches),
            sector.Conversions.ToDictionary(step => step.Product, step => Amounts(Decision.Conversion, step.Product)),
            sector.Stocks.ToDictionary(stock => stock.Commodity, stock => Amounts(Decision.Stock, stock.Commodity)),
            sector.Purchases.ToDictionary(purchase => purchase.Commodity, purchase => Amounts(Decision.Purchase, purchase.Commodity)),
            model.Columns.Demands.ToDictionary(own => own.Demand.Commodity, Deliveries))
            .WithOutlets(sector.Outlets, outlet => Array.ConvertAll(model.Columns.Read(outlet, values), Tidy));

        IReadOnlyList<double> Amounts(Decision decision, string commodity) =>
            Array.ConvertAll(model.Columns.Read(decision, commodity, values), Tidy);

        IReadOnlyList<double> Deliveries(DemandColumns own) => Enumerable.Range(0, model.Periods)
            .Select(t => Tidy(own.Demand.Due(t) - own.Undelivered(t).Sum(term => term.Factor * Tidy(values[term.Column])))).ToArray();
    }

    private static double Tidy(double amount) => amount < Crumb ? 0 : amount;
}
