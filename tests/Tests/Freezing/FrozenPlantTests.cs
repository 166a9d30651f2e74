using PvcPlan.Freezing;
using PvcPlan.Verification;
using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.Freezing;

public sealed class FrozenPlantTests
{
    private const string SpareCell = "/sectors/1/cells/1={'name':'E2','minRate':1,'maxRate':2,'kwhPerTonne':1}";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_old_plan_is_a_start_for_the_frozen_plant_and_comes_back_whole(int through)
    {
        var frozen = Frozen(Plant(), through);

        var start = frozen.ValidStart();

        Assert.NotNull(start);
        Assert.Equal(29878, Verifier.Verify(frozen.Plant, start).Costs.Total, 6);
        Assert.Equal([2, 2, 2], frozen.WithFrozenBatches(start).Sectors["polymerization"].Batches["R1"]["A"]);
        Assert.Equal(Plant().CouplingCommodities().Order(), frozen.Plant.CouplingCommodities().Order());
    }

    [Fact]
    public void Only_the_frozen_periods_leave_no_choice()
    {
        var sectors = Frozen(Plant(SpareCell), through: 2).Plant.Sectors;

        Assert.Equal([2, 4, 1], sectors[2].Units[0].MinRate.Values);
        Assert.Equal([2, 4, 4], sectors[2].Units[0].MaxRate.Values);
        Assert.Equal([0, 1], sectors[2].Units[0].MustRun.AsEnumerable());
        Assert.Equal([0, 1], sectors[1].Units[1].Outages.AsEnumerable());
        Assert.Equal([0, 0, 4], sectors[0].Reactors[0].Slots.Values);
        Assert.Equal([20, 20, 0], sectors[0].FixedUses.Single(use => use.Commodity == "vcm").Amount.Values);
        Assert.Equal([-16, -16, 0], sectors[0].FixedUses.Single(use => use.Commodity == "A").Amount.Values);
    }

    [Fact]
    public void An_old_plan_that_no_longer_holds_later_on_is_no_start() =>
        Assert.Null(Frozen(Plant($"{Furnace}/maxRate=3"), through: 1).ValidStart());

    [Theory]
    [InlineData($"{Furnace}/maxRate=3", "unit F1 in carbide-furnace, period 2: the rate 4 is above the maximum of 3")]
    [InlineData($"{Cell}/outages=[2]", "unit E1 in electrolysis, period 2: is on during an outage")]
    [InlineData($"{Autoclave}/outages=[1]", "reactor R1 in polymerization, period 1: has 2 batches, but time for 0")]
    [InlineData(
        $"{Cell}/name='E7'; {Cell}/mustRun=", "unit E1 in electrolysis, period 1: runs in the old plan, but the plant no longer has it")]
    [InlineData($"{Autoclave}/name='R7'", "reactor R1 in polymerization, period 1: runs in the old plan")]
    [InlineData("/sectors/4=", "unit S1 in boilers, period 1: runs in the old plan")]
    [InlineData($"{SpareCell}; /sectors/1/cells/1/mustRun=[2]", "unit E2 in electrolysis, period 2: is off, but must run")]
    [InlineData($"{Furnace}/minUpHours=25", "unit F1 in carbide-furnace, period 3: has an outage, but will have run only 20 h")]
    public void A_frozen_part_that_no_longer_fits_is_named_by_unit_and_period(string edits, string cause) =>
        Assert.StartsWith(cause, Assert.Single(Assert.Throws<InputException>(() => Frozen(Plant(edits), through: 2)).Problems).Cause);

    [Theory]
    [InlineData($"{Cell}/minRate=0.6")]
    [InlineData("/sectors/0/reactors/1=")]
    [InlineData($"{Grade}/demand=1; {Utility}/grid/maxMw=0")]
    public void A_change_that_leaves_the_frozen_equipment_alone_fits(string edits) =>
        Assert.Equal([1, 1], Frozen(Plant(edits), through: 2).Plant.Sectors[1].Units[0].MaxRate.Values.Take(2));

    [Theory]
    [InlineData(0, "the plant has periods 1 to 5")]
    [InlineData(6, "the plant has periods 1 to 5")]
    [InlineData(4, "the old plan has only 3 periods")]
    public void The_horizon_may_grow_but_the_frozen_periods_must_be_in_both(int through, string cause)
    {
        var longer = Plant(
            $"/periods={{'count':5,'hours':10}}; {Grade}/demand=16; /sectors/2/materials/0/price=1; /sectors/4/commodities/1/demand=10");

        Assert.Equal([0, 0, 0, 2, 2], Frozen(longer, through: 3).Plant.Sectors[0].Reactors[0].Slots.Values);
        Assert.Contains(cause, Assert.Throws<InputException>(() => Frozen(longer, through)).Message);
    }

    [Fact]
    public void The_changes_name_what_differs_and_when()
    {
        var edited = Plan(
            "/sectors/carbide-furnace/units/F1={'on':[1,0,1],'rate':[3,0,1]}; /sectors/polymerization/batches/R1/A=[2,1,1]; " +
            "/sectors/carbide-furnace/purchases/coke=[20,10,0]; /sectors/polymerization/deliveries/A=[15,16,7]");

        Assert.Equal(
            [
                "Cost: 31,178.00 CNY, which is 1,300.00 more than the old plan's 29,878.00.",
                "Now on: F1 in period 3.",
                "Now off: F1 in period 2.",
                "Other rates: F1 in period 1.",
                "Other batches: A in periods 2-3 (total from 6 to 4).",
                "Other purchases: coke in periods 1-2.",
                "Other deliveries: A in periods 1, 3 (total from 40 to 38).",
            ],
            ChangesTo(edited.Decisions, cost: 31178));
    }

    [Fact]
    public void The_same_plan_has_no_changes() =>
        Assert.Equal(
            ["Cost: 29,878.00 CNY, as in the old plan.", "No state, rate, batch, purchase or delivery has changed."],
            ChangesTo(Plan().Decisions, cost: 29878));

    private static IReadOnlyList<string> ChangesTo(Decisions decisions, double cost) =>
        PlanChanges.Between(
            Plant(), new(Plan().Decisions, 29878),
            new(PlanMethod.Integrated, PlanStatus.GapReached, decisions, new(cost, 0, 0, 0, 0, 0, 0)));

    private static FrozenPlant Frozen(Plant plant, int through) => new(plant, FrozenFit.Require(plant, Plan().Decisions, through), through);
}
