using PvcPlan.Coordinator;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Integrated;

public sealed class StandingTests
{
    private readonly Standing _standing = new(TaskFor(Case("steady-grid"), gap: 0.01), PlanMethod.Integrated);

    [Fact]
    public void A_dearer_plan_and_a_lower_bound_change_nothing()
    {
        _standing.Offer(Costing(100));
        _standing.Prove(90);
        _standing.Offer(Costing(101));
        _standing.Prove(80);

        Assert.Equal((100, 90, false), (_standing.Best?.Cost, _standing.Bound, _standing.IsGapReached));
    }

    [Fact]
    public void A_bound_that_a_valid_plan_undercuts_is_withdrawn_and_proves_no_gap()
    {
        _standing.Prove(90);
        _standing.Prove(105);
        _standing.Offer(Costing(100));

        Assert.Equal((90, false), (_standing.Bound, _standing.IsGapReached));
    }

    [Fact]
    public void A_proof_that_no_plan_exists_outlives_the_time_limit()
    {
        var nodes = new Dictionary<string, string>();
        Assert.Throws<PlanNotFoundException>(() => _standing.Finish(PlanStatus.TimeLimit, nodes));

        _standing.IsRefuted = true;

        Assert.Throws<NoPlanExistsException>(() => _standing.Finish(PlanStatus.TimeLimit, nodes));
    }

    private static Plan Costing(double cost) =>
        new(PlanMethod.Integrated, PlanStatus.Stalled, new([], new Dictionary<string, SectorDecisions>()), new(cost, 0, 0, 0, 0, 0, 0));
}
