using System.Text.Json;
using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>Each fleet's states and rates (the paper's Tables 3 and 4, Figures 10 to 12), and its operating points on its curves.</summary>
internal static class UnitSection
{
    private static string HowToRead => Prose.Sentences(
        Say($"In each grid a blank cell is a unit that is off, a grey one an outage and a red one an overhaul."),
        Say($"A darker blue is a higher load. Choose a unit, or click its row, to see its rate and where it runs on its curve."));

    public static void Add(Markup page, PlanView view)
    {
        List<Fleet> fleets = [.. view.Fleets];
        if (fleets.Count > 0)
        {
            page.Section("units", Say($"Units", "section"), () =>
            {
                page.Heading(Say($"Units", "section"), HowToRead);
                fleets.ForEach(fleet => page.Row("fleet", () => AddFleet(page, fleet)));
            });
        }
    }

    private static void AddFleet(Markup page, Fleet fleet)
    {
        var curved = CurvedCommodities(fleet);
        var data = page.Data(json => WriteFleet(json, fleet, curved));
        page.Chart(fleet.Title, "states", data, PeriodChart.GridHeight(fleet.Units.Count));
        page.Add($"""<label class="chooser">{Say($"Unit", "equipment")} <select data-source="{data}"></select></label>""");
        page.Row("pair even", () =>
        {
            var rate = fleet.Product == Measure.Electricity ? Say($"Power", "of a generator") : Say($"Production rate");
            page.Chart(rate, "rates", data, PeriodChart.Large);
            for (var part = 0; part < curved.Count; part++)
            {
                var title = Say($"Operating points on the curve of {ShownNames.Commodity(curved[part])} use");
                page.Chart(title, "curve", data, PeriodChart.Large, part);
            }
        });
    }

    /// <summary>The commodities whose use per unit of product changes with the rate; failing those, any one that is used.</summary>
    private static List<string> CurvedCommodities(Fleet fleet)
    {
        var flows = fleet.Units.SelectMany(run => run.Unit.Flows).Where(flow => flow.Commodity != fleet.Product).ToList();
        var curved = flows.FindAll(flow => !flow.Curve.IsProportional);
        var shown = curved.Count > 0 ? curved : flows.Where(flow => flow.PerHour[1] != 0).Take(1);
        return [.. shown.Select(flow => flow.Commodity).Distinct()];
    }

    private static void WriteFleet(Utf8JsonWriter json, Fleet fleet, List<string> curved)
    {
        json.WriteString("unit", Measure.Rate(fleet.Product));
        json.WriteObjects("uses", curved, commodity =>
        {
            var (unit, scale) = Measure.Use(commodity, fleet.Product);
            json.WriteString("unit", unit);
            json.WriteNumber("scale", scale);
        });
        json.WriteObjects("units", fleet.Units, run =>
        {
            json.WriteString("name", run.Unit.Name);
            json.WriteNumbers("rate", [.. run.Rate.Select((rate, t) => run.On[t] ? rate : double.NaN)]);
            json.WriteNumbers("min", run.Unit.MinRate.Values);
            json.WriteNumbers("max", run.Unit.MaxRate.Values);
            json.WriteNumbers("hoursOut", run.Unit.HoursOut.Values);
            json.WriteIntegers("outages", run.Unit.Outages);
            json.WriteIntegers("overhaul", run.Overhaul is var (first, last) ? [first, last] : []);
            json.WriteObjects("flows", curved, commodity =>
            {
                var flow = run.Unit.Flows.FirstOrDefault(flow => flow.Commodity == commodity);
                json.WriteNumbers("perHour", flow?.PerHour.Coefficients ?? []);
                json.WriteNumbers("kinks", [.. (flow?.Kinks ?? []).Select(kink => kink.Rate)]);
                json.WriteNumbers("slopeChanges", [.. (flow?.Kinks ?? []).Select(kink => kink.SlopeChange)]);
            });
        });
    }
}
