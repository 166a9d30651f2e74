using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Monolithic;

/// <summary>
/// Plants with ramps, points, overhauls and rhythms, and their optima as worked out on paper. A mill makes up to 10 t/h. Ore and VCM cost
/// 30 a tonne, and a tonne that is missed costs 100.
/// </summary>
internal static class OperationCases
{
    private const string On = "'initiallyOn': true, 'minRate': 0", FourHours = "'count': 4, 'hours': 1";

    private static readonly Dictionary<string, (double Cost, string Periods, string Sector)> Cases = new()
    {
        // The mean lengths are 3 h, so the rates are 5 and 8.
        ["a ramp counts the mean length of two periods"] = (
            42 * 30 + 18 * 100,
            "'count': 2, 'hours': [2, 4], 'hoursBefore': 4",
            Mills("[20, 40]", $"{On}, 'initialRate': 2, 'rampUp': 1")),

        // The rates are 2 + 1 × (3 - 1) / 2 = 3, and then 5.
        ["a long first period adds to the start rate"] = (
            14 * 30 + 26 * 100,
            "'count': 2, 'hours': [3, 1]",
            Mills("[30, 10]", "'initiallyOn': false, 'minRate': 0, 'startRate': 2, 'rampUp': 1")),

        // Nothing is stored, so the mill is off in period 3. The rates before are 7 and 3.
        ["a stop needs a descent"] = (
            10 * 30 + 10 * 100, "'count': 3, 'hours': 1", Mills("[10, 10, 0]", "'minRate': 2, 'stopRate': 3, 'rampDown': 4")),

        ["a unit cannot stop from its initial rate"] = (
            3 * 30,
            FourHours,
            Mills("0, 'surplus': true", "'initiallyOn': true, 'initialRate': 8, 'minRate': 2, 'stopRate': 3, 'rampDown': 5")),

        // It climbs from 2 to 3 and 4. A start would allow 10, but there is none without a period off.
        ["a unit cannot stop and start at once"] = (
            7 * 30 + 13 * 100,
            "'count': 2, 'hours': 1",
            Mills("10", $"{On}, 'initialRate': 2, 'rampUp': 1, 'mustRun': [1]")),

        // One climbs to 3, and the other stays at 10.
        ["like units each have their own ramp"] = (
            13 * 30 + 7 * 100,
            "'count': 1, 'hours': 1",
            Mills("20", $"{On}, 'initialRate': 2, 'rampUp': 1", $"{On}, 'initialRate': 10, 'rampUp': 1")),

        // The chord would use 6 t at this rate.
        ["a concave curve is not cut short by its chord"] = (
            10 * 30, "'count': 1, 'hours': 1", Mill("'price': 30", "[[0, 2], [5, 2], [10, 1.2]]")),

        // The chord would use 15 t.
        ["ore that pays is used on the curve"] = (5 * -10, "'count': 1, 'hours': 1", Mill("'price': -10", "[[0, 1], [5, 1], [10, 3]]")),

        ["overhauls share the idle periods"] = (40 * 30, FourHours, Overhauled(atOnce: 2)),

        ["one crew moves an overhaul into the busy periods"] = (20 * 30 + 20 * 100, FourHours, Overhauled(atOnce: 1)),

        // Three hours take periods 1 and 2, 2 and 3, or 3 alone. The last costs least.
        ["an overhaul takes the fewest periods that hold it"] = (
            30 * 30 + 5 * 100,
            "'count': 4, 'hours': [1, 2, 3, 1]",
            Mills("[10, 10, 5, 10]", "'minRate': 0, 'overhaul': { 'hours': 3, 'to': 3 }")),

        // R1 yields in periods 2 and 4. R2 yields in period 3, and its next batch would end after the horizon.
        ["staggered reactors yield in turn"] = (30 * 30 + 10 * 100, FourHours, Reactors("10", "'staggered': true", "")),

        ["a batch in progress costs nothing"] = (30 * 30, FourHours, Reactors("10", "'staggered': true", ", 'inProgress': 'A'")),

        // Both have the same two slots. The hour out takes the first from R2.
        ["an outage takes a crossing slot"] = (
            10 * 30 + 10 * 100,
            FourHours,
            Reactors("[0, 20, 0, 0]", "'staggered': true", ", 'firstStartHour': 0, 'hoursOut': [0, 0.1, 0, 0]")),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    public static (Plant Plant, double Cost) Named(string name) => (Read(Cases[name].Periods, Cases[name].Sector), Cases[name].Cost);

    public static Plant Read(string periods, string sector) => MethodFixture.Read(
        $"{{ 'format': 1, 'name': 'P', 'currency': 'CNY', 'periods': {{ {periods} }}, 'sectors': [{sector}] }}".Replace('\'', '"'));

    /// <summary>One mill, whose use of ore is given as points, and an order for 5 t.</summary>
    public static string Mill(string ore, string points) =>
        "{ 'kind': 'area', 'units': [{ 'name': 'M', 'product': 'goods', 'minRate': 0, 'maxRate': 10, "
        + $"'uses': {{ 'ore': {{ 'points': {points} }} }} }}], "
        + $"'commodities': [{{ 'name': 'ore', {ore} }}, {{ 'name': 'goods', 'demand': 5, 'shortagePenalty': 100 }}] }}";

    public static string Mills(string demand, params string[] rules) =>
        "{ 'kind': 'area', 'units': ["
        + string.Join(", ", rules.Select((own, n) =>
            $"{{ 'name': 'M{n + 1}', 'product': 'goods', 'maxRate': 10, 'uses': {{ 'ore': 1 }}, {own} }}"))
        + $"], 'commodities': [{{ 'name': 'ore', 'price': 30 }}, {{ 'name': 'goods', 'shortagePenalty': 100, 'demand': {demand} }}] }}";

    private static string Overhauled(int atOnce)
    {
        const string Rules = "'minRate': 0, 'overhaul': { 'hours': 2 }";
        return $"{{ 'overhaulsAtOnce': {atOnce}, {Mills("[0, 0, 20, 20]", Rules, Rules)[1..]}";
    }

    private static string Reactors(string demand, string sector, string second)
    {
        const string Reactor = "'charge': 10, 'cycleHours': 2, 'conversion': { 'A': 1 }";
        return $"{{ 'kind': 'polymerization', {sector}, 'grades': [{{ 'name': 'A', 'demand': {demand}, 'shortagePenalty': 100 }}], "
            + $"'reactors': [{{ 'name': 'R1', {Reactor} }}, {{ 'name': 'R2', {Reactor}{second} }}], "
            + "'commodities': [{ 'name': 'vcm', 'price': 30 }] }";
    }
}
