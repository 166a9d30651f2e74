using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.PlantFiles;

public sealed class KindTests
{
    [Fact]
    public void Periods_are_weeks_and_synthesis_follows_the_molar_masses_unless_the_file_says_otherwise()
    {
        var plant = Plant("/periods/hours=; /synthesis=");

        Assert.Equal([168.0, 168, 168], plant.Hours.AsEnumerable());
        Assert.Equal([new("vcm", 1), new("hcl", -0.584), new ConversionFlow("c2h2", -0.416)], plant.Synthesis.Flows.AsEnumerable());
    }

    [Fact]
    public void A_cell_uses_its_curve_times_its_output_and_its_idle_power()
    {
        var flows = Plant().Sectors[1].Units[0].Flows.ToDictionary(flow => flow.Commodity, flow => flow.PerHour.At(2));

        Assert.Equal(2, flows["chlorine"]);
        Assert.Equal(-3, flows["salt"]);
        Assert.Equal(-(3000 * 2 + 100) / 1000.0, flows["electricity"], 12);
    }

    [Fact]
    public void A_unit_that_uses_some_of_its_own_product_has_one_net_flow_of_it() =>
        Assert.Equal(
            0.75,
            Assert.Single(Plant($"{Boiler}/uses/steam=0.25").Sectors[4].Units[0].Flows, flow => flow.Commodity == "steam").PerHour.At(1));

    [Theory]
    [InlineData("[10,10,20]", "6", new double[] { 1, 1, 3 })]
    [InlineData("0.3", "0.1", new double[] { 3, 3, 3 })]
    [InlineData("[4,10,20]", "6", new double[] { 0, 1, 3 })]
    public void A_reactor_has_a_slot_for_each_whole_cycle(string hours, string cycle, double[] slots) =>
        Assert.Equal(
            slots,
            Plant($"/periods/hours={hours}; /sectors/0/reactors/1=; {Autoclave}/cycleHours={cycle}").Sectors[0].Reactors[0].Slots.Values);

    [Fact]
    public void Numbers_that_a_program_put_into_the_document_are_read_like_those_of_a_file()
    {
        var document = Edited(PlantPath, "");
        document["periods"] = new JsonObject { ["count"] = 3, ["hours"] = new JsonArray(10, 10.5, 20m) };

        Assert.Equal([10, 10.5, 20], PlantReader.Read(document, new("memory"), SectorKinds.BuiltIn).Hours.AsEnumerable());
    }

    [Fact]
    public void Any_value_in_any_place_gives_a_plant_or_an_input_error()
    {
        string[] values =
        [
            "", "null", "true", "'x'", "''", "0", "-1", "0.5", "1e-300", "1e12",
            "[]", "[0]", "[1,'x',[]]", "[1e12,-1e12,1]", "{}", "[{}]",
        ];
        var edits = Pointers(Edited(PlantPath, ""), "").SelectMany(pointer => values.Select(value => $"{pointer}={value}"));

        var failures = edits.Select(edit => (Edit: edit, Failure: Record.Exception(() => Plant(edit)))).ToArray();

        Assert.All(failures, outcome => Assert.True(outcome.Failure is null or InputException, $"{outcome.Edit}: {outcome.Failure}"));
        Assert.DoesNotContain(failures, outcome => outcome.Failure?.Message.Contains("NaN", StringComparison.Ordinal) == true);
    }

    private static IEnumerable<string> Pointers(JsonNode? node, string pointer)
    {
        var children = node switch
        {
            JsonObject fields => fields.Select(field => (Step: field.Key, field.Value)),
            JsonArray list => list.Select((entry, index) => (Step: $"{index}", Value: entry)),
            _ => [],
        };
        return children.SelectMany(child => Pointers(child.Value, $"{pointer}/{child.Step}").Prepend($"{pointer}/{child.Step}"));
    }
}
