using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Workbook;

/// <summary>A sector's schedule: each unit's rate shaded by load, each reactor's batches, and what they make together.</summary>
internal static class ScheduleSheet
{
    private const double MiddleLoad = 0.75;

    public static PeriodSheet For(PlanView view, SectorView sector)
    {
        var name = ShownNames.Sector(sector.Name);
        var sheet = new PeriodSheet(name, Say($"{name}: schedule by period"), Say($"Equipment"), Say($"Figure"), view.Times);
        sector.Fleets.ForEach(fleet => AddFleet(sheet, view, fleet));
        foreach (var runs in sector.Grades)
        {
            AddOutput(sheet, Say($"All reactors"), runs.Key, view.Total(runs, (run, t) => run.Output * run.Finished[t]));
        }

        foreach (var batches in sector.InProgress.GroupBy(batch => batch.Grade.Grade))
        {
            var output = view.Total(batches, (one, t) => one.Last == t ? one.Grade.Output : 0);
            AddOutput(sheet, Say($"Batches in progress"), batches.Key, output);
        }

        foreach (var run in sector.Reactors)
        {
            var figure = Say($"{ShownNames.Commodity(run.Reactor.Feed)} charged");
            sheet.AddAmounts(run.Reactor.Name, figure, "t", view.PerPeriod(run.Charged), Look.Decimal);
        }

        sector.Conversions.ForEach(run => AddOutput(sheet, Say($"Conversion", "step"), run.Conversion.Product, run.Amount));
        return sheet;
    }

    private static void AddFleet(PeriodSheet sheet, PlanView view, Fleet fleet)
    {
        var running = view.Total(fleet.Units, (run, t) => run.On[t] ? 1 : 0);
        AddOutput(sheet, Say($"All units"), fleet.Product, view.Total(fleet.Units, (run, t) => run.Output(t)));
        sheet.AddLevels(Say($"All units"), Say($"Running", "count"), Say($"units", "unit of measure"), t => running[t], Look.StrongWhole);
        var figure = Say($"{ShownNames.Commodity(fleet.Product)} rate");
        foreach (var run in fleet.Units)
        {
            sheet.AddCells(run.Unit.Name, figure, Measure.Rate(fleet.Product), t => Rate(run, t));
        }

        foreach (var run in fleet.Units.Where(run => run.Unit.HoursOutKey.Length > 0))
        {
            sheet.AddAmounts(run.Unit.Name, Say($"Hours out"), "h", view.PerPeriod(t => run.Unit.HoursOut[t]), Look.Alert);
        }
    }

    private static void AddOutput(PeriodSheet sheet, string maker, string product, IReadOnlyList<double> amounts) =>
        sheet.AddAmounts(maker, Say($"{ShownNames.Commodity(product)} made"), Measure.Amount(product), amounts, Look.StrongWhole);

    private static SheetCell Rate(UnitRun run, int period)
    {
        var idle = run.IsInOverhaul(period) ? Look.Overhaul : run.IsInOutage(period) ? Look.Outage : Look.Off;
        var loaded = run.Load(period) switch
        {
            >= Capacity.FullShare => Look.FullLoad,
            >= MiddleLoad => Look.MiddleLoad,
            _ => Look.LowLoad,
        };
        return SheetCell.Of(run.Rate[period], run.On[period] ? loaded : idle);
    }
}
