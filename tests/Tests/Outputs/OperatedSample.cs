using System.Text.Json.Nodes;
using PvcPlan.Loading;
using PvcPlan.PlanFiles;
using PvcPlan.Reports.Figures;

namespace PvcPlan.Tests.Outputs;

/// <summary>
/// Six periods of 2 h, on a night when the clocks go forward at hour 2. R1 ends a batch at hour 1, and has slots from 1 to 6 and 6 to 11.
/// R2 has one every 1.5 h from 0.5, and loses those from 5 to 8. G burns 1, 2.4 and 4.4 t of coal an hour at 2, 6 and 10 MW.
/// </summary>
internal static class OperatedSample
{
    private const string PlantText = """
        { "format": 1, "name": "Works", "currency": "EUR",
          "periods": { "start": "2027-03-28", "timeZone": "Europe/Berlin", "count": 6, "hours": 2 },
          "sectors": [
            { "kind": "polymerization", "name": "shop", "commodities": [ { "name": "vcm", "price": 1 } ],
              "grades": [
                { "name": "A", "demand": 0, "shortagePenalty": 1, "stock": { "max": 100 } },
                { "name": "B", "demand": 0, "shortagePenalty": 1, "stock": { "max": 100 } } ],
              "reactors": [
                { "name": "R1", "charge": 10, "cycleHours": 5, "conversion": { "A": 0.9, "B": 0.8 },
                  "firstStartHour": 1, "inProgress": "B" },
                { "name": "R2", "charge": 5, "cycleHours": 1.5, "conversion": { "A": 0.8, "B": 0.6 },
                  "firstStartHour": 0.5, "outages": [4] } ] },
            { "kind": "utility", "name": "power", "baseLoadMw": 12, "grid": { "price": 1 }, "coal": { "price": 1 },
              "chpUnits": [
                { "name": "G", "minMw": 2, "maxMw": 10, "coalGramsPerKwh": { "points": [[2, 500], [6, 400], [10, 440]] },
                  "initiallyOn": false, "rampUp": 1, "startRate": 3, "overhaul": { "hours": 3 } } ] } ] }
        """;

    private const string PlanText = """
        { "sectors": {
            "shop": {
              "batches": {
                "R1": { "A": [1, 0, 0, 0, 0, 0], "B": [0, 0, 0, 1, 0, 0] },
                "R2": { "A": [0, 1, 0, 0, 0, 0], "B": [0, 1, 0, 0, 0, 0] } },
              "carried": { "R1": ["A", null, null, "B", null, null], "R2": [null, "A", null, null, null, null] },
              "stocks": { "A": [0, 0, 13, 13, 13, 13], "B": [8, 11, 11, 11, 11, 19] },
              "purchases": { "vcm": [10, 10, 0, 10, 0, 0] } },
            "power": {
              "units": { "G": { "on": [1, 1, 1, 0, 0, 1], "rate": [3.5, 5.5, 7.5, 0, 0, 2], "overhaulStart": 4 } },
              "purchases": { "coal": [3.05, 4.45, 6.3, 0, 0, 2], "electricity": [17, 13, 9, 24, 24, 20] } } } }
        """;

    /// <summary>The plan, verified against the plant after any change to that.</summary>
    public static PlanView View(TemporaryFolder folder, Action<JsonNode>? change = null)
    {
        var json = JsonNode.Parse(PlantText)!;
        change?.Invoke(json);
        var plant = PlantLoader.Load(folder.Write("plant.json", json.ToJsonString()), SectorKinds.BuiltIn, demandFile: null, _ => { });
        var saved = PlanFile.Read(folder.Write("given.json", PlanText), plant);
        var verdict = saved.Verify(plant);
        Assert.Empty(verdict.Faults);
        return new(plant, new(PlanMethod.Monolithic, PlanStatus.GapReached, saved.Decisions, verdict.Costs));
    }
}
