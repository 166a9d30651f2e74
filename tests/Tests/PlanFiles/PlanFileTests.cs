using System.Text;
using System.Text.Json.Nodes;
using PvcPlan.Loading;
using PvcPlan.PlanFiles;
using PvcPlan.PlantFiles;
using PvcPlan.Reports;
using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.PlanFiles;

public sealed class PlanFileTests
{
    private static readonly Costs StatedCosts = new(5490, 13550, 10200, 102, 36, 100, 400);

    [Fact]
    public void The_saved_format_1_files_still_open_and_hold()
    {
        var plant = PlantReader.Read(PlantJson.Parse(PlantPath), PlantSource.OfJson(PlantPath), SectorKinds.BuiltIn);
        var verdict = PlanFile.Read(PlanPath, plant).Verify(plant);

        Assert.Empty(verdict.Faults);
        Assert.Equal(29878, verdict.Costs.Total, 6);
    }

    [Fact]
    public void A_plan_is_written_with_every_field_of_format_1_and_zeros_for_what_is_left_out()
    {
        var sparse = Plan("/sectors/polymerization/batches/R2=; /sectors/polymerization/stocks/vcm=").Decisions;
        var plan = new Plan(PlanMethod.Integrated, PlanStatus.TimeLimit, sparse, StatedCosts)
        {
            LowerBound = 14939,
            Prices = new Dictionary<string, IReadOnlyList<double>> { ["electricity"] = [50, 200, -0.0] },
            Run = new(2, [new(1, 1, 14939, null)], new Dictionary<string, string>()),
        };

        var written = JsonNode.Parse(Written(plan))!.AsObject();

        Assert.True(written.Remove("plant", out var name) & written.Remove("periods", out var periods));
        Assert.Equal(Plant().Name, (string?)name);
        Assert.Equal(
            Plant().Hours.Select(hours => $$"""{"hours":{{hours}}}"""), periods!.AsArray().Select(period => period!.ToJsonString()));
        Assert.All(
            ["sales", "disposal", "demandCharge"],
            line => Assert.Equal("0", written["costs"]!.AsObject().Remove(line, out var amount) ? amount!.ToJsonString() : null));
        Assert.All(
            written["sectors"]!.AsObject(),
            sector => Assert.True(sector.Value!.AsObject().Remove("sales") & sector.Value.AsObject().Remove("disposals")));
        Assert.Equal(JsonNode.Parse(File.ReadAllText(PlanPath))!.ToJsonString(), written.ToJsonString());
    }

    [Fact]
    public void Numbers_come_back_to_the_last_bit()
    {
        using var folder = new TemporaryFolder();
        double[] amounts = [0.1 + 0.2, 1e-17 / 3, 1e21 / 7];
        var plan = new Plan(PlanMethod.Separate, PlanStatus.GapReached, Plan().Decisions with { Synthesis = amounts }, StatedCosts);

        var saved = PlanFile.Read(folder.Write("plan.json", Written(plan)), Plant());

        Assert.Equal(amounts, saved.Decisions.Synthesis);
        Assert.Null(saved.LowerBound);
    }

    [Theory]
    [InlineData(
        "/sectors/polymerization/batches/R1/A/1=2.25",
        "reactor R1 in polymerization, period 2: has 2.25 batches of A, but batches are whole")]
    [InlineData("/sectors/utility/units/G1/on/0=2", "unit G1 in utility, period 1: on is 2, but must be 0 or 1")]
    [InlineData("/cost=29000", "cost: the plan says 29,000.00, but its decisions cost 29,878.00")]
    [InlineData("/costs/coal=", "costs.coal: the plan says 0.00, but its decisions cost 13,550.00")]
    [InlineData("/lowerBound=29879", "lowerBound: 29,879.00 is above the plan's own cost of 29,878.00")]
    public void What_a_plan_misstates_is_a_broken_rule(string edits, string fault) =>
        Assert.Equal(fault, Assert.Single(Plan(edits).Verify(Plant()).Faults).ToString());

    [Theory]
    [InlineData("/cost=; /costs=; /lowerBound=null; /gap=; /run=; /prices=; /method=; /status=")]
    [InlineData("/sectors/utility/units/G1/on=[true,true,1.0]")]
    [InlineData("/sectors/utility/units/G1/overhaulStart=null; /sectors/polymerization/carried={'R1':[null,null,null]}")]
    [InlineData("/addedLater=1; /sectors/utility/emissions={}")]
    [InlineData("/sectors/utility/stocks/coal=[0,0,0]")]
    public void Only_the_decisions_are_needed(string edits) => Assert.Empty(Plan(edits).Verify(Plant()).Faults);

    [Theory]
    [InlineData("/format=2", "format", "newer")]
    [InlineData("/sectors=", "sectors", "missing")]
    [InlineData("/sectors/utility=", "sectors.utility", "the plan leaves it out")]
    [InlineData("/sectors/utility/units/G1=", "sectors.utility.units.G1", "the plan leaves it out")]
    [InlineData("/sectors/utility/units/G9={'on':[0,0,0],'rate':[0,0,0]}", "units.G9", "no such unit")]
    [InlineData("/sectors/polymerization/batches/R9={}", "batches.R9", "no such reactor")]
    [InlineData("/sectors/utility/purchases/coal=; /sectors/utility/purchases/Coal=[1,1,1]", "purchases.Coal", "did you mean \"coal\"?")]
    [InlineData("/sectors/utility/stocks=; /sectors/utility/stock={}", "utility.stock", "did you mean \"stocks\"?")]
    [InlineData("/sectors/utility/units/G1/rate=[1,2]", "G1.rate", "has 2 values, but the plant has 3 periods")]
    [InlineData("/sectors/utility/units/G1/rate=", "G1.rate", "missing")]
    [InlineData("/sectors/utility/units/G1/rate/1='high'", "G1.rate", "period 2: must be a finite number")]
    [InlineData("/synthesis/0=1e999", "synthesis", "period 1: must be a finite number")]
    [InlineData("/sectors/utility/units=[]", "utility.units", "must be an object")]
    [InlineData("/sectors/utility/units/G1/overhaulStart='May'", "G1.overhaulStart", "must be a finite number")]
    [InlineData("/sectors/polymerization/carried={'R9':[null,null,null]}", "carried.R9", "no such reactor")]
    [InlineData("/sectors/polymerization/carried={'R1':[null]}", "carried.R1", "has 1 values, but the plant has 3 periods")]
    [InlineData("/sectors/polymerization/carried={'R1':[null,1,null]}", "carried.R1", "period 2: must be a grade in quotes, or null")]
    [InlineData("/sectors/polymerization/carried={'R1':'A'}", "carried.R1", "must be a list with a grade, or null, for each period")]
    [InlineData("/sectors/polymerization/carried=[]", "polymerization.carried", "must be an object")]
    [InlineData("/cost='low'", "cost", "must be a finite number")]
    public void A_plan_that_cannot_be_judged_is_bad_input(string edits, string place, string cause)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => Plan(edits)).Problems);

        Assert.EndsWith("plan.json", problem.File);
        Assert.EndsWith(place, problem.Place);
        Assert.Contains(cause, problem.Cause);
    }

    [Fact]
    public void A_plan_for_another_horizon_is_one_mistake()
    {
        var plant = Plant() with { Hours = [10, 10] };

        var problem = Assert.Single(Assert.Throws<InputException>(() => PlanFile.Read(PlanPath, plant)).Problems);

        Assert.Equal("the plan has 3 periods, but the plant has 2", problem.Cause);
    }

    [Fact]
    public void A_plant_and_a_plan_in_each_others_place_are_recognised()
    {
        Assert.Contains("looks like a plant", Assert.Throws<InputException>(() => PlanFile.Read(PlantPath, Plant())).Message);
        Assert.Contains("looks like a plan,", Assert.Throws<InputException>(() => PlantFrom(PlanPath)).Message);
    }

    [Fact]
    public async Task A_workbook_in_the_place_of_a_plan_file_is_named_for_what_it_is()
    {
        using var folder = new TemporaryFolder();
        var plan = new Plan(PlanMethod.Separate, PlanStatus.GapReached, Plan().Decisions, StatedCosts);
        var (ofPlan, ofPlant) = (PlanOutputs.Write(folder.Path, Plant(), plan, OutputKinds.Xlsx).Single(), folder.PathOf("plant.xlsx"));
        PlantConversion.Convert(PlantPath, ofPlant, SectorKinds.BuiltIn, demandFile: null, _ => { });

        var verified = await Assert.ThrowsAsync<InputException>(() => PlantPlanner.VerifyAsync(Plant(), ofPlan));
        var frozen = await Assert.ThrowsAsync<InputException>(() => PlantPlanner.ReadPlanAsync(Plant(), ofPlant));

        Assert.Matches("plan.xlsx: this is a plan's workbook.*give the plan.json", verified.Message);
        Assert.Matches("plant.xlsx: this is a plant's workbook.*give a plan.json", frozen.Message);
    }

    private static string Written(Plan plan)
    {
        using var stream = new MemoryStream();
        PlanFile.Write(stream, Plant(), plan);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
