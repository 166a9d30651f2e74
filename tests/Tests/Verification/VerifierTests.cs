using PvcPlan.Verification;
using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.Verification;

public sealed class VerifierTests
{
    [Fact]
    public void Each_cost_line_is_as_worked_out_on_paper()
    {
        var verdict = Verify();

        Assert.Empty(verdict.Faults);
        Assert.Equal(45 * 10 + 10 * 100 + 20 * 200 + 40 * 1, verdict.Costs.Materials, 6);
        Assert.Equal((91 + 100 + 80) * 0.5 * 100, verdict.Costs.Coal, 6);
        Assert.Equal(51 * 200, verdict.Costs.Grid, 6);
        Assert.Equal((5.1 + 5.1) * 10, verdict.Costs.GridChange, 6);
        Assert.Equal(20 * 1 + 8 * 2, verdict.Costs.Inventory, 6);
        Assert.Equal(30 + 70, verdict.Costs.Switching, 6);
        Assert.Equal(4 * 100, verdict.Costs.Shortage, 6);
    }

    [Theory]
    [InlineData($"{Cell}/minRate=0.6", "unit E1 in electrolysis, period 3: the rate 0.5 is below the minimum of 0.6")]
    [InlineData($"{Furnace}/maxRate=[4,3,4]", "unit F1 in carbide-furnace, period 2: the rate 4 is above the maximum of 3")]
    [InlineData($"{Cell}/outages=[1]", "unit E1 in electrolysis, period 1: is on during an outage")]
    [InlineData($"{Furnace}/outages=; {Furnace}/mustRun=[3]", "unit F1 in carbide-furnace, period 3: is off, but must run")]
    [InlineData(
        $"{Furnace}/minUpHours=21", "unit F1 in carbide-furnace, period 3: stops after only 20 h on, but its minimum up time is 21 h")]
    [InlineData(
        $"{Furnace}/hoursInState=9", "unit F1 in carbide-furnace, period 1: starts after only 9 h off, but its minimum down time is 10 h")]
    [InlineData($"{Autoclave}/outages=[3]", "reactor R1 in polymerization, period 3: has 2 batches, but time for 0")]
    [InlineData($"{Grade}/stock/finalMin=9", "stock of A in polymerization, period 3: 8 is below the minimum of 9")]
    [InlineData("/sectors/2/carbideStock/max=19", "stock of carbide in carbide-furnace, period 2: 20 is above the maximum of 19")]
    [InlineData($"{Grade}/demand=[15,20,8]", "delivery of A in polymerization, period 1: 16 is above the maximum of 15")]
    [InlineData($"{Utility}/grid/maxMw=5", "purchase of electricity in utility, period 2: 51 is above the maximum of 50")]
    [InlineData(
        "/sectors/1/materials/0/maxPurchase=[15,15,14]", "purchase of salt in electrolysis, period 3: 15 is above the maximum of 14")]
    [InlineData($"{Utility}/baseLoadMw=[2,1,1]", "balance of electricity, period 1: 10 more is used than is supplied")]
    [InlineData($"{Grade}/stock/initial=3", "balance of A, period 1: 3 more is supplied than is used or stored")]
    public void A_tighter_plant_makes_the_plan_break_exactly_that_rule(string plantEdits, string fault) =>
        Assert.Equal(fault, Assert.Single(Verify(plantEdits).Faults).ToString());

    [Theory]
    [InlineData("/sectors/carbide-furnace/units/F1/rate/2=1", "unit F1 in carbide-furnace, period 3: is off, but has a rate of 1")]
    [InlineData("/sectors/polymerization/batches/R1/A/0=3", "reactor R1 in polymerization, period 1: has 3 batches, but time for 2")]
    [InlineData("/sectors/polymerization/batches/R1/A/0=-1", "period 1: has -1 batches of A, which is below 0")]
    [InlineData("/sectors/polymerization/batches/R2/A=[1,0,0]", "period 1: has 1 batches of A, a grade that it cannot make")]
    [InlineData("/synthesis/1=-1", "synthesis, period 2: -1 is below the minimum of 0")]
    [InlineData("/synthesis/1=21", "balance of hcl, period 2: 0.6 more is used than is supplied")]
    [InlineData("/sectors/electrolysis/conversions/hcl/0=-1", "conversion to hcl in electrolysis, period 1: -1 is below")]
    [InlineData("/sectors/utility/purchases/electricity/2=-1", "purchase of electricity in utility, period 3: -1 is below")]
    [InlineData("/sectors/utility/purchases/electricity/2=38", "period 3: 81 is left over, but only the 80 that units made may be")]
    [InlineData("/sectors/polymerization/stocks/A=", "stock of A in polymerization, period 3: 0 is below the minimum of 8")]
    public void An_edit_of_the_plan_is_caught(string planEdits, string fault) =>
        Assert.Contains(Verify(planEdits: planEdits).Faults, found => found.ToString().Contains(fault, StringComparison.Ordinal));

    [Fact]
    public void A_by_product_may_be_left_over_only_where_it_is_marked_as_surplus() =>
        Assert.Equal(
            [1, 2, 3],
            Verify("/sectors/4/commodities/2=").Faults.Where(fault => fault.Subject == "balance of ash").Select(fault => fault.Period));

    [Theory]
    [InlineData("15.00002", true)]
    [InlineData("15.00004", false)]
    public void A_balance_holds_to_a_millionth_of_its_turnover(string salt, bool holds) =>
        Assert.Equal(holds, Verify(planEdits: $"/sectors/electrolysis/purchases/salt/0={salt}").IsValid);

    [Fact]
    public void Without_an_initial_state_the_first_period_is_free() =>
        Assert.Equal(70, Verify($"{Furnace}/initiallyOn=; {Furnace}/hoursInState=0").Costs.Switching);

    [Fact]
    public void The_end_of_the_horizon_may_cut_a_rest_short() =>
        Assert.True(Verify($"{Furnace}/minDownHours=500; {Furnace}/hoursInState=500").IsValid);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_number_that_is_not_finite_is_never_valid(double amount) =>
        Assert.Contains(
            Verifier.Verify(Plant(), Plan().Decisions with { Synthesis = [20, amount, 20] }).Faults,
            fault => fault is { Subject: "synthesis", Period: 2 });

    [Fact]
    public void Decisions_for_another_horizon_are_faulted_and_not_costed() =>
        Assert.Equal(
            "synthesis: has 2 values, but the plant has 3 periods",
            Assert.Single(Verifier.Verify(Plant(), Plan().Decisions with { Synthesis = [20, 20] }).Faults).ToString());

    [Theory]
    [InlineData(2, Decision.On, "F1", 1)]
    [InlineData(2, Decision.Rate, "F1", 4)]
    [InlineData(2, Decision.Stock, "carbide", 20)]
    [InlineData(2, Decision.Purchase, "coke", 20)]
    [InlineData(2, Decision.Conversion, "c2h2", 8)]
    [InlineData(0, Decision.Delivery, "A", 16)]
    public void A_sectors_own_rule_is_checked_on_each_kind_of_decision(int sector, Decision decision, string name, double inSecondPeriod)
    {
        Assert.Empty(FaultsWithin(2 * inSecondPeriod, 2 * inSecondPeriod));
        Assert.Equal(2, Assert.Single(FaultsWithin(double.NegativeInfinity, 2 * inSecondPeriod - 0.01)).Period);
        Assert.StartsWith("rule \"own\"", Assert.Single(FaultsWithin(2 * inSecondPeriod + 0.01, double.PositiveInfinity)).Subject);

        IReadOnlyList<Fault> FaultsWithin(double min, double max)
        {
            var plant = Plant();
            var ruled = plant.Sectors[sector] with { Rules = [new("own", [new(decision, name, 1, 2)], min, max)] };
            return Verifier.Verify(plant with { Sectors = plant.Sectors.SetItem(sector, ruled) }, Plan().Decisions).Faults;
        }
    }

    private static Verdict Verify(string plantEdits = "", string planEdits = "") =>
        Verifier.Verify(Plant(plantEdits), Plan(planEdits).Decisions);
}
