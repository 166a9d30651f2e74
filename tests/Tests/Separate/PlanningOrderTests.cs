using PvcPlan.Coordinator.Separate;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Separate;

public sealed class PlanningOrderTests
{
    [Fact]
    public void Customers_plan_before_suppliers_whatever_the_order_of_the_file()
    {
        var plant = MethodFixture.Read(File.ReadAllText(Repository.PathOf("examples", "new-areas.json")));

        var order = PlanningOrder.Of([.. plant.Sectors.Reverse(), new("synthesis", "") { Conversions = [plant.Synthesis] }])
            .Select(department => Assert.Single(department).Name).ToList();

        string[][] chains =
        [
            ["polymerization", "synthesis", "electrolysis", "utility"],
            ["synthesis", "carbide-furnace", "lime-kilns", "utility"],
            ["liquefaction", "electrolysis"],
        ];
        Assert.All(chains, chain => Assert.Equal(chain, order.Intersect(chain)));
    }

    [Fact]
    public void Sectors_that_produce_the_same_are_one_department() =>
        Assert.Equal("user, a+b", Order(Making("a", "steam"), Making("user", "goods", ("steam", -1)), Making("b", "steam")));

    [Fact]
    public void A_by_product_is_made_before_it_is_used() =>
        Assert.Equal("cells, boiler", Order(Making("boiler", "steam", ("hydrogen", -1)), Making("cells", "chlorine", ("hydrogen", 1))));

    [Fact]
    public void A_loop_is_broken_at_a_by_product() =>
        Assert.Equal("dryer, chp", Order(Making("chp", "power", ("heat", 1)), Making("dryer", "powder", ("heat", -1), ("power", -1))));

    [Fact]
    public void A_loop_of_products_is_one_department() => Assert.Equal(
        "user, chp+mine",
        Order(Making("chp", "power", ("coal", -1)), Making("mine", "coal", ("power", -1)), Making("user", "goods", ("power", -1))));

    private static Sector Making(string name, string product, params (string Commodity, double PerTonne)[] flows) => new(name, "area")
    {
        Units = [new("U", product, 0, 1, [new(product, new(0, 1)), .. flows.Select(f => new UnitFlow(f.Commodity, new(0, f.PerTonne)))])],
    };

    private static string Order(params Sector[] sectors) =>
        string.Join(", ", PlanningOrder.Of(sectors).Select(department => string.Join('+', department.Select(sector => sector.Name))));
}
