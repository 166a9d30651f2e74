using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.PlantFiles;

/// <summary>Ramps, points, overhauls and rhythms in a plant file. Its periods have 10, 10 and 20 hours.</summary>
public sealed class OperationFieldTests
{
    private const string Chp = $"{Utility}/chpUnits/0", Crews = "/sectors/2/overhaulsAtOnce";
    private const string Second = "/sectors/2/furnaces/1", AddSecond = $"{Second}={{'name':'F2','minRate':1,'maxRate':4,'kwhPerTonne':1}}";
    private const string Dated = "/periods/start='2027-01-04'";

    [Theory]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[[0.5,9],[2,9],[1,9]]}}", "cells[E1].kwhPerTonne", "point 3 has 1 after 2")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[[0.5,9],[0.5,8],[2,9]]}}", "cells[E1].kwhPerTonne", "must rise in rate")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[[1,9],[2,9]]}}", "cells[E1].kwhPerTonne", "range of 0.5 to 2, but run from 1 to 2")]
    [InlineData($"{Chp}/coalGramsPerKwh={{'points':[[4,9],[9,9]]}}", "chpUnits[G1].coalGramsPerKwh", "must span the unit's range")]
    [InlineData($"{Boiler}/maxRate=[1,1,2]; {Boiler}/uses/water={{'points':[[0,1],[1,1]]}}", "units[S1].uses.water", "range of 0 to 2")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[[0.5,9],[2,0]]}}", "cells[E1].kwhPerTonne", "positive, but is 0 at a rate of 2")]
    [InlineData($"{Boiler}/uses/water={{'points':[[0,1],[0.5,1],[1,-1]]}}", "units[S1].uses.water", "must stay positive (a use) or")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[]}}", "cells[E1].kwhPerTonne.points", "has 0 points")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[0.5,9]}}", "cells[E1].kwhPerTonne.points", "point 1: must be [rate, use per unit]")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[[-1,9],[2,9]]}}", "cells[E1].kwhPerTonne.points", "point 1: the rate must not be")]
    [InlineData($"{Cell}/kwhPerTonne={{'point':[[0.5,9],[2,9]]}}", "cells[E1].kwhPerTonne.point", "did you mean \"points\"?")]
    [InlineData($"{Cell}/kwhPerTonne=[[0.5,9],[2,9]]", "cells[E1].kwhPerTonne", "write points as { \"points\": [")]
    [InlineData($"{Cell}/startRate=0.4", "cells[E1].startRate", "startRate 0.4 is below minRate 0.5, so the unit could not start")]
    [InlineData($"{Chp}/stopRate=3", "chpUnits[G1].stopRate", "stopRate 3 is below minMw 4, so the unit could not stop")]
    [InlineData($"{Cell}/minRate=[0.5,1,1]; {Cell}/startRate=0.5", "cells[E1].startRate", "minRate 1 in period 2 (and 1 more)")]
    [InlineData($"{Boiler}/rampUp=-1", "units[S1].rampUp", "must not be negative")]
    [InlineData($"{Furnace}/initialRate=2", "furnaces[F1].initialRate", "needs initiallyOn to be true")]
    [InlineData($"{Cell}/initialRate=1", "cells[E1].initialRate", "needs initiallyOn to be true")]
    [InlineData($"{Furnace}/overhaul={{'hours':41}}", "furnaces[F1].overhaul", "fits in no window: from period 1 to period 3 there are")]
    [InlineData($"{Furnace}/overhaul={{'hours':11,'from':2,'to':2}}", "furnaces[F1].overhaul", "there are only 10 h")]
    [InlineData($"{Cell}/overhaul={{'hours':21}}", "cells[E1].overhaul", "because of its mustRun or its minimum up time")]
    [InlineData(
        $"{Chp}/initiallyOn=true; {Chp}/hoursInState=0; {Chp}/minUpHours=11; {Chp}/overhaul={{'hours':1,'to':2}}",
        "chpUnits[G1].overhaul",
        "never free for so long")]
    [InlineData(
        $"{Dated}; {Furnace}/overhaul={{'hours':1,'from':'2027-01-04T11:00','to':'2027-01-04T23:00'}}",
        "furnaces[F1].overhaul",
        "no whole period of the horizon")]
    [InlineData($"{Furnace}/overhaul={{'hours':5,'from':3,'to':2}}", "furnaces[F1].overhaul", "to 2 must lie after from, which is 3")]
    [InlineData($"{Furnace}/overhaul={{'hours':5,'to':7}}", "furnaces[F1].overhaul.to", "there is no period 7")]
    [InlineData($"{Furnace}/overhaul={{'hours':5,'from':'2027-01-04'}}", "furnaces[F1].overhaul.from", "this needs a calendar")]
    [InlineData($"{Furnace}/overhaul={{'hours':0}}", "furnaces[F1].overhaul.hours", "must be positive")]
    [InlineData($"{Furnace}/overhaul={{}}", "furnaces[F1].overhaul.hours", "missing")]
    [InlineData(
        $"{AddSecond}; {Furnace}/overhaul={{'hours':30}}; {Second}/overhaul={{'hours':30}}; {Crews}=1",
        "sectors[carbide-furnace].overhaulsAtOnce",
        "the overhauls of F1, F2: these take at least 4 periods in all, but 1 at once gives 3")]
    [InlineData(
        $"{AddSecond}; {Furnace}/overhaul={{'hours':30}}; {Second}/overhaul={{'hours':20}}; {Crews}=1",
        "sectors[carbide-furnace].overhaulsAtOnce",
        "the overhauls of F1, F2: in no order")]
    [InlineData($"{Furnace}/overhaul={{'hours':1}}; {Crews}=0", "overhaulsAtOnce", "the crews cannot do the overhauls of F1")]
    [InlineData($"{Crews}=1.5", "overhaulsAtOnce", "must be a whole number")]
    [InlineData($"{Autoclave}/inProgress='A'", "reactors[R1].inProgress", "needs a rhythm; give firstStartHour")]
    [InlineData($"{Autoclave}/inProgress='B'; /sectors/0/staggered=true", "reactors[R1].inProgress", "has no conversion for \"B\"")]
    [InlineData($"{Autoclave}/firstStartHour=-1", "reactors[R1].firstStartHour", "must not be negative")]
    [InlineData($"{Autoclave}/cycleHours=21", "reactors[R1].cycleHours", "give firstStartHour, or set staggered")]
    public void A_mistake_is_reported_once_with_its_unit_and_cause(string edits, string place, string cause)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => Plant(edits)).Problems);

        Assert.EndsWith(place, problem.Place);
        Assert.Contains(cause, problem.Cause);
    }

    [Fact]
    public async Task The_command_lists_them_all_and_ends_with_exit_code_2()
    {
        using var folder = new TemporaryFolder();
        var edits = $"{Cell}/kwhPerTonne={{'points':[[2,9],[0.5,9]]}}; {Chp}/startRate=1; {Furnace}/overhaul={{'hours':41}}; "
            + $"{Boiler}/overhaul={{'hours':1}}; /sectors/4/overhaulsAtOnce=0";
        folder.Write("plant.json", Edited(PlantPath, edits).ToJsonString());

        var outcome = (await CommandProcess.RunAsync(folder.Path, "plan", "plant.json")).Expect(2);

        Assert.Matches("^(error: plant.json: .*\n){4}$", outcome.Error);
        Assert.All(["E1", "G1", "F1", "S1"], unit => Assert.Contains(unit, outcome.Error, StringComparison.Ordinal));
    }

    // At a rate of 1.5 the hourly use is halfway from 2,000 to 3,000 kWh. A use per tonne that were straight would give 2,625.
    [Theory]
    [InlineData(0.5, 750)]
    [InlineData(1, 2000)]
    [InlineData(1.5, 2500)]
    [InlineData(2, 3000)]
    public void The_hourly_use_is_straight_between_points_and_idle_power_comes_on_top(double rate, double kwh)
    {
        var cell = Plant($"{Cell}/kwhPerTonne={{'points':[[0.5,1500],[1,2000],[2,1500]]}}").Sectors[1].Units[0];

        Assert.Equal(-(kwh + 100) / 1000, cell.Flows.Single(flow => flow.Commodity == "electricity").At(rate), 1e-12);
    }

    [Fact]
    public void Points_and_a_polynomial_for_one_commodity_add_up()
    {
        var cell = Plant($"{Cell}/uses={{'electricity':{{'points':[[0,0],[1,1],[2,3]]}}}}").Sectors[1].Units[0];

        Assert.Equal(-(2.5 * 1.5 + 0.1 + 3.5), cell.Flows.Single(flow => flow.Commodity == "electricity").At(1.5), 1e-12);
    }

    [Theory]
    [InlineData("{'hours':5}", 0, 2)]
    [InlineData("{'hours':5,'from':2,'to':2}", 1, 1)]
    [InlineData("{'hours':5,'from':'2027-01-04T01:00'}", 1, 2)]
    [InlineData("{'hours':5,'to':'2027-01-04'}", 0, 1)]
    public void An_overhauls_window_holds_the_whole_periods_between_its_ends(string overhaul, int first, int last) =>
        Assert.Equal(new(5, first, last), Plant($"{Dated}; {Furnace}/overhaul={overhaul}").Sectors[2].Units[0].Overhaul);

    [Theory]
    [InlineData("firstStartHour=0", new double[] { 2, 2, 4 }, "")]
    [InlineData("firstStartHour=2", new double[] { 1, 1, 3 }, "1-2 2-3")]
    [InlineData("firstStartHour=12", new double[] { 0, 1, 3 }, "2-3")]
    [InlineData("firstStartHour=36", new double[] { 0, 0, 0 }, "")]
    [InlineData($"firstStartHour=2; {Autoclave}/hoursOut=[0,0,6]", new double[] { 1, 1, 1 }, "1-2")]
    [InlineData($"firstStartHour=2; {Autoclave}/outages=[2]", new double[] { 1, 0, 3 }, "")]
    [InlineData($"firstStartHour=1; {Autoclave}/cycleHours=25", new double[] { 0, 0, 0 }, "1-3")]
    [InlineData($"firstStartHour=1; {Autoclave}/cycleHours=25; {Autoclave}/hoursOut=[0,1,0]", new double[] { 0, 0, 0 }, "")]
    public void A_rhythm_gives_slots_within_periods_and_across_them(string edits, double[] within, string crossings)
    {
        var reactor = Plant($"{Autoclave}/{edits}").Sectors[0].Reactors[0];

        Assert.Equal(within, Enumerable.Range(0, 3).Select(t => reactor.Slots[t]));
        Assert.Equal(crossings, string.Join(' ', reactor.Crossings.Select(slot => $"{slot.First + 1}-{slot.Last + 1}")));
    }

    [Theory]
    [InlineData("", 5)]
    [InlineData("/sectors/0/reactors/1/firstStartHour=1", 1)]
    public void Staggering_spreads_the_reactors_that_state_no_hour(string edits, double second) =>
        Assert.Equal(
            [0, second], Plant($"/sectors/0/staggered=true; {edits}").Sectors[0].Reactors.Select(own => own.Rhythm!.FirstStartHour));

    [Theory]
    [InlineData(0, new double[] { 8, 0, 0 })]
    [InlineData(10, new double[] { 8, 0, 0 })]
    [InlineData(10.5, new double[] { 0, 8, 0 })]
    [InlineData(41, new double[] { 0, 0, 0 })]
    public void A_batch_in_progress_yields_in_the_period_in_which_it_ends(double hour, double[] tonnes)
    {
        var uses = Plant($"{Autoclave}/firstStartHour={hour}; {Autoclave}/inProgress='A'").Sectors[0].FixedUses;

        Assert.Equal(tonnes, Enumerable.Range(0, 3).Select(t => uses.Where(use => use.Commodity == "A").Sum(use => 0 - use.Amount[t])));
    }

    [Theory]
    [InlineData($"{Cell}/rampUp=0; {Cell}/rampDown=0; {Cell}/startRate=0.5; {Cell}/stopRate=99")]
    [InlineData($"{Cell}/initiallyOn=true; {Cell}/initialRate=3")]
    [InlineData($"{Cell}/minRate=2; {Cell}/kwhPerTonne={{'points':[[2,3000]]}}")]
    [InlineData($"{Cell}/kwhPerTonne={{'points':[[0,0],[9,3000]]}}")]
    [InlineData($"{Boiler}/uses/ash={{'points':[[0,0],[1,-0.1]]}}")]
    [InlineData($"{AddSecond}; {Furnace}/overhaul={{'hours':20}}; {Second}/overhaul={{'hours':20}}; {Crews}=1")]
    [InlineData($"{Crews}=0")]
    public void An_unusual_plant_that_the_format_allows_is_read(string edits) => Assert.Equal(3, Plant(edits).Periods);

    [Fact]
    public void Any_value_in_any_of_these_fields_gives_a_plant_or_an_input_error()
    {
        const string All = $"{Furnace}/overhaul={{'hours':5,'from':1,'to':3}}; {Crews}=1; {Cell}/initiallyOn=true; "
            + $"{Cell}/kwhPerTonne={{'points':[[0.5,9],[1,8],[2,9]]}}; {Autoclave}/firstStartHour=2; {Autoclave}/inProgress='A'";
        string[] places =
        [
            $"{Cell}/rampUp", $"{Cell}/rampDown", $"{Cell}/startRate", $"{Cell}/stopRate", $"{Cell}/initialRate", $"{Cell}/minRate",
            $"{Cell}/maxRate", $"{Cell}/kwhPerTonne/points", $"{Cell}/kwhPerTonne/points/1", $"{Cell}/kwhPerTonne/points/1/0",
            $"{Cell}/kwhPerTonne/points/1/1", $"{Furnace}/overhaul", $"{Furnace}/overhaul/hours", $"{Furnace}/overhaul/from",
            $"{Furnace}/overhaul/to", $"{Furnace}/minUpHours", $"{Furnace}/mustRun", Crews, "/sectors/0/staggered",
            $"{Autoclave}/firstStartHour", $"{Autoclave}/inProgress", $"{Autoclave}/cycleHours", $"{Autoclave}/charge",
            $"{Autoclave}/conversion", $"{Autoclave}/hoursOut", "/periods", "/periods/count", "/periods/hours", "/periods/hoursBefore",
        ];
        string[] values = ["", "null", "true", "'x'", "''", "0", "-1", "0.5", "1e-300", "1e-9", "1e12", "[]", "[0]", "[[]]", "{}", "[{}]"];

        Assert.All(places.SelectMany(place => values.Select(value => $"{place}={value}")), edit =>
        {
            var failure = Record.Exception(() => Plant($"{All}; {edit}"));
            Assert.True(failure is null or InputException, $"{failure}");
            Assert.DoesNotContain("NaN", failure?.Message ?? "", StringComparison.Ordinal);
        });
    }
}
