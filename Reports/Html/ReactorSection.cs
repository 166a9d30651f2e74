using System.Text.Json;
using PvcPlan.Reports.Figures;

namespace PvcPlan.Reports.Html;

/// <summary>Charge and grade by reactor and period (the paper's Figures 5 and 9).</summary>
internal static class ReactorSection
{
    public static void Add(Markup page, PlanView view)
    {
        var sectors = view.Sectors.FindAll(sector => sector.Reactors.Count > 0);
        if (sectors.Count > 0)
        {
            page.Section("reactors", "Reactors", () =>
            {
                page.Heading(
                    "Reactors",
                    "In the grid, each reactor's period is shared among the grades that it makes; blank is idle, and grey an outage. "
                    + "The plan sets how many batches of each grade a period has, not their order. "
                    + "A batch stands in the period of its charge.");
                sectors.ForEach(sector => AddSector(page, view, sector));
            });
        }
    }

    private static void AddSector(Markup page, PlanView view, SectorView sector)
    {
        var charges = sector.Grades.Select(runs =>
            new PeriodTrace(runs.Key, TraceStyle.Bar, view.Total(runs, (run, t) => run.Charge * run.Batches[t])));
        var capacity = view.Total(sector.Reactors, (run, t) => run.Capacity(t));
        PeriodChart.Add(
            page,
            $"Reactor charge by grade ({sector.Name})",
            "t",
            PeriodChart.Large,
            [.. charges, new("Capacity", TraceStyle.Limit, capacity)]);
        var data = page.Data(json => WriteBatches(json, sector));
        page.Chart($"Grade by reactor and period ({sector.Name})", "batches", data, PeriodChart.GridHeight(sector.Reactors.Count));
    }

    private static void WriteBatches(Utf8JsonWriter json, SectorView sector)
    {
        List<string> grades = [.. sector.Grades.Select(runs => runs.Key)];
        json.WriteStrings("grades", grades);
        json.WriteObjects("reactors", sector.Reactors, run =>
        {
            json.WriteString("name", run.Reactor.Name);
            json.WriteNumber("charge", run.Reactor.Charge);
            json.WriteNumbers("slots", run.Reactor.Crossings.IsEmpty ? run.Reactor.Slots.Values : run.MostCharged);
            json.WriteIntegers("out", run.Slots.PeriodsOut());
            json.WriteObjects("makes", run.Grades, grade =>
            {
                json.WriteNumber("grade", grades.IndexOf(grade.Grade));
                json.WriteIntegers("batches", grade.Batches);
            });
        });
    }
}
