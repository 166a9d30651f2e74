namespace PvcPlan.Tests.Calendars;

public sealed class DatedTableTests : CalendarSpec
{
    private const string Spring = $"'start': '2027-03-28', 'count': 2, 'hours': 2, {Berlin}";
    private const string Autumn = $"'start': '2027-10-31T01:00', 'count': 2, 'hours': 2, {Berlin}";
    private const string Evening = "'start': '2027-01-04T22:00', 'count': 2, 'hours': 2";

    public static TheoryData<string, string, double[]> Exports => new()
    {
        { ThreeDays, "Date,Price|2027-01-06,3|2027-01-01,9|2027-01-04,1|2027-01-05,2|2027-01-07,|2027-01-09,9|2027-01-09,8", [1, 2, 3] },
        { TwoWeeks, "Week,Price|2026-W53,9|2027-W01,1|2027-W02,2", [1, 2] },
        { TwoWeeks, "Week ending,Price|2027-01-03,9|2027-01-10,1|2027-01-17,2", [1, 2] },
        { "'start': '2027-01-25', 'count': 2", "月份,电价|2027年2月,2|2027年1月,1", [1, 2] },
        { "'start': '2027-01-29', 'count': 1", "Date,Price|2026-12-31,9|2027-01-31,7|2027-02-28,14", [11] },
        { "'start': '2027-12-29', 'count': 1", "Month,Price|Nov,9|Dec,7|Jan,14", [11] },
        { "'start': '2028-01-03', 'count': 1", "Month,Price|Nov,9|Dec,7|Jan,14", [14] },
        { "'start': '2027-12-27', 'count': 2", "Week,Price|W51,9|W52,1|W1,2", [1, 2] },
        { "'start': '2027-04-05', 'count': 2", "Week,Price|" + Rows(52, week => $"W{week + 1},{week + 1}"), [14, 15] },
        { "'start': '2027-01-10', 'count': 2, 'hours': 24", "Day,Price|Mon,1|Tue,2|Wed,3|Thu,4|Fri,5|Sat,6|Sun,7", [7, 1] },
        { Evening, "Time,Price|" + Rows(24, hour => $"{hour:00}:00,{hour}"), [22.5, 0.5] },
        { Evening, "Hour,Price|" + Rows(24, hour => $"{hour + 1},{hour}"), [22.5, 0.5] },
        { Evening, "Date,Hour,Price|" + Rows(48, hour => $"2027-01-0{4 + hour / 24},{hour % 24 + 1},{hour}"), [22.5, 24.5] },
        { Evening, "Date,Time,Price|" + Rows(48, hour => $"2027-01-0{4 + hour / 24},{hour % 24 + 1:00}:00,{hour}"), [22.5, 24.5] },
        { Evening, "Time,Price|" + Rows(48, hour => $"{new DateTime(2027, 1, 4, 1, 0, 0).AddHours(hour):s},{hour}"), [22.5, 24.5] },
        { Evening, "日期,时段,电价|" + Rows(192, slot => $"2027-01-0{4 + slot / 96},{slot % 96 + 1},{slot / 4}"), [22.5, 24.5] },
        { Evening, "Date," + Rows(24, hour => $"{hour + 1}").Replace('|', ',') + "|"
            + Rows(2, day => $"2027-01-0{4 + day},{Rows(24, hour => $"{24 * day + hour}").Replace('|', ',')}"), [22.5, 24.5] },
        { TwoWeeks, "From,To,Price|2026-12-15,2027-01-05,7|2027-01-06,2027-01-11,14|2027-01-12,2027-03-31,21", [12, 20] },
        { Spring, "Time;Price|28.03.2027 00:00;1|28.03.2027 01:00;3|28.03.2027 02:00;|28.03.2027 03:00;5|28.03.2027 04:00;7", [2, 6] },
        { Spring, "Time,Price|" + Rows(6, hour => $"{new DateTime(2027, 3, 27, 22, 0, 0).AddHours(hour):s}Z,{hour}"), [1.5, 3.5] },
        { Spring, "Time (UTC),Price|" + Rows(6, hour => $"{new DateTime(2027, 3, 27, 22, 0, 0).AddHours(hour):s},{hour}"), [1.5, 3.5] },
        { Spring, "Date,Hour,Price|" + Rows(23, hour => $"2027-03-28,{hour + 1},{hour}"), [0.5, 2.5] },
        { Autumn, "Date,Hour,Price|" + Rows(25, hour => $"2027-10-31,{hour + 1},{hour}") + "|2027-11-01,1,99", [1.5, 3.5] },
        { Autumn, "Time,Price|2027-10-31 01:00,1|2027-10-31 02:00,3|2027-10-31 02:00,5|2027-10-31 03:00,7", [2, 6] },
        { Autumn, "Time,Price|2027-10-31 03:00,7|2027-10-31 02:00,5|2027-10-31 02:00,3|2027-10-31 01:00,1", [2, 6] },
        { Autumn, "Time,Price|2027-10-31T02:00+01:00,5|2027-10-31T01:00+02:00,1|2027-10-31T03:00+01:00,7|2027-10-31T02:00+02:00,3",
            [2, 6] },
        { $"'start': '2027-03-27', 'steps': [{{ 'every': 'day', 'count': 3 }}], {Berlin}",
            "Date,Price|2027-03-27,1|2027-03-28,2|2027-03-29,3", [1, 2, 3] },
        { ThreeDays, "Time,Price|" + Rows(24, hour => $"2027-01-04 {hour:00}:00,1") + "|"
            + Rows(192, quarter => $"{new DateTime(2027, 1, 5).AddMinutes(15 * quarter):s},{2 + quarter / 96}"), [1, 2, 3] },
        { Evening, "类别,时段,电价|低谷,23:00-07:00,300|平段,07:00-17:00,600|高峰,17:00-23:00,900", [600, 300] },
        { "'start': '2027-06-30T20:00', 'count': 2, 'hours': 24",
            "类别,时段,月份,电价|尖峰,21:00-23:00,7-8月,340|高峰,19:00-24:00,全年,100|平段,其余时段,,100", [100, 120] },
        { "'start': '2027-01-08', 'count': 2, 'hours': 24",
            "Band,Hours,Weekdays,Price|Peak,08:00-20:00,Mon-Fri,30|Off-peak,all other hours,,10", [20, 10] },
    };

    public static TheoryData<string, string, string[]> Faults => new()
    {
        { ThreeDays, "Date,Price|2027-01-03,1|2027-01-04,1|2027-01-06,3|2027-01-07,3",
            ["row 4", "no value from 2027-01-05 to 2027-01-06"] },
        { ThreeDays, "Date,Price|2027-01-04,1|2027-01-05,2|2027-01-05,2|2027-01-06,3", ["row 4", "twice for 2027-01-05", "row 3"] },
        { ThreeDays, "Date,Price|2027-01-04,1|2027-01-05,2|2027-01-06,2|2027-01-06,3", ["row 5", "twice for 2027-01-06"] },
        { ThreeDays, "Date,Price|2027-01-04,1|2027-01-05,2", ["row 3", "ends at 2027-01-06", "runs to 2027-01-07"] },
        { ThreeDays, "Date,Price|2027-01-05,1|2027-01-06,2|2027-01-07,2",
            ["row 2", "begins at 2027-01-05", "period 1 begins at 2027-01-04"] },
        { ThreeDays, "Date,Price|2026-01-04,1|2026-01-05,2|2026-01-06,2", ["row 4", "ends at 2026-01-07"] },
        { ThreeDays, "Date,Price|2027-01-04,1|2027-01-05,-|2027-01-06,2", ["row 3, column B (2027-01-05)", "not a number"] },
        { "'start': '2027-01-04', 'steps': [{ 'every': 'day', 'count': 2 }, { 'every': 'week', 'count': 1 }]",
            "Date,Price|2027-01-04,1|2027-01-05,2|2027-01-06,3", ["ends at 2027-01-07"] },
        { "'start': '2027-04-03', 'count': 2, 'hours': 30", "Date,Price|03/04/2027,1|04/04/2027,2|05/04/2027,3",
            ["05/04/2027", "day or the month"] },
        { Spring, "Time,Price|" + Rows(6, hour => $"2027-03-28 0{hour}:00,1"),
            ["row 4", "2027-03-28 02:00 does not exist in Europe/Berlin"] },
        { Autumn, "Time,Price|" + Rows(6, hour => $"2027-10-31 0{hour}:00,1"), ["no value from 2027-10-31 02:00+01:00"] },
        { "'start': '2027-03-28', 'count': 4, 'hours': 1", "Time,Price|" + Rows(5, row => $"2027-03-28 0{(row < 2 ? row : row + 1)}:00,1"),
            ["no value from 2027-03-28 02:00", "periods.timeZone"] },
        { Evening, "Band,Hours,Price|Peak in summer,08:00-20:00,30|Valley,20:00-09:00,10",
            ["row 2", "columns headed Months and Weekdays"] },
        { "'count': 2, 'hours': 24", "Band,Hours,Months,Price|Peak,08:00-20:00,7-8,30|Flat,all other hours,,10", ["row 2", "no calendar"] },
    };

    [Theory]
    [MemberData(nameof(Exports))]
    public void Rows_meet_periods_by_date(string periods, string table, double[] prices) => AssertClose(prices, PricesIn(periods, table));

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_within_the_horizon_is_named_with_its_row_and_date(string periods, string table, string[] parts) =>
        AssertRefused(() => PricesIn(periods, table), ["t.csv", .. parts]);

    [Fact]
    public void Weeks_that_count_the_periods_do_so_with_a_warning()
    {
        Assert.Equal([1, 2], PricesIn("'start': '2027-04-05', 'count': 2", "Week,Price|Week 1,1|Week 2,2"));
        AssertWarned("\"Week 1\" is taken to begin with period 1 (2027-04-05)");
    }

    [Fact]
    public void Times_in_UTC_get_a_warning_where_the_plant_has_no_zone()
    {
        Assert.Equal(
            [22.5, 24.5], PricesIn(Evening, "Time,Price|" + Rows(48, hour => $"{new DateTime(2027, 1, 4).AddHours(hour):s}Z,{hour}")));
        AssertWarned("give periods.timeZone");
    }

    [Theory]
    [InlineData("Grade,Dec 2026,Jan 2027,Feb 2027|A,9,310,9|B,0,0,0", new[] { 70.0, 70 })]
    [InlineData("Date,A,B|2026-12-31,70,0|2027-01-07,140,0|2027-01-14,210,0", new[] { 110.0, 180 })]
    [InlineData("Date,Grade,Demand|2026-12-31,A,70|2027-01-07,A,140|2027-01-14,A,210|2026-12-31,B,0|2027-01-07,B,0|2027-01-14,B,0",
        new[] { 110.0, 180 })]
    [InlineData("Grade,1,2|A,5,6|B,0,0", new[] { 5.0, 6 })]
    public void A_forecast_is_shared_out_by_hours(string table, double[] demand) => AssertClose(demand, DemandIn(TwoWeeks, table));

    [Fact]
    public void A_month_that_begins_with_the_only_period_is_still_shared_out() =>
        AssertClose([70], DemandIn("'start': '2027-01-01', 'count': 1", "Grade,Jan 2027|A,310|B,0"));

    [Fact]
    public void Orders_without_a_calendar_ask_for_one() => AssertRefused(
        () => DemandIn("'count': 2", "Date,Grade,Tonnes|2027-01-05,A,7|2027-01-05,A,1|2027-01-12,B,5"), "if the rows are orders");

    [Theory]
    [InlineData("date,grade,tonnes|2027-01-12,A,5|2027-01-05,A,1|2027-01-05,A,2|2027-01-10,A,4|2027-01-18,A,99|2027-01-03,A,99")]
    [InlineData("Date,Grade,Tonnes|2027-01-05,A,7|2027-01-12,A,5")]
    [InlineData("Order no,Order date,Customer,Product,Due date,Quantity [kg]|801,2026-12-01,X,A,13/01/2027,5000|"
        + "802,2026-12-02,Y,a,05/01/2027,7000")]
    [InlineData("交货日期,牌号,数量|2027年1月5日,A,7|2027年1月17日,A,5|2027年1月6日,B,1|合计,,13")]
    public void Orders_add_up_in_the_period_of_their_date(string table) => AssertClose([7, 5], DemandIn(TwoWeeks, table));

    [Theory]
    [InlineData("Date,Grade,Tonnes|03/04/2027,A,7|04/05/2027,A,7", "row 2, column A", "03/04/2027", "day or the month")]
    [InlineData("Date,Grade,Tonnes|2027-01-05,A,7|2027-01-06,C,7", "row 3, column B", "unknown grade \"C\"")]
    [InlineData("Date,Grade,Tonnes|2027-01-05,A,7|2027-01-06,A,7|,A,7", "row 4, column A", "the order's date")]
    [InlineData("Date,Grade,Tonnes|2027-01-05,A,7|2027-01-06,A,", "row 3, column C", "2027-01-06")]
    [InlineData("Date,Grade,Tonnes|2027-01-05,A,7|2027-01-06,A,-2", "row 3, column C", "negative")]
    [InlineData("Grade,2027-01-04,2027-01-05,2027-01-06|A,1,1,1|B,1,1,1", "ends at 2027-01-07")]
    public void A_fault_in_dated_demand_is_named(string table, params string[] parts) =>
        AssertRefused(() => DemandIn(TwoWeeks, table), parts);
}
