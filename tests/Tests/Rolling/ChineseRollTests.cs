using ClosedXML.Excel;
using PvcPlan.Loading;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Rolling;

public sealed class ChineseRollTests(PlannerFixture fixture) : RollSpec(fixture)
{
    [Fact]
    public async Task A_Chinese_workbook_rolls_forward_from_Chinese_actuals()
    {
        var json = Folder.Write("plant.json", """
            { "format": 1, "name": "Power", "currency": "CNY", "periods": { "count": 3, "hours": 24 },
              "sectors": [{ "kind": "utility", "baseLoadMw": [10, 11, 12], "grid": { "price": 600 },
                "coal": { "price": 400, "stock": { "max": 5000 } },
                "chpUnits": [{ "name": "G1", "minMw": 8, "maxMw": 14, "minUpHours": 48, "coalGramsPerKwh": 400 }] }] }
            """);
        var plant = Folder.PathOf("plant.xlsx");
        PlantConversion.Convert(json, plant, SectorKinds.BuiltIn, demandFile: null, Notices.Add, language: Language.Chinese);
        var actuals = Workbook("actuals.xlsx", ("实绩",
        [
            ["项目", "数值", "状态已持续时间（小时）", "工段", "备注"],
            ["coal", "0.12万吨", null, "公用工程", "盘点"],
            ["G1", "停车", 5, null, null],
        ]));
        await PlanAsync(plant);

        var next = Folder.PathOf("next.xlsx");
        await Planner.RollAsync(plant, PlanPath, next, new("2") { ActualsFile = actuals, Language = Language.Chinese });

        var utility = Assemble(next)["sectors"]![0]!;
        Assert.Equal([11, 12], Numbers(utility["baseLoadMw"]));
        Assert.Equal(1200, (double)utility["coal"]!["stock"]!["initial"]!);
        Assert.False((bool)utility["chpUnits"]![0]!["initiallyOn"]!);
        Assert.Equal(5, (double)utility["chpUnits"]![0]!["hoursInState"]!);
        using var book = new XLWorkbook(next);
        Assert.Contains(book.Worksheet("热电联产机组").Row(2).Cells(), cell => cell.GetString() == "否");
        Assert.Equal("\uFEFFitem,value"u8.ToArray(), File.ReadAllBytes(Folder.PathOf("next-actuals.csv"))[..13]);
    }
}
