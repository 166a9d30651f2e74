using PvcPlan.PlantFiles;
using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.PlantFiles;

public sealed class PlantMistakeTests
{
    [Theory]
    [InlineData("/format=2; /added=1", "format", "format 2 is newer than this pvcplan")]
    [InlineData("/format=0", "format", "must be 1")]
    [InlineData("/currency=", "currency", "missing")]
    [InlineData("/periods=", "periods", "missing")]
    [InlineData("/periods/count=2.5", "periods.count", "whole number")]
    [InlineData("/periods/count=0", "periods.count", "must be positive")]
    [InlineData("/periods/hours=[10,0,20]", "periods.hours", "period 2: must be positive")]
    [InlineData("/synthesis/hclPerVcm=0", "synthesis.hclPerVcm", "must be positive")]
    [InlineData("/sectors={}", "sectors", "must be a list")]
    [InlineData("/sectors/3/kind='utilty'", "sectors[utilty].kind", "did you mean \"utility\"?")]
    [InlineData("/sectors/4/kind='boilerhouse'", "sectors[boilers].kind", "--plugin")]
    [InlineData("/sectors/4/kind=", "sectors[boilers].kind", "missing")]
    [InlineData("/sectors/5={'kind':'utility'}", "sectors[utility].name", "duplicate name")]
    [InlineData("/sectors/5=7", "sectors[#6]", "must be an object")]
    [InlineData($"{Cell}/maxRate=; {Cell}/maxrate=2", "cells[E1].maxrate", "unknown field; did you mean \"maxRate\"?")]
    [InlineData($"{Cell}/statrCost=2", "cells[E1].statrCost", "did you mean \"startCost\"?")]
    [InlineData($"{Grade}/stock/mni=2", "stock.mni", "did you mean \"min\"?")]
    [InlineData($"{Cell}/colour='red'", "cells[E1].colour", "unknown field; the fields here are name, ")]
    [InlineData($"{Cell}/name=", "cells[#1].name", "missing")]
    [InlineData($"{Cell}/name=' '", "cells[#1].name", "must not be empty")]
    [InlineData($"{Cell}/maxRate='2'", "cells[E1].maxRate", "must be a number, but is the text \"2\"")]
    [InlineData($"{Cell}/maxRate=1e999", "cells[E1].maxRate", "finite")]
    [InlineData($"{Cell}/maxRate=1e30", "cells[E1].maxRate", "too large")]
    [InlineData($"{Cell}/minRate=[1,3,3]", "cells[E1].minRate", "minRate 3 is above maxRate 2 in period 2 (and 1 more)")]
    [InlineData($"{Cell}/startCost=-1", "cells[E1].startCost", "must not be negative")]
    [InlineData($"{Cell}/initiallyOn='yes'", "cells[E1].initiallyOn", "true or false")]
    [InlineData($"{Cell}/kwhPerTonne=[]", "cells[E1].kwhPerTonne", "has 0 coefficients")]
    [InlineData($"{Cell}/kwhPerTonne=0", "cells[E1].kwhPerTonne", "must be positive")]
    [InlineData($"{Cell}/kwhPerTonne=[900,-2000,1000]", "cells[E1].kwhPerTonne", "range of 0.5 to 2, but is -100 at a rate of 1")]
    [InlineData($"{Cell}/kwhPerTonne=[1,1,1e12]", "cells[E1].kwhPerTonne", "grows beyond")]
    [InlineData($"{Cell}/outages=[0]", "cells[E1].outages", "no period 0; periods are whole numbers from 1 to 3")]
    [InlineData($"{Cell}/outages=[1.5,4]", "cells[E1].outages", "no period 1.5 (and 1 more)")]
    [InlineData($"{Cell}/outages=2", "cells[E1].outages", "must be a list of periods")]
    [InlineData($"{Cell}/outages=[3]", "cells[E1].mustRun", "period 3 is also listed in outages")]
    [InlineData($"{Furnace}/mustRun=[1]; {Furnace}/hoursInState=4", "furnaces[F1].mustRun", "off for only 4 h of its minDownHours of 10")]
    [InlineData($"{Furnace}/initiallyOn=true; {Furnace}/minUpHours=31", "furnaces[F1].outages", "by period 3 has been on for only 30 h")]
    [InlineData($"{Grade}/demand=[1,2]", "grades[A].demand", "has 2 values, but the plant has 3 periods")]
    [InlineData($"{Grade}/demand=[1]", "grades[A].demand", "has 1 values")]
    [InlineData($"{Grade}/demand=[1,null,-2]", "grades[A].demand", "period 2: must be a number, but is null (and 1 more)")]
    [InlineData($"{Grade}/stock/min=21", "grades[A].stock.min", "min 21 is above max 20")]
    [InlineData($"{Grade}/stock/finalMin=21", "grades[A].stock.finalMin", "above the last period's max")]
    [InlineData($"{Grade}/stock/max=", "grades[A].stock.max", "missing")]
    [InlineData($"{Autoclave}/cycleHours=21", "reactors[R1].cycleHours", "longer than every period")]
    [InlineData($"{Autoclave}/cycleHours=1e-8", "reactors[R1].cycleHours", "more than the limit")]
    [InlineData($"{Autoclave}/conversion/A=98", "reactors[R1].conversion.A", "a share above 0 and at most 1")]
    [InlineData(
        $"{Autoclave}/conversion/a=0.9", "sectors[polymerization]", "reactor R1 names \"a\", which is not a grade; did you mean \"A\"?")]
    [InlineData("/sectors/0/reactors/1/name='R1'", "reactors[R1].name", "duplicate name")]
    [InlineData("/sectors/0/grades/2={'name':'vcm','demand':0,'shortagePenalty':0}", "grades[vcm].name", "another name")]
    [InlineData("/sectors/1/materials/0/name='electricity'", "materials[electricity].name", "not a material")]
    [InlineData($"{Utility}/grid/changePenalty=-1", "grid.changePenalty", "must not be negative")]
    [InlineData($"{Utility}/coal=", "sectors[utility]", "nothing supplies \"coal\", which unit G1 uses; add something that makes it")]
    [InlineData(
        "/sectors/2=", "sectors[polymerization]", "nothing supplies \"vcm\", which reactor R1 uses (and 1 more): making it takes c2h2")]
    [InlineData("/sectors/0/grades/2={'name':'C','demand':1,'shortagePenalty':1}", "sectors[polymerization]", "nothing supplies \"C\"")]
    [InlineData($"{Boiler}/uses/electricty=1", "sectors[boilers]", "which unit S1 uses; did you mean \"electricity\"?")]
    [InlineData($"{Boiler}/uses/water=[1,-2]", "units[S1].uses.water", "must stay positive (a use) or negative (a by-product)")]
    [InlineData($"{Boiler}/product=", "units[S1].product", "missing")]
    [InlineData("/sectors/4/commodities/2/maxPurchase=5", "commodities[ash].price", "missing")]
    [InlineData("/sectors/4/commodities/1/shortagePenalty=", "commodities[steam].shortagePenalty", "missing")]
    public void A_mistake_is_reported_once_with_its_place_and_cause(string edits, string place, string cause)
    {
        var problem = Assert.Single(ProblemsOf(edits));

        Assert.Equal("plant.json", problem.File);
        Assert.EndsWith(place, problem.Place);
        Assert.Contains(cause, problem.Cause);
    }

    [Fact]
    public void All_mistakes_come_at_once()
    {
        var problems =
            ProblemsOf($"{Grade}/demand=[1]; {Cell}/minRate=9; {Furnace}/idle=1; {Utility}/coal=; /sectors/0/reactors/1/name='R1'");

        Assert.Equal(
            [
                "sectors[carbide-furnace].furnaces[F1].idle", "sectors[electrolysis].cells[E1].minRate",
                "sectors[polymerization].grades[A].demand", "sectors[polymerization].reactors[R1].name", "sectors[utility]",
            ],
            problems.Select(problem => problem.Place).Order());
    }

    [Fact]
    public void A_place_in_another_kind_of_file_comes_from_the_nearest_known_pointer()
    {
        var cells = new Dictionary<string, string> { [$"{Grade}/demand/1"] = "cell C3", [Cell] = "row 2" };
        var document = Edited(PlantPath, $"{Grade}/demand/1=-1; {Cell}/maxRate=");

        var failure = Assert.Throws<InputException>(
            () => PlantReader.Read(document, new("plant.xlsx", cells.GetValueOrDefault), SectorKinds.BuiltIn));

        Assert.Equal(
            ["cell C3, sectors[polymerization].grades[A].demand", "row 2, sectors[electrolysis].cells[E1].maxRate"],
            failure.Problems.Select(problem => problem.Place));
    }

    [Theory]
    [InlineData(1_000_000_000, 1, "more than the limit of 20,000")]
    [InlineData(1, 20_000, "the limit is 20,000")]
    [InlineData(10_000, 5_000, "the limit on their product is 2,500,000")]
    public void A_plant_past_a_limit_is_refused(int periods, int units, string cause) =>
        Assert.Contains(cause, Assert.Single(ProblemsOf(PowerStation(periods, units))).Cause);

    [Theory]
    [InlineData(10_000, 100)]
    [InlineData(365, 5_000)]
    public void A_large_plant_within_the_limits_is_read(int periods, int units) =>
        Assert.Equal(units, Plant(PowerStation(periods, units)).Sectors[0].Units.Length);

    [Fact]
    public void Reading_stops_after_very_many_mistakes() =>
        Assert.Equal("reading stopped after 500 mistakes", ProblemsOf(PowerStation(1, 600).Replace("maxMw", "maxMW"))[^1].Cause);

    [Theory]
    [InlineData("/$schema='plant.schema.json'")]
    [InlineData("/sectors=[]")]
    [InlineData("/sectors=[{'kind':'utility'},{'kind':'area'},{'kind':'utility','name':'二厂'}]")]
    [InlineData("/sectors/0=")]
    [InlineData("/sectors/0/grades=[]; /sectors/0/reactors=[]; /sectors/1/cells=[]; /sectors/1/materials=[]")]
    [InlineData("/sectors/2=; /sectors/1=; /sectors/0/vcmStock/initial=5")]
    [InlineData("/sectors/2=; /sectors/3/commodities/3={'name':'c2h2','price':900}")]
    [InlineData($"{Utility}/grid/price=[-5,0,5]; {Grade}/demand=0")]
    [InlineData($"{Cell}/minRate=0; {Cell}/kwhPerTonne=[0,1000]")]
    [InlineData($"{Cell}/minRate=2; {Cell}/initiallyOn=null; {Cell}/hoursInState=3; {Cell}/outages=[2,1,2]")]
    [InlineData($"{Cell}/minRate=[0.5,2,0]; {Cell}/maxRate=[0.5,2,0]; {Cell}/kwhPerTonne=[900,-2000,1000]")]
    [InlineData($"{Autoclave}/cycleHours=20")]
    [InlineData($"{Boiler}/uses/steam=0.1; {Boiler}/idleUses/ash=-1; {Boiler}/uses/air=0")]
    [InlineData("/sectors/4/commodities/1/demand=")]
    public void An_unusual_plant_that_the_format_allows_is_read(string edits) => Assert.Equal(3, Plant(edits).Periods);

    private static IReadOnlyList<InputProblem> ProblemsOf(string edits) => Assert.Throws<InputException>(() => Plant(edits)).Problems;

    private static string PowerStation(int periods, int units)
    {
        var list =
            string.Join(',', Enumerable.Range(1, units).Select(unit => $"{{'name':'G{unit}','minMw':1,'maxMw':2,'coalGramsPerKwh':300}}"));
        return $"/periods={{'count':{periods}}}; /sectors=[{{'kind':'utility','coal':{{'price':1}},'chpUnits':[{list}]}}]";
    }
}
