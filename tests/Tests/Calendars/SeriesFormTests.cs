namespace PvcPlan.Tests.Calendars;

public sealed class SeriesFormTests : CalendarSpec
{
    private const string Night = "{ 'bands': [{ 'value': 100, 'hours': '22-6' }], 'otherwise': 400 }";

    [Theory]
    [InlineData("'count': 3, 'hours': 8", Night, new[] { 175.0, 400, 325 })]
    [InlineData("'start': '2027-01-04T06:00', 'count': 3, 'hours': 8", Night, new[] { 400.0, 400, 100 })]
    [InlineData(
        $"'start': '2027-03-28', 'steps': [{{ 'every': 'day', 'count': 1 }}], {Berlin}", Night, new[] { (7 * 100 + 16 * 400) / 23.0 })]
    [InlineData(
        $"'start': '2027-10-31', 'steps': [{{ 'every': 'day', 'count': 1 }}], {Berlin}", Night, new[] { (9 * 100 + 16 * 400) / 25.0 })]
    [InlineData(
        "'count': 2, 'hours': 1", "{ 'bands': [{ 'value': -8, 'hours': '0:15-0:30, 1:30-24' }], 'otherwise': 0 }", new[] { -2.0, -4 })]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1 }, { 'value': 5, 'weekdays': 'Sat-Mon, Wed' }] }", new[] { 5.0, 1, 5 })]
    [InlineData("'start': '2027-01-04T03:00', 'count': 3, 'hours': 6", "{ 'repeat': [10, 30], 'rowHours': 6 }", new[] { 20.0, 20, 20 })]
    [InlineData("'count': 4, 'hours': 1", "{ 'repeat': [1, 2, 3] }", new[] { 1.0, 2, 3, 1 })]
    [InlineData("'count': 1, 'hours': 1e9", "{ 'repeat': [1, 3], 'rowHours': 0.001 }", new[] { 2.0 })]
    [InlineData($"'start': '2027-03-28T01:00', 'count': 2, 'hours': 1, {Berlin}", "{ 'repeat': [0, 1, 2, 3] }", new[] { 1.0, 3 })]
    [InlineData(TwoWeeks, "{ 'from': { '2027-01-13': 14, '2026-12': 7, '2030-01-01': 99 } }", new[] { 7.0, 12 })]
    public void A_price_is_its_mean_over_each_period(string periods, string series, double[] prices) =>
        AssertClose(prices, Prices(periods, series));

    [Fact]
    public void Bands_give_what_a_sum_over_hours_gives()
    {
        const string Periods =
            "'start': '2027-10-29T05:00', 'steps': [{ 'every': 7, 'count': 9 }, { 'every': 'day', 'count': 4 }, { 'every': 'month', "
                + "'count': 3 }]";
        const string Bands = "{ 'otherwise': 50, 'bands': [{ 'value': 20, 'hours': '21-5' }, { 'value': 90, 'hours': '8-11, 19-24', "
            + "'months': '1, 11-12' }, { 'value': 35, 'hours': '0-12', 'weekdays': 'Sat-Sun' }] }";
        static double PriceAt(DateTime time) =>
            time is { DayOfWeek: DayOfWeek.Saturday or DayOfWeek.Sunday, Hour: < 12 } ? 35
            : time is { Month: 1 or 11 or 12, Hour: (>= 8 and < 11) or >= 19 } ? 90
            : time.Hour is >= 21 or < 5 ? 20
            : 50;
        var periods = Utility(Periods, "'baseLoadMw': 0").ListPeriods();

        AssertClose(
            [.. periods.Select(
                period => Enumerable.Range(0, (int)period.Hours).Average(hour => PriceAt(period.Start!.Value.DateTime.AddHours(hour))))],
            Prices(Periods, Bands));
    }

    [Theory]
    [InlineData("{ 'repeat': [1, 2, 4], 'rowHours': 12 }", new[] { 3.0, 5, 6 })]
    [InlineData("{ 'from': { '2027-01-03': 40, '2027-01-05': 90 }, 'until': '2027-01-07' }", new[] { 20.0, 30, 30 })]
    [InlineData("{ 'orders': { '2027-01-06': 7, '2027-01-04T23:59': 2, '2027-01-05T00:00': 3, '2027-01-07': 99 } }", new[] { 2.0, 3, 7 })]
    public void An_amount_is_shared_out_by_hours(string series, double[] amounts) =>
        AssertClose(amounts, Load(PlantFile(ThreeDays, Shop(series, "0"))).Sectors[0].Demands[0].Amount.Values);

    [Fact]
    public void A_limit_that_never_changes_keeps_its_exact_value() => Assert.All(
        Prices("'start': '2027-01-04T00:07', 'count': 50, 'hours': 0.7",
            "{ 'bands': [{ 'value': 0.3, 'hours': '1-9' }], 'otherwise': 0.3 }"),
        price => Assert.Equal(0.3, price));

    [Theory]
    [InlineData("'count': 2", "{ 'bands': [{ 'value': 1, 'months': '1' }], 'otherwise': 2 }", "bands[#1].months", "needs a calendar")]
    [InlineData("'count': 2", "{ 'from': { '2027-01-01': 1 } }", "price.from", "needs a calendar")]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1, 'hours': '8-25' }], 'otherwise': 2 }", "\"8-25\" is not a list of hours")]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1, 'hours': '8' }], 'otherwise': 2 }", "not a list of hours")]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1, 'months': '13' }], 'otherwise': 2 }", "not a list of months")]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1, 'weekdays': '1-5' }], 'otherwise': 2 }", "like Mon-Fri")]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1, 'hour': '1-5' }], 'otherwise': 2 }", "did you mean \"hours\"")]
    [InlineData(ThreeDays, "{ 'bands': [{ 'hours': '1-5' }], 'otherwise': 2 }", "bands[#1].value", "required")]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1, 'hours': '0-8' }] }", "2027-01-04 08:00 is in none of the bands")]
    [InlineData(ThreeDays, "{ 'band': [] }", "did you mean \"bands\"")]
    [InlineData(ThreeDays, "{ 'repeat': [] }", "at least one number")]
    [InlineData(ThreeDays, "{ 'repeat': [1], 'otherwise': 2 }", "otherwise", "unknown field")]
    [InlineData(ThreeDays, "{ 'from': { '2027-01-05': 1 } }", "no value holds at 2027-01-04")]
    [InlineData(ThreeDays, "{ 'from': { '2027-01-04': 1, '2027-01-04T00:00': 2 } }", "two values for 2027-01-04")]
    [InlineData(ThreeDays, "{ 'from': { '03/04/2027': 1 } }", "from.03/04/2027", "not a date")]
    [InlineData(ThreeDays, "{ 'from': { '2027-01-04': 1 }, 'until': '2027-01-05' }", "end at 2027-01-06", "runs to 2027-01-07")]
    [InlineData(ThreeDays, "{ 'orders': { '2027-01-04': 1 } }", "orders are amounts")]
    public void A_mistake_in_a_form_is_named(string periods, string series, params string[] parts) =>
        AssertRefused(() => Prices(periods, series), parts);

    [Theory]
    [InlineData(Night, "bands give prices and rates")]
    [InlineData("{ 'from': { '2027-01-04': 1 } }", "needs \"until\"")]
    [InlineData("{ 'orders': { '2027-01-04': -1 } }", "must not be negative")]
    public void An_amount_refuses_what_suits_only_a_price(string series, string cause) =>
        AssertRefused(() => Load(PlantFile(ThreeDays, Shop(series, "0"))), "grades[A].demand", cause);
}
