using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Rolling;

/// <summary>Bellman's principle, on random plants with minimum times, stores, batches, outages, sales, backlog and bills.</summary>
public sealed class RollPropertyTests(PlannerFixture fixture) : RollSpec(fixture)
{
    private const double Gap = 1e-6;

    public static TheoryData<int> Seeds => MethodPropertyTests.Seeds;

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task The_rest_of_a_best_plan_is_valid_and_best_for_the_rolled_plant(int seed)
    {
        var dice = new Dice(seed, periods: 5, hours: 1);
        var path = PlantFile(Periods(dice), Sectors(dice), seed % 3 == 0 ? "seed.json" : "plant.json");
        path = seed % 3 == 0 ? Convert(path, "plant.xlsx") : path;
        var plan = await PlanAsync(path, Gap);

        foreach (var first in Enumerable.Range(0, 5))
        {
            var next = $"next-{first}.{(seed % 4 == 0 ? "xlsx" : "json")}";
            await RollAsync(path, $"{first + 1}", next: next);
            var plant = Load(Folder.PathOf(next));

            var rest = await PlantPlanner.VerifyAsync(plant, RestOfPlan(first, plant));
            var best = await Planner.PlanAsync(plant, new() { Gap = Gap });

            Assert.Empty(rest.Faults);
            var margin = plan.Cost - plan.LowerBound!.Value + best.Cost - best.LowerBound!.Value
                + MethodFixture.Margin(plan.Costs.Size);
            Assert.Equal(rest.Costs.Total, best.Cost, margin);
        }
    }

    private static string Periods(Dice dice) =>
        $"'start': '2027-{dice.Pick("03-27", "10-30", "01-30")}T{dice.Pick("00", "06", "20")}:00'{dice.Pick("", $", {Berlin}")}, "
            + dice.Pick(
            "'count': 5, 'hours': 8",
            "'count': 5, 'hours': [6, 6, 12, 24, 8]",
            "'steps': [{ 'every': 7, 'count': 2 }, { 'every': 'day', 'count': 3 }]",
            "'steps': [{ 'every': 12, 'count': 1 }, { 'every': 'day', 'count': 3 }, { 'every': 'week', 'count': 1 }]");

    private static string Sectors(Dice dice)
    {
        string List(double low, double high) => $"[{string.Join(", ", dice.Amounts(low, high).Values)}]";
        string Outage(string day) => $"{{ 'from': '2027-{day}T{dice.Whole(10, 14)}:00', 'to': '2027-{day}T{dice.Whole(15, 23)}:00' }}";
        string Rules() =>
            $"'startCost': {dice.Between(0, 900)}, 'stopCost': {dice.Between(0, 300)}, 'minUpHours': {dice.Pick(0, 10, 30)}, "
            + $"'minDownHours': {dice.Pick(0, 10, 30)}" + dice.Pick(
                "", ", 'initiallyOn': true, 'hoursInState': 2", ", 'initiallyOn': false, 'hoursInState': 2",
                $", 'outages': [{dice.Whole(1, 5)}]",
                $", 'outages': [{Outage("03-28")}, {Outage("10-31")}, {Outage("01-31")}]", $", 'mustRun': [{dice.Whole(1, 5)}]",
                $", 'hoursOut': {List(0, 3)}");
        string Generator(int number) =>
            $"{{ 'name': 'G{number}', 'minMw': 2, 'maxMw': {dice.Between(3, 8)}, 'coalGramsPerKwh': 400, {Rules()} }}";
        string Stock(double max) =>
            $"{{ 'max': {max}, 'initial': {dice.Between(0, 20)}, 'finalMin': {dice.Between(0, 5)}, "
                + $"'holdingCostPerWeek': {dice.Between(0, 90)} }}";
        var price = dice.Pick(
            List(20, 90),
            "{ 'bands': [{ 'value': 15, 'hours': '21-5' }, { 'value': 90, 'hours': '8-20', 'weekdays': 'Sun-Mon' }], 'otherwise': 45 }",
            "{ 'repeat': [20, 80, 50, 30, 70], 'rowHours': 6 }",
            "{ 'repeat': [20, 80, 50], 'rowHours': 7 }",
            "{ 'from': { '2027-01-01': 20, '2027-01-31T09:00': 70, '2027-03-28': 30, '2027-10-31': 80 } }");
        var demand = dice.Pick(
            List(0, 30), "{ 'repeat': [4, 9], 'rowHours': 8 }", "{ 'orders': { '2027-01-31': 30, '2027-03-28': 25, '2027-10-31': 35 } }");
        var terms = dice.Pick(
            "", $", 'sellingPrice': {List(100, 400)}, 'lateCostPerWeek': 900, 'initialBacklog': 7", ", 'initialBacklog': 7",
            $", 'sale': {{ 'price': {List(100, 400)}, 'maxTotal': 25 }}");
        var charge = dice.Pick("", "'declaredMw': 1, 'excessFactor': 2", "'peakSoFarMw': 2", "'bills': [[1, 2], [3, 5]]");
        charge = charge.Length == 0 ? "" : $", 'demandCharge': {{ 'pricePerMw': 150, {charge} }}";
        return $"{{ 'kind': 'polymerization', 'grades': [{{ 'name': 'A', 'demand': {demand}, 'shortagePenalty': 600, "
            + $"'stock': {Stock(40)}{terms} }}], "
            + $"'vcmStock': {Stock(90)}, 'reactors': [{{ 'name': 'R1', 'charge': 11, 'cycleHours': 5, 'conversion': {{ 'A': 0.9 }}, "
            + $"'outages': [{Outage("03-28")}, {dice.Whole(1, 4)}] }}] }}, "
            + $"{{ 'kind': 'area', 'units': [{{ 'name': 'W', 'product': 'vcm', 'minRate': 0.1, 'maxRate': 3, "
            + $"'uses': {{ 'electricity': 2 }}, {Rules()} }}] }}, "
            + $"{{ 'kind': 'utility', 'baseLoadMw': {List(0, 6)}, 'coal': {{ 'price': {List(60, 140)}, 'stock': {Stock(50)} }}, "
            + $"'grid': {{ 'price': {price}, 'changePenalty': {dice.Pick(0, 60)}{charge} }}, "
            + $"'chpUnits': [{Generator(1)}, {Generator(2)}] }}";
    }
}
