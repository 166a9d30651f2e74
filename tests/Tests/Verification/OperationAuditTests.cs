using PvcPlan.PlanFiles;
using PvcPlan.Verification;
using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.Verification;

/// <summary>
/// The periods have 10, 10 and 20 hours. F1 starts at 2 t/h, rises to 4 and stops. E1 runs at 1, 1 and 0.5, and G1 at 9.1, 10 and 4.
/// </summary>
public sealed class OperationAuditTests
{
    private const string Chp = $"{Utility}/chpUnits/0", FromTwo = $"{Cell}/initiallyOn=true; {Cell}/initialRate=2";
    private const string Start = "/sectors/carbide-furnace/units/F1/overhaulStart", Poly = "/sectors/polymerization";

    // The slots begin at hours 2, 7, 12 and so on. With the batch in progress, 2, 2 and 3 batches end in the periods.
    private const string Rhythm = $"{Autoclave}/firstStartHour=2; {Autoclave}/inProgress='A'";
    private const string InRhythm = $"{Poly}/carried={{'R1':['A','A',null]}}; {Poly}/stocks/A/2=16";

    [Theory]
    [InlineData($"{Furnace}/rampUp=0.2; {Furnace}/startRate=1.1; {Furnace}/rampDown=0.6; {Furnace}/stopRate=1.3", "")]
    [InlineData($"{Furnace}/startRate=1; {Furnace}/stopRate=1", "")]
    [InlineData($"{Furnace}/initiallyOn=; {Furnace}/rampUp=0.2; {Furnace}/startRate=1", "")]
    [InlineData($"{Chp}/rampDown=0.4", "")]
    [InlineData($"{Cell}/initiallyOn=true; {Cell}/rampUp=0; {Cell}/startRate=0.5", "")]
    [InlineData($"{FromTwo}; {Cell}/rampDown=0.09; /periods/hoursBefore=14", "")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[[0.5,1500],[1,2000],[2,1100]]}}", "")]
    [InlineData($"{Furnace}/overhaul={{'hours':20}}; /sectors/2/overhaulsAtOnce=1", $"{Start}=3")]
    [InlineData(Rhythm, InRhythm)]
    public void A_plan_may_go_to_the_edge_of_each_rule(string plantEdits, string planEdits) => Assert.Empty(Faults(plantEdits, planEdits));

    [Theory]
    [InlineData($"{Furnace}/rampUp=0.19", "period 2: the rate rises from 2 to 4, but its ramp allows a change of 1.9")]
    [InlineData($"{Chp}/rampDown=0.39", "G1 in utility, period 3: the rate falls from 10 to 4, but its ramp allows a change of 5.85")]
    [InlineData($"{Furnace}/rampUp=0.2; {Furnace}/startRate=1", "period 1: starts at a rate of 2, but may do so only up to 1.9")]
    [InlineData($"{Furnace}/rampDown=0.6; {Furnace}/stopRate=1", "period 3: stops from a rate of 4, but may do so only up to 3.7")]
    [InlineData($"{FromTwo}; {Cell}/rampDown=0.09", "period 1: the rate falls from 2 to 1, but its ramp allows a change of 0.9")]
    [InlineData($"{FromTwo}; {Cell}/rampDown=0.1; /periods/hoursBefore=6", "but its ramp allows a change of 0.8")]
    public void A_tighter_ramp_makes_the_plan_break_exactly_that_rule(string plantEdits, string fault) =>
        Assert.EndsWith(fault, Assert.Single(Faults(plantEdits)));

    [Fact]
    public void A_stop_in_the_first_period_is_from_the_initial_rate() => Assert.Contains(
        "unit E1 in electrolysis, period 1: stops from a rate of 2, but may do so only up to 1.5",
        Faults(
            $"{FromTwo}; {Cell}/stopRate=1; {Cell}/rampDown=1; /periods/hoursBefore=2",
            "/sectors/electrolysis/units/E1={'on':[0,1,1],'rate':[0,1,0.5]}"));

    // At 1 t/h the line between the points gives 2.5 MW, where the plan has 2.
    [Fact]
    public void A_use_is_booked_on_the_line_between_two_points() => Assert.Equal(
        [
            "balance of electricity, period 1: 5 more is used than is supplied",
            "balance of electricity, period 2: 5 more is used than is supplied",
        ],
        Faults($"{Cell}/kwhPerTonne={{'points':[[0.5,1500],[2,3000]]}}"));

    [Theory]
    [InlineData("", "3", "F1 in carbide-furnace: has an overhaulStart, but the plant gives it no overhaul")]
    [InlineData("{'hours':20}", "", "F1 in carbide-furnace: needs an overhaul, but has no overhaulStart")]
    [InlineData("{'hours':10}", "2", "F1 in carbide-furnace, period 2: is on during its overhaul")]
    [InlineData("{'hours':21}", "3", "period 3: its overhaul of 21 h begins too late: only 20 h of its window are left")]
    [InlineData("{'hours':5,'to':2}", "3", "its overhaul begins in period 3, outside periods 1 to 2")]
    [InlineData("{'hours':5}", "0", "its overhaul begins in period 0, outside periods 1 to 3")]
    [InlineData("{'hours':5}", "3.25", "overhaulStart is 3.25, but must be the number of a period")]
    public void An_overhaul_is_held_to_its_window_and_its_hours(string overhaul, string start, string fault) =>
        Assert.EndsWith(fault, Assert.Single(Faults($"{Furnace}/overhaul={overhaul}", $"{Start}={start}")));

    [Theory]
    [InlineData(1, new string[0])]
    [InlineData(2, new[] { "period 3: 2 at once (F1, F2), but overhaulsAtOnce is 1" })]
    public void Overhauls_are_counted_in_each_period_that_they_take(int start, string[] faults)
    {
        var found = Faults(
            $"{Furnace}/overhaul={{'hours':20}}; /sectors/2/overhaulsAtOnce=1; "
            + "/sectors/2/furnaces/1={'name':'F2','minRate':1,'maxRate':4,'kwhPerTonne':1,'overhaul':{'hours':11}}",
            $"{Start}=3; /sectors/carbide-furnace/units/F2={{'on':[0,0,0],'rate':[0,0,0],'overhaulStart':{start}}}");

        Assert.Equal(faults, found.Select(fault => fault[fault.IndexOf("period", StringComparison.Ordinal)..]));
    }

    [Theory]
    [InlineData("", $"{Poly}/carried/R1=[null,'A',null]", "period 1: has 2 batches that are not carried into a later period")]
    [InlineData("", $"{Poly}/carried/R1=['A','A','A']", "period 3: carries a batch of A, but has no slot that begins here")]
    [InlineData("", $"{Poly}/carried/R1=['B','A',null]", "period 1: carries a batch of B, but has none among its batches")]
    [InlineData($"{Autoclave}/hoursOut=[0,0,1]", "", "period 2: carries a batch of A, but has no slot")]
    [InlineData($"{Autoclave}/inProgress=", "", "balance of A, period 1: 8 more is used than is supplied")]
    [InlineData("", $"{Poly}/stocks/A/2=8", "balance of A, period 3: 8 more is supplied than is used or stored")]
    public void A_batch_is_held_to_its_slot_and_yields_where_it_ends(string plantEdits, string planEdits, string fault) =>
        Assert.Contains(fault, string.Join('\n', Faults($"{Rhythm}; {plantEdits}", $"{InRhythm}; {planEdits}")), StringComparison.Ordinal);

    [Fact]
    public void A_carried_batch_has_its_uses_in_the_period_of_its_charge() => Assert.Equal(
        Enumerable.Range(1, 3).Select(period => $"balance of water, period {period}: 20 more is used than is supplied"),
        Faults($"{Rhythm}; {Autoclave}/uses={{'water':1}}", InRhythm));

    [Fact]
    public void Carried_batches_for_another_horizon_are_faulted_and_not_booked()
    {
        var decisions = Plan().Decisions;
        var carried = new Dictionary<string, IReadOnlyList<string?>> { ["R1"] = ["A"] };
        var sectors = decisions.Sectors.ToDictionary();
        sectors["polymerization"] = sectors["polymerization"] with { Carried = carried };

        var verdict = Verifier.Verify(Plant(Rhythm), decisions with { Sectors = sectors });

        Assert.Equal("sectors.polymerization.carried.R1", Assert.Single(verdict.Faults).Subject);
    }

    private static string[] Faults(string plantEdits, string planEdits = "")
    {
        using var folder = new TemporaryFolder();
        var plant = Plant(plantEdits);
        var path = folder.Write("plan.json", Edited(PlanPath, $"/cost=; /costs=; {planEdits}").ToJsonString());
        return [.. PlanFile.Read(path, plant).Verify(plant).Faults.Select(fault => fault.ToString())];
    }
}
