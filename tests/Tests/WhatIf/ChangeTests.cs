using System.Text;
using System.Text.Json.Nodes;
using PvcPlan.Cases;
using PvcPlan.Languages;
using PvcPlan.Reports.WhatIf;
using PvcPlan.Tables.Cases;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tests.WhatIf;

public sealed class ChangeTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly List<string> _notices = [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("c,wheat,price,times,1.2,,", "0/commodities/0/price 120")]
    [InlineData("c,wheat,price,times,120%,,", "0/commodities/0/price 120")]
    [InlineData("c,Wheat,Price,ADD,-5,2,3", "0/commodities/0/price [100, 95, 95, 100]")]
    [InlineData("c,wheat,price,set,7,3,", "0/commodities/0/price [100, 100, 7, 7]")]
    [InlineData("c,wheat,price,set,7,,2027-01-05", "0/commodities/0/price [7, 7, 100, 100]")]
    [InlineData("c,wheat,price,set,\"[1, 2, 3, 4]\",,", "0/commodities/0/price [1, 2, 3, 4]")]
    [InlineData("c,wheat,price,add,10,,\n,wheat,price,times,2,4,4", "0/commodities/0/price [110, 110, 110, 220]")]
    [InlineData("c,wheat,maxPurchase,set,50,2,2", "0/commodities/0/maxPurchase [1e12, 50, 1e12, 1e12]")]
    [InlineData("c,grid,price,times,2,2027-01-06,2027-01-06", "1/grid/price [500, 500, 1000, 500]")]
    [InlineData("c,utility,grid.price,set,0.45 CNY/kWh,,", "1/grid/price 450")]
    [InlineData("c,grid,购电电价,设为,450,,", "1/grid/price 450")]
    [InlineData("c,utility,baseLoadMw,add,3,,", "1/baseLoadMw 3")]
    [InlineData("c,flour,stock.max,set,200,,\nc,flour,stock.initial,add,5,,", """0/commodities/1/stock { "max": 200, "initial": 5 }""")]
    [InlineData("c,M*,maxRate,times,1.5,,", "0/units/0/maxRate 6", "0/units/1/maxRate 3")]
    [InlineData("c,milling/*,startCost,set,9,,", "0/units/0/startCost 9", "0/units/1/startCost 9")]
    [InlineData("c,*,price,times,2,,", "0/commodities/0/price 200", "1/grid/price [1000, 1000, 1000, 1000]")]
    [InlineData("c,M2,uses.electricity,add,0.1,,\nc,M2,uses.electricity,times,3,,", "0/units/1/uses/electricity [0.6, 0]")]
    [InlineData("c,M1,idleUses.electricity,set,2,,", """0/units/0/idleUses { "electricity": 2 }""")]
    [InlineData("c,M1,initiallyOn,set,TRUE,,", "0/units/0/initiallyOn true")]
    [InlineData("c,M1,overhaul.hours,set,24,,\nc,M1,overhaul.from,set,2,,", """0/units/0/overhaul { "hours": 24, "from": 2 }""")]
    [InlineData("c,M1,outages,add,,,", """0/units/0/outages [{ "from": 1, "to": 4 }]""")]
    [InlineData("c,M1,outages,add,2,,\nc,M1,outages,set,0,,", "0/units/0/outages []")]
    [InlineData(
        "c,M1,outages,add,1,,\nc,M1,outages,add,,2027/01/05 06:00,2027-01-05",
        """0/units/0/outages [1, { "from": "2027-01-05T06:00", "to": "2027-01-05" }]""")]
    public void A_case_gives_the_plant_that_a_planner_would_type(string rows, params string[] edits)
    {
        var plant = Load(Mill.Text);

        var changed = plant.DocumentOf(Assert.Single(plant.Read(_folder.Write("cases.csv", Mill.Headings + rows))).Case).Json;

        Assert.True(changed.MeansTheSameAs(JsonNode.Parse(Mill.With(edits))), changed.ToJsonString());
        Assert.True(plant.DocumentOf(new("none", [])).Json.MeansTheSameAs(JsonNode.Parse(Mill.Text)));
    }

    [Theory]
    [InlineData("c,weat,price,set,1,,", "row 3, column B", "unknown item \"weat\"; did you mean \"wheat\"?")]
    [InlineData("c,X*,maxRate,set,1,,", "row 3, column B", "unknown item \"X*\"; the nearest are M1, M2")]
    [InlineData("c,M1,maxRat,set,1,,", "row 3, column C", "unknown field \"maxRat\" of M1; did you mean \"maxRate\"?")]
    [InlineData("c,M1,uses.weat,times,2,,", "row 3", "did you mean \"uses.wheat\"?")]
    [InlineData("c,M1,name,set,M9,,", "row 3, column C", "unknown field \"name\"")]
    [InlineData("c,wheat,price,plus,1,,", "row 3, column D", "must be set, add or times")]
    [InlineData("c,wheat,price,set,,,", "row 3", "wheat price needs a value")]
    [InlineData("c,wheat,price,set,much,,", "row 3, column E", "\"much\" is not a number")]
    [InlineData("c,wheat,price,add,20%,,", "row 3, column E", "for a fifth more, write times 1.2")]
    [InlineData("c,wheat,price,times,+20%,,", "row 3, column E", "is no factor")]
    [InlineData("c,wheat,price,set,1,5,5", "row 3", "there is no period 5")]
    [InlineData("c,wheat,price,set,1,3,2", "row 3", "not after its start")]
    [InlineData("c,wheat,price,set,1,2028-01-04,", "row 3", "outside the horizon, 2027-01-04 to 2027-01-07")]
    [InlineData("c,wheat,maxPurchase,times,2,,", "row 3", "has no limit in the plant, so it can only be set")]
    [InlineData("c,flour,price,set,2,1,1", "row 3", "set it for all periods first")]
    [InlineData("c,M1,startCost,set,1,1,2", "row 3", "leave from and to empty")]
    [InlineData("c,M1,outages,times,2,,", "row 3", "add to it or set it")]
    [InlineData("c,M1,minRate,set,5,,\nc,wheat,price,set,1,,", "row 3", "units[M1].minRate: minRate 5 is above maxRate 4")]
    [InlineData("c,M1,maxRate,times,1e308,,", "row 3", "too large")]
    public void A_mistake_names_its_row_and_its_cause(string rows, string place, string cause)
    {
        var path = _folder.Write("cases.csv", $"{Mill.Headings}fine,wheat,price,set,1,,\n{rows}");

        var problem = Assert.Single(Assert.Throws<InputException>(() => Load(Mill.Text).Read(path)).Problems);

        Assert.Equal((path, place), (problem.File, problem.Place));
        Assert.Contains(cause, problem.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void All_mistakes_of_a_JSON_list_are_told_at_once()
    {
        var path = _folder.Write(
            "cases.json",
            """
            [
              { "case": "a", "item": "weat", "field": "price", "change": "set", "value": 1 },
              { "case": "b", "item": "wheat", "field": "price", "change": "set", "valeu": 1 },
              { "case": "c", "item": "wheat", "field": "price", "change": "add", "value": "1" },
              7
            ]
            """);

        var problems = Assert.Throws<InputException>(() => Load(Mill.Text).Read(path)).Problems.OrderBy(problem => problem.Place).ToList();

        Assert.Equal(["line 2, row 1", "line 3, row 2", "line 4, row 3", "line 5, row 4"], problems.Select(problem => problem.Place));
        Assert.All(
            problems.Zip(["\"wheat\"?", "\"value\"?", "needs a number", "is an object"]),
            pair => Assert.Contains(pair.Second, pair.First.Cause, StringComparison.Ordinal));
    }

    [Fact]
    public void Units_of_one_name_must_be_told_apart_but_a_commodity_is_one_in_all_sectors()
    {
        var json = JsonNode.Parse(Mill.Text)!;
        json["sectors"]!.AsArray().Add(json["sectors"]![0]!.DeepClone());
        json["sectors"]![2]!["name"] = "annex";
        var plant = Load(json.ToJsonString());

        var refusal = Assert.Throws<InputException>(() => Changed(plant, new("M1", "maxRate", ChangeKind.Set, 9)));

        Assert.Equal(
            "case \"c\", change 1: \"M1\" can mean several items; write one of milling/M1, annex/M1, or */M1 for all", refusal.Message);
        Assert.Equal([4, 2, 9, 2], Rates(Changed(plant, new("annex/M1", "maxRate", ChangeKind.Set, 9))));
        Assert.Equal([9, 2, 9, 2], Rates(Changed(plant, new("*/M1", "maxRate", ChangeKind.Set, 9))));
        var dear = Changed(plant, new("wheat", "price", ChangeKind.Times, 2));
        Assert.Equal([200, 500, 200], dear.Sectors.Select(sector => sector.Purchases[0].Price[0]));

        static IEnumerable<double> Rates(Plant changed) =>
            changed.Sectors.SelectMany(sector => sector.Units).Select(unit => unit.MaxRate[0]);
    }

    [Fact]
    public void A_sectors_own_store_answers_to_its_commodity()
    {
        var plant = new BasePlant(Repository.PathOf("examples", "paper-case-1.json"), new());

        var changed = Changed(plant, new("carbide", "stock.max", ChangeKind.Times, 0.5));

        Assert.Equal(1500, changed.Sectors.SelectMany(sector => sector.Stocks).Single(stock => stock.Commodity == "carbide").Max[0]);
    }

    [Fact]
    public void Points_are_scaled_in_their_use_and_keep_their_rates()
    {
        var plant = Load(Mill.With("""0/units/0/uses/wheat { "points": [[0, 1], [4, 1.5]] }"""));

        var changed = plant.DocumentOf(new("c", [new("M1", "uses.wheat", ChangeKind.Times, 2)])).Json;

        Assert.True(changed.MeansTheSameAs(JsonNode.Parse(Mill.With("""0/units/0/uses/wheat { "points": [[0, 2], [4, 3]] }"""))));
    }

    [Fact]
    public void Dates_within_a_period_change_all_of_it_with_a_warning()
    {
        var path = _folder.Write("cases.csv", $"{Mill.Headings}c,flour,demand,add,10,2027-01-05 08:00,2027-01-05 09:00");

        var demand = Load(Mill.Text).Read(path)[0].Plant.Sectors[0].Demands[0];

        Assert.Equal([120, 130, 120, 120], Enumerable.Range(0, 4).Select(demand.Due));
        Assert.Equal(
            [$"warning: {path}: row 2: the dates cover only a part of period 2 (2027-01-05), but the change applies to whole periods"],
            _notices);
    }

    [Theory]
    [InlineData("cases.json", Language.English)]
    [InlineData("cases.xlsx", Language.English)]
    [InlineData("cases.xlsx", Language.Chinese)]
    public void Written_cases_are_read_back_as_they_were(string name, Language language)
    {
        WhatIfCase[] cases =
        [
            new("=1+1 <b>煤", [new("wheat", "price", ChangeKind.Times, 1.125) { From = "2", To = "2027-01-06" }]),
            new("007", [new("M*", "outages", ChangeKind.Add) { To = "1" }, new("M1", "initiallyOn", ChangeKind.Set, false)]),
            new("list", [new("wheat", "price", ChangeKind.Set, JsonNode.Parse("[1,2,3,4]"))]),
        ];
        using (var file = File.Create(_folder.PathOf(name)))
        using (Words.In(language))
        {
            Action<Stream, WhatIfCase[]> write = name == "cases.json" ? CasesJson.Write : WhatIfWorkbook.WriteCases;
            write(file, cases);
        }

        Assert.Equal(Text(cases), Text(Load(Mill.Text).Read(_folder.PathOf(name)).Select(changed => changed.Case)));

        static string Text(IEnumerable<WhatIfCase> all)
        {
            using var text = new MemoryStream();
            CasesJson.Write(text, all);
            return Encoding.UTF8.GetString(text.ToArray());
        }
    }

    [Theory]
    [InlineData(Language.English, "grid price × 0.9, in period 3; M1 outages, from 2027-01-05")]
    [InlineData(Language.Chinese, "电网 购电电价 × 0.9，第 3 时段；M1 停运时段，自 2027-01-05 起")]
    public void A_case_is_described_in_the_readers_terms(Language language, string description)
    {
        PlantChange cheaper = new("grid", "price", ChangeKind.Times, 0.9) { From = "3", To = "3" };
        PlantChange trip = new("M1", "outages", ChangeKind.Add) { From = "2027-01-05" };
        using var _ = Words.In(language);

        Assert.Equal(description, CaseColumns.Describe(new WhatIfCase("c", [cheaper, trip])));
    }

    private static Plant Changed(BasePlant plant, PlantChange change) => plant.Apply([new("c", [change])])[0].Plant;

    private BasePlant Load(string text) => new(_folder.Write("plant.json", text), new() { Notice = _notices.Add });
}
