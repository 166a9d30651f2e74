using PvcPlan.Tables.Fitting;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class TableUnitTests : PeriodTableSpec
{
    [Theory]
    [InlineData("电价(元/kWh)", "0.47", "grid.price")]
    [InlineData("电价（元／度，含税）", "0.47", "grid.price")]
    [InlineData("电价/(分/千瓦时)", "47", "grid.price")]
    [InlineData("电价(万元/GWh)", "47", "grid.price")]
    [InlineData("Price (yuan per kilowatt-hour)", "0.47", "grid.price")]
    [InlineData("price_cny_per_kwh", "0.47", "grid.price")]
    [InlineData("Price [RMB kWh⁻¹]", "0.47", "grid.price")]
    [InlineData("Price / kWh", "0.47", "grid.price")]
    [InlineData("Coal [CNY/kg]", "0.47", "coal.price")]
    [InlineData("Coal (CNY per 100 kg)", "47", "coal.price")]
    [InlineData("Limit / kt", "0.47", "coal.maxPurchase")]
    [InlineData("Load [kW]", "470000", "baseLoadMw")]
    [InlineData("负荷(万千瓦)", "47", "baseLoadMw")]
    public void A_heading_s_unit_is_converted_exactly_and_a_notice_says_so(string heading, string value, string field)
    {
        Assert.Equal([470], Series($"Period,{heading}|1,{value}", count: 1, field: field));
        Assert.Contains("t.csv: row 1, column B", Assert.Single(Notices));
        AssertTold("is converted from");
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("All prices in CNY/kWh|Period,Price|1,0.3|2,0.4|3,0.5")]
    [InlineData("单位：元/千瓦时|Period,Price|1,0.3|2,0.4|3,0.5")]
    [InlineData("# unit=CNY/kWh|Period,Price|1,0.3|2,0.4|3,0.5")]
    [InlineData("Period,Price|,CNY/kWh|1,0.3|2,0.4|3,0.5")]
    [InlineData("Period,Price|1,0.3|2,0.4|3,0.5||* prices in CNY/kWh")]
    [InlineData("Period,Price,Unit|1,0.3,CNY/kWh|2,400,CNY/MWh|3,50,fen/kWh")]
    [InlineData("Period,Price,Currency,Unit|1,0.3,CNY,kWh|2,0.4,CNY,kWh|3,500,CNY,MWh")]
    [InlineData("Period,Price|1,0.3 CNY/kWh|2,¥400|3,0.5元/度")]
    public void A_price_s_unit_counts_wherever_it_is_stated(string table) => Assert.Equal([300, 400, 500], Series(table));

    [Theory]
    [InlineData("单位：万吨|Grade,1,2,3|A,0.1,0.2,0.3|B,1,1,1")]
    [InlineData("数量单位：千吨  金额单位：万元|Grade,1,2,3|A,1,2,3|B,1,1,1")]
    [InlineData("Sales plan 2027 (thousand tonnes)|Grade,1,2,3|A,1,2,3|B,1,1,1")]
    [InlineData("Absatzplan in Tsd. t|Grade,1,2,3|A,1,2,3|B,1,1,1")]
    [InlineData("Ventes en milliers de tonnes|Grade,1,2,3|A,1,2,3|B,1,1,1")]
    [InlineData("Demand x1000 t|Grade,1,2,3|A,1,2,3|B,1,1,1")]
    [InlineData("Grade [kt],1,2,3|A,1,2,3|B,1,1,1")]
    [InlineData("Grade,1,2,3|A (kt),1,2,3|B,1,1,1")]
    [InlineData("Grade [t per period],Unit,1,2,3|A,kt,1,2,3|B,t,1,1,1")]
    [InlineData("Grade,1,2,3|A,1 kt,2000 t,0.3万吨|B,1,1,1")]
    [InlineData("Week,A,B|,kg,t|1,1000000,1|2,2000000,1|3,3000000,1")]
    [InlineData("Sales plan for the 300 kt/a line|Grade,1,2,3|A,1000,2000,3000|B,1,1,1")]
    public void A_demand_s_unit_counts_wherever_it_is_stated(string table) => Assert.Equal([1000, 2000, 3000], Demand(table));

    [Fact]
    public void A_demand_per_day_is_multiplied_by_each_period_s_days() =>
        Assert.Equal([310, 560, 930], Demand("Grade,Unit,1,2,3|A,t/day,10,20,30|B,t,1,1,1", FirstQuarter));

    [Fact]
    public void A_meter_s_energy_in_a_quarter_hour_is_a_mean_power() =>
        AssertClose([2.5], Series("Time,Load [kWh]|00:00,250|00:15,500|00:30,750|00:45,1000", "1", count: 1, field: "baseLoadMw"));

    [Theory]
    [InlineData("Preis [ct/kWh]", 120)]
    [InlineData("Price [EUR/MWh]", 12)]
    [InlineData("Цена (руб/кВт·ч)", 12000)]
    public void Another_currency_gets_a_warning_and_no_rate_of_exchange(string heading, double price)
    {
        Assert.Equal([price], Series($"Period,{heading}|1,12", count: 1));
        AssertWarned("the plant's currency is CNY");
    }

    [Theory]
    [InlineData("Period,Price [CNY/t]|1,3", "row 1, column B: the unit is CNY/t, but utility.grid.price is in CNY/MWh")]
    [InlineData("Period,Price|1,3 MW", "row 2, column B: the unit is MW")]
    [InlineData("Period,Price|1,3 groats", "name the column to read")]
    [InlineData("Period,Price [groats/kWh]|1,3", "row 1, column B: the unit is groats/kWh, which is not known")]
    [InlineData("Period,Price [CNY/kWh]|,CNY/MWh|1,3", "state only one")]
    public void A_unit_that_does_not_fit_is_refused(string table, string message) => AssertRefused(() => Series(table, count: 1), message);

    [Theory]
    [InlineData("单位：万元|Grade,1,2,3|A,1,2,3|B,1,1,1", "row 1, column A: the unit is 万元, but the demand is in t")]
    [InlineData("In kt|Grade [t],1,2,3|A,1,2,3|B,1,1,1", "state only one")]
    [InlineData("Grade [Mt],1,2,3|A,1,2,3|B,1,1,1", "Mt can mean")]
    [InlineData("Grade,Unit,1,2,3|A,kt,1,2,3|B,,1,1,1", "row 3, column B: the unit is missing")]
    public void A_demand_s_unit_that_is_wrong_or_in_doubt_is_refused(string table, string message) =>
        AssertRefused(() => Demand(table), message);

    // 2 t/t at 1 t/h and 3 t/t at 2 t/h lie on the line 1 + x.
    [Fact]
    public void A_curve_is_fitted_in_the_plant_s_units()
    {
        var path = Folder.Write("m.csv", "Rate [kg/h],Use [kg/t]\n1000,2000\n2000,3000");

        var fitted = MeterTable.Fit(new(path, "rate", "use") { Degree = 1 }, Notices.Add);

        Assert.Equal(("Rate [t/h]", "Use [t/t]"), (fitted.XHeading, fitted.YHeading));
        AssertClose([1, 1], [.. ((PolynomialFit)fitted.Curves[0].Fit).Coefficients()]);
    }
}
