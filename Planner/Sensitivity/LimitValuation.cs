using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Sensitivity;

/// <summary>
/// Finds what more of each limit would save. The duals of a plan's own dispatch may credit one limit with what another would still
/// hold back. So each limit is raised a little, and the duals are taken there.
/// </summary>
/// <param name="plant">As the user gave it.</param>
/// <param name="plan">Its rates are the cheapest for its states and batches.</param>
/// <param name="firstFree">The periods before this one are frozen.</param>
internal sealed class LimitValuation(Plant plant, Plan plan, int firstFree)
{
    // Well above the tolerance of a plan, and well below the reach of a tangent.
    private const double Raise = 1e-4;

    // Up to here, the programmes of the whole plant take at most a few tenths of a second.
    private const int MostBalances = 3000, MostUnitPeriods = 10_000;

    private const double LeastShareOfCost = 1e-9;

    /// <summary>The plan, able to value its limits once an output asks. A plan by departments has no common margin.</summary>
    public static Plan Attached(Plant plant, Plan plan, int firstFree = 0) =>
        plan.Method == PlanMethod.Separate ? plan : plan with { Worths = new(new LimitValuation(plant, plan, firstFree).Find) };

    /// <summary>In one programme of the whole plant. Null if the solver fails.</summary>
    public LimitWorths? Together()
    {
        var model = new TangentModel(prices: null);
        var limits = new List<BindingLimit>();
        foreach (var sector in plant.Sectors)
        {
            var tangent = TangentOf(sector, model);
            AddersOf(sector).ForEach(add => add(tangent));
            foreach (var demand in sector.Demands)
            {
                AmountTangents.AddDemand(tangent, demand);
            }

            foreach (var step in sector.Conversions)
            {
                AmountTangents.AddConversion(model, step, tangent.AmountsOf(tangent.Decided.Conversions, step.Product))
                    .CopyTo(tangent.ColumnsOf(Decision.Conversion, step.Product), 0);
            }

            if (sector.Reactors.Length > 0)
            {
                new ReactorTangent(tangent, sector.Reactors).Add();
            }

            tangent.AddRules();
            limits.AddRange(tangent.Limits);
        }

        AmountTangents.AddConversion(model, plant.Synthesis, plan.Decisions.Synthesis);
        var ledger = Verifier.Book(plant, plan.Decisions);
        foreach (var commodity in plant.Sectors.SelectMany(sector => sector.Surplus).Distinct())
        {
            AmountTangents.AddSurplus(model, commodity, ledger.BalanceOf(commodity), plant.Periods);
        }

        var known = new Dictionary<LimitKey, LimitWorth>();
        return TryValue(model, limits, known) ? new(known, AreFromPrices: false) : null;
    }

    /// <summary>Each block by itself, at the plan's prices. Null without them, or if the solver fails.</summary>
    public LimitWorths? AtPrices()
    {
        if (plan.AccountPrices is not { } prices)
        {
            return null;
        }

        // Rules tie blocks together, and have no prices here.
        var known = new Dictionary<LimitKey, LimitWorth>();
        foreach (var sector in plant.Sectors.Where(sector => sector.Rules.IsEmpty))
        {
            foreach (var add in AddersOf(sector))
            {
                var tangent = TangentOf(sector, new(prices));
                add(tangent);
                if (!TryValue(tangent.Model, tangent.Limits.FindAll(limit => !limit.Binds || !IsGrade(limit.Key.Item)), known))
                {
                    return null;
                }
            }
        }

        return new(known, AreFromPrices: true);
    }

    // The blocks that have limits to value.
    private static List<Action<SectorTangent>> AddersOf(Sector sector) =>
    [
        .. sector.Units.GroupBy(unit => unit.Product).Select(Action<SectorTangent> (units) => own => FleetTangent.AddTo(own, units)),
        .. sector.Purchases.Select(Action<SectorTangent> (purchase) => own => PurchaseTangent.AddTo(own, purchase)),
        .. sector.Outlets.Select(Action<SectorTangent> (outlet) => own => AmountTangents.AddOutlet(own, outlet)),
        .. sector.Stocks.Select(Action<SectorTangent> (stock) => own => AmountTangents.AddStock(own, stock)),
    ];

    private LimitWorths? Find()
    {
        var units = plant.Sectors.Sum(sector => (long)sector.Units.Length);
        var isSmall = (long)plant.Commodities().Count() * plant.Periods <= MostBalances && units * plant.Periods <= MostUnitPeriods;
        return isSmall ? Together() : AtPrices();
    }

    // With its batches fixed, a grade's price can be anything from nothing to its shortage penalty.
    private bool IsGrade(string commodity) =>
        plant.Sectors.SelectMany(sector => sector.Reactors).Any(reactor => reactor.Yields.Any(yield => yield.Grade == commodity));

    private SectorTangent TangentOf(Sector sector, TangentModel model) =>
        new(model, plant, sector, plan.Decisions.Sectors[sector.Name], firstFree);

    private bool TryValue(TangentModel model, List<BindingLimit> limits, Dictionary<LimitKey, LimitWorth> known)
    {
        limits.ForEach(limit => known[limit.Key] = LimitWorth.Nothing);
        LinearProgram? program = null;
        Basis? basis = null;
        foreach (var limit in limits.Where(limit => limit.Binds))
        {
            program ??= model.Build();
            double[] duals = [];
            if (program.RowCount() > 0)
            {
                // Presolving the whole plant takes longer than it saves.
                var raised = program with { Upper = limit.Raised(program.Upper, Raise) };
                var solution = Solver.Solve(new(raised) { Basis = basis, Strict = !model.IsPriced }, CancellationToken.None);
                if (solution is not { Status: SolveStatus.Optimal, Duals: { } found })
                {
                    return false;
                }

                duals = found;
                basis = solution.Basis;
            }

            known[limit.Key] = limit.WorthAt(Duality.ReducedCosts(program, duals), LeastShareOfCost * plan.Costs.Size);
        }

        return true;
    }
}
