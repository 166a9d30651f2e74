namespace PvcPlan.Tests.Calendars;

public sealed class PeriodsTests : CalendarSpec
{
    [Theory]
    [InlineData(
        "'start': '2027-01-30', 'steps': [{ 'every': 12, 'count': 2 }, { 'every': 'day', 'count': 3 }, { 'every': 'month', 'count': 2 }]",
        new[] { 12.0, 12, 24, 24, 24, 26 * 24, 31 * 24 })]
    [InlineData("'start': '2028-02-01T08:00', 'steps': [{ 'every': 'month', 'count': 2 }]", new[] { 29.0 * 24 - 8, 31 * 24 })]
    [InlineData("'start': '2027-03-27', 'steps': [{ 'every': 'day', 'count': 3 }]", new[] { 24.0, 24, 24 })]
    [InlineData($"'start': '2027-03-27', 'steps': [{{ 'every': 'day', 'count': 3 }}], {Berlin}", new[] { 24.0, 23, 24 })]
    [InlineData($"'start': '2027-10-25T08:00', 'steps': [{{ 'every': 'week', 'count': 2 }}], {Berlin}", new[] { 169.0, 168 })]
    [InlineData($"'start': '2027-03-27T02:30', 'steps': [{{ 'every': 'day', 'count': 3 }}], {Berlin}", new[] { 24.0, 23, 24 })]
    [InlineData($"'start': '2027-03-27', 'count': 2, 'hours': 24, {Berlin}", new[] { 24.0, 24 })]
    public void Periods_have_the_hours_that_pass_in_them(string periods, double[] hours) =>
        Assert.Equal(hours, Utility(periods, "'baseLoadMw': 0").Hours);

    [Fact]
    public void Periods_begin_by_the_clock_of_the_zone()
    {
        var plant = Utility($"'start': '2027-10-31T01:00', 'count': 4, 'hours': 1, {Berlin}", "'baseLoadMw': 0");

        Assert.Equal(
            ["01:00 +02", "02:00 +02", "02:00 +01", "03:00 +01"], plant.ListPeriods().Select(period => $"{period.Start:HH:mm zz}"));
    }

    [Theory]
    [InlineData("'start': '03/04/2027', 'count': 2", "periods.start", "03/04/2027", "2027-01-04")]
    [InlineData("'start': '2027-02-30', 'count': 2", "periods.start", "not a date")]
    [InlineData("'start': 20270104, 'count': 2", "periods.start", "not a date")]
    [InlineData($"'start': '2027-03-28T02:30', 'count': 2, {Berlin}", "2027-03-28 02:30 does not exist in Europe/Berlin")]
    [InlineData("'start': '2027-01-04', 'count': 2, 'timeZone': 'Europe/Berln'", "periods.timeZone", "did you mean \"Europe/Berlin\"")]
    [InlineData("'start': '2027-01-04', 'count': 2, 'timeZone': 'China Standard Time'", "did you mean \"Asia/Shanghai\"")]
    [InlineData($"'count': 2, {Berlin}", "periods.timeZone", "needs start")]
    [InlineData("'steps': [{ 'every': 'day', 'count': 2 }]", "periods.steps", "needs start")]
    [InlineData($"{ThreeDays}, 'count': 3", "periods.count", "only one of the two")]
    [InlineData("'start': '2027-01-04', 'steps': []", "at least one step")]
    [InlineData("'start': '2027-01-04', 'steps': [{ 'every': 'year', 'count': 2 }]", "steps[#1].every", "\"month\"")]
    [InlineData("'start': '2027-01-04', 'steps': [{ 'every': 0, 'count': 2 }]", "must be positive")]
    [InlineData("'start': '2027-01-04', 'steps': [{ 'every': 8 }]", "steps[#1].count", "required")]
    [InlineData("'start': '2027-01-04', 'steps': [{ 'every': 1, 'count': 15000 }, { 'every': 1, 'count': 15000 }]", "30,000 periods")]
    [InlineData("'start': '2027-01-04', 'steps': [{ 'every': 'month', 'count': 20000 }]", "before the year 2999")]
    [InlineData("'start': '2027-01-04', 'count': 2, 'hours': 1e12", "before the year 2999")]
    [InlineData("'start': '2027-01-04', 'count': 2, 'hours': { 'repeat': [8, 16] }", "periods.hours", "list of numbers")]
    public void A_mistake_in_the_calendar_is_named(string periods, params string[] parts) =>
        AssertRefused(() => Utility(periods, "'grid': { 'price': { 'repeat': [1, 2] } }"), ["plant.json: line 1", .. parts]);

    [Fact]
    public void A_message_names_a_period_by_its_date() => AssertRefused(
        () => Utility(ThreeDays, "'baseLoadMw': [1, -1, 1], 'grid': { 'price': 1 }"), "period 2 (2027-01-05): must not be negative");
}
