using System.Text.Json;
using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>Charge and grade by reactor and period (the paper's Figures 5 and 9).</summary>
internal static class ReactorSection
{
    private static string HowToRead => Prose.Sentences(
        Say($"In the grid, each reactor's period is shared among the grades that it makes; blank is idle, and grey an outage."),
        Say($"The plan sets how many batches of each grade a period has, not their order."),
        Say($"A batch stands in the period of its charge."));

    public static void Add(Markup page, PlanView view)
    {
        var sectors = view.Sectors.FindAll(sector => sector.Reactors.Count > 0);
        if (sectors.Count > 0)
        {
            page.Section("reactors", Say($"Reactors"), () =>
            {
                page.Heading(Say($"Reactors"), HowToRead);
                sectors.ForEach(sector => AddSector(page, view, sector));
            });
        }
    }

    private static void AddSector(Markup page, PlanView view, SectorView sector)
    {
        var name = ShownNames.Sector(sector.Name);
        var charges = sector.Grades.Select(runs =>
            new PeriodTrace(runs.Key, TraceStyle.Bar, view.Total(runs, (run, t) => run.Charge * run.Batches[t])));
        var capacity = view.Total(sector.Reactors, (run, t) => run.Capacity(t));
        PeriodChart.Add(
            page,
            Say($"Reactor charge by grade ({name})"),
            "t",
            PeriodChart.Large,
            [.. charges, new(Say($"Capacity", "of reactors"), TraceStyle.Limit, capacity)]);
        var data = page.Data(json => WriteBatches(json, sector));
        page.Chart(Say($"Grade by reactor and period ({name})"), "batches", data, PeriodChart.GridHeight(sector.Reactors.Count));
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
