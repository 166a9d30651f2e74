using System.Globalization;
using PvcPlan.Reports;

namespace PvcPlan.Tests.Outputs;

public sealed class CsvOutputTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("units", "sector,unit,product,period,on,rate,output", "power,U,electricity,2,1,4,40")]
    [InlineData("batches", "sector,reactor,grade,period,batches,charge,output", "shop,R,G,2,2,20,18")]
    [InlineData("stocks", "sector,commodity,period,level,min,max", "shop,G,2,0,0,9")]
    [InlineData("purchases", "sector,commodity,period,amount,price,cost", "shop,vcm,2,20,5,100")]
    [InlineData("deliveries", "sector,commodity,period,demand,delivered,shortage", "shop,G,2,30,27,3")]
    [InlineData("conversions", "sector,product,period,amount", "synthesis,vcm,2,0")]
    [InlineData("electricity", "period,use,own,bought,leftOver", "2,50,40,10,0")]
    [InlineData("prices", "commodity,period,price", "electricity,2,6")]
    [InlineData("costs", "line,period,cost", "grid,2,60")]
    [InlineData("periods", "period,hours", "2,10")]
    public void Each_table_has_its_headings_and_a_row_for_a_period(string table, string headings, string secondRow)
    {
        var lines = Written(new(), table);

        Assert.Equal((headings, secondRow), (lines[0], lines[2]));
    }

    [Fact]
    public void Every_commodity_balances_in_every_period()
    {
        var rows = Written(new(), "balances").Skip(1).Select(line => line.Split(',')).ToList();

        Assert.Equal(["G", "coal", "electricity", "vcm"], rows.Select(row => row[0]).Distinct().Order(StringComparer.Ordinal));
        Assert.Contains(["coal", "power", "use", "1", "-32.5"], rows);
        Assert.All(
            rows.GroupBy(row => (row[0], row[3])),
            terms => Assert.Equal(0, terms.Sum(row => double.Parse(row[4], CultureInfo.InvariantCulture)), 9));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1U")]
    [InlineData("+", "'+U")]
    [InlineData("-", "'-U")]
    [InlineData("@", "'@U")]
    [InlineData(" =", "' =U")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"U\"")]
    [InlineData("电石炉", "电石炉U")]
    public void A_name_stays_text(string prefix, string field) =>
        Assert.Contains($",{field},electricity,1,", Written(new(prefix), "units")[1]);

    [Fact]
    public void No_table_of_an_earlier_plan_stays()
    {
        var sample = new Sample();
        Written(sample, "prices");

        PlanOutputs.Write(_folder.Path, sample.Plant, sample.Separate, OutputKinds.Csv);

        Assert.Equal(["commodity,period,price"], File.ReadAllLines(_folder.PathOf("csv", "prices.csv")));
        Assert.Equal("Works,EUR,2074,,", File.ReadAllLines(_folder.PathOf("csv", "summary.csv"))[1]);
        Assert.Equal([_folder.PathOf("csv")], Directory.GetFileSystemEntries(_folder.Path));
    }

    private string[] Written(Sample sample, string table)
    {
        PlanOutputs.Write(_folder.Path, sample.Plant, sample.Integrated, OutputKinds.Csv);
        return File.ReadAllLines(_folder.PathOf("csv", table + ".csv"));
    }
}
