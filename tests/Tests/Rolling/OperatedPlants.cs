using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Rolling;

/// <summary>Random plant files with ramps, points, overhauls and rhythms. An apostrophe stands for a quotation mark.</summary>
internal static class OperatedPlants
{
    public const int Count = 6;

    public static TheoryData<int> Seeds { get; } =
        [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("PVCPLAN_SEEDS"), out var count) ? count : 2)];

    /// <summary>Each has a plan: its units can stop in time, and the grid supplies whatever they do not.</summary>
    public static (string Periods, string Sectors) Draw(int seed)
    {
        var dice = new Dice(seed, Count, hours: 1);
        var periods = dice.Pick("", "'start': '2027-03-27T20:00', 'timeZone': 'Europe/Berlin', ")
            + $"'count': {Count}, 'hours': {dice.Pick("2", "3", "[2, 2, 3, 6, 2, 4]", "[4, 2.5, 2, 2, 5, 2]")}";
        return (periods, $"{Polymerization(dice)}, {Works(dice)}, {Utility(dice)}");
    }

    private static string List(Dice dice, double low, double high) => $"[{string.Join(", ", dice.Amounts(low, high).Values)}]";

    private static string Polymerization(Dice dice)
    {
        string Grade(string name) =>
            $"{{ 'name': '{name}', 'demand': {List(dice, 0, 9)}, 'shortagePenalty': 900, "
            + $"'stock': {{ 'max': 40, 'holdingCostPerWeek': {dice.Between(0, 900)} }} }}";
        string Reactor(int number) =>
            $"{{ 'name': 'R{number}', 'charge': {dice.Pick(5, 7)}, 'cycleHours': {dice.Pick(1.5, 2, 5, 7)}, "
            + "'conversion': { 'A': 0.9, 'B': 0.8 }, 'uses': { 'electricity': 0.3 }"
            + dice.Pick("", "", ", 'firstStartHour': 1", ", 'firstStartHour': 4, 'inProgress': 'B'", ", 'inProgress': 'A'")
            + dice.Pick("", "", $", 'outages': [{dice.Whole(1, Count)}]", ", 'hoursOut': [0, 0, 0, 1, 0, 0]") + " }";
        return $"{{ 'kind': 'polymerization', 'staggered': true, 'grades': [{Grade("A")}, {Grade("B")}], "
            + $"'vcmStock': {{ 'max': 90, 'initial': 6, 'holdingCostPerWeek': 300 }}, 'reactors': [{Reactor(1)}, {Reactor(2)}] }}";
    }

    private static string Works(Dice dice) =>
        "{ 'kind': 'area', 'units': [{ 'name': 'W', 'product': 'vcm', 'minRate': 0.5, 'maxRate': 4, "
        + $"'uses': {{ 'electricity': {{ 'points': [[0.5, 3], [2, {dice.Between(1.5, 3)}], [4, 2.4]] }} }}, "
        + $"{Ramps(dice, 0.5)}{dice.Pick("", ", 'overhaul': { 'hours': 3 }")} }}] }}";

    private static string Utility(Dice dice)
    {
        string Generator(int number, string window) =>
            $"{{ 'name': 'G{number}', 'minMw': 1, 'maxMw': {dice.Pick(8, 400)}, 'coalGramsPerKwh': {dice.Whole(300, 500)}, "
            + $"{Ramps(dice, 1)}, 'overhaul': {{ 'hours': {dice.Pick(1, 2.5, 4)}{window} }} }}";
        return $"{{ 'kind': 'utility', 'baseLoadMw': {List(dice, 0, 9)}, 'coal': {{ 'price': 100 }}, 'overhaulsAtOnce': 1, "
            + $"'grid': {{ 'price': {List(dice, 10, 150)} }}, "
            + $"'chpUnits': [{Generator(1, dice.Pick("", ", 'to': 5", ", 'from': 2, 'to': 4"))}, "
            + $"{Generator(2, dice.Pick("", ", 'from': 4"))}] }}";
    }

    private static string Ramps(Dice dice, double least) =>
        $"'rampUp': {least * dice.Pick(0.3, 1, 2)}, 'rampDown': {least * dice.Pick(0.5, 1)}, 'startRate': {least * dice.Pick(1, 2)}, "
        + $"'stopRate': {least * dice.Pick(2, 4)}, 'startCost': {dice.Between(0, 90)}, 'minUpHours': {dice.Pick(0, 3)}"
        + dice.Pick("", ", 'initiallyOn': false", $", 'initiallyOn': true, 'initialRate': {3 * least}");
}
