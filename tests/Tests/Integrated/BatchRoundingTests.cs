using PvcPlan.Agents.Polymerization.Batches;
using PvcPlan.Agents.Subproblems;
using PvcPlan.Agents.Utility;
using PvcPlan.Protocol;
using PvcPlan.Tests.Monolithic;

namespace PvcPlan.Tests.Integrated;

public sealed class BatchRoundingTests
{
    // Of 25 t, two batches would miss 5 t at 1,000 each. A third costs 10 t of VCM at 30, and a little additive.
    [Theory]
    [InlineData(0)]
    [InlineData(-1e12)]
    public void The_price_of_an_additive_in_a_period_with_no_slots_does_not_sway_the_rounding(double idlePrice)
    {
        var plant = OperationCases.Read("'count': 3, 'hours': 2", """
            { 'kind': 'polymerization',
              'grades': [{ 'name': 'A', 'demand': [0, 0, 25], 'shortagePenalty': 1000, 'stock': { 'max': 100 } }],
              'reactors': [{ 'name': 'R', 'charge': 10, 'cycleHours': 1, 'conversion': { 'A': 1 }, 'outages': [3],
                             'uses': { 'aid': 0.1 } }],
              'commodities': [{ 'name': 'vcm', 'price': 30 }, { 'name': 'aid', 'price': 5 }] }
            """);
        var brief = SectorBrief.ForEachSector(plant)[0];
        var model = new SectorModel(brief, new ReactorSubproblem(brief), new GridSubproblem(brief.Hours));
        var (values, duals) = (new double[model.Columns.Count], new double[model.Accounts.All.Length * 3]);
        new[] { 1.25, 1.25, 0 }.CopyTo(values, model.Columns.FirstBatchColumn);
        new[] { 12.5, 25, 0 }.CopyTo(values, model.Columns.Column(Decision.Stock, "A", 0));
        new[] { 30.5, 30.5, 30.5 }.CopyTo(duals, model.Accounts.Balance("A"));
        new[] { 30.0, 30, 30 }.CopyTo(duals, model.Accounts.Balance("vcm"));
        new[] { 5, 5, idlePrice }.CopyTo(duals, model.Accounts.Balance("aid"));

        var batches = model.Reactors.Round(model.Accounts, model.Columns, new(values, duals, Caution: 0.03), default);

        Assert.Equal(3, batches.Single().Sum());
    }
}
