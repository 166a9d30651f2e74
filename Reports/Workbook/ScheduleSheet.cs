using PvcPlan.Reports.Figures;

namespace PvcPlan.Reports.Workbook;

/// <summary>A sector's schedule: each unit's rate shaded by load, each reactor's batches, and what they make together.</summary>
internal static class ScheduleSheet
{
    private const double MiddleLoad = 0.75;

    public static PeriodSheet For(PlanView view, SectorView sector)
    {
        var sheet = new PeriodSheet(sector.Name, $"{sector.Name}: schedule by period", "Equipment", "Figure", view.Hours);
        foreach (var fleet in sector.Fleets)
        {
            var output = view.Total(fleet.Units, (run, t) => run.Rate[t] * view.Hours[t]);
            var running = view.Total(fleet.Units, (run, t) => run.On[t] ? 1 : 0);
            sheet.AddAmounts("All units", $"{fleet.Product} made", Measure.Amount(fleet.Product), output, Look.StrongWhole);
            sheet.AddLevels("All units", "Running", "units", t => running[t], Look.StrongWhole);
            fleet.Units.ForEach(run => sheet.AddCells(run.Unit.Name, $"{fleet.Product} rate", Measure.Rate(fleet.Product), t => Rate(run, t)));
        }

        foreach (var runs in sector.Grades)
        {
            sheet.AddAmounts("All reactors", $"{runs.Key} made", "t", view.Total(runs, (run, t) => run.Output * run.Batches[t]), Look.StrongWhole);
        }

        sector.Reactors.ForEach(run =>
            sheet.AddAmounts(run.Reactor.Name, $"{run.Reactor.Feed} charged", "t", view.PerPeriod(t => run.Reactor.Charge * run.Batches(t)), Look.Decimal));
        sector.Conversions.ForEach(run =>
            sheet.AddAmounts("Conversion", $"{run.Conversion.Product} made", Measure.Amount(run.Conversion.Product), run.Amount, Look.StrongWhole));
        return sheet;
    }

    private static SheetCell Rate(UnitRun run, int period)
    {
        var idle = run.Unit.Outages.Contains(period) ? Look.Outage : Look.Off;
        var loaded = run.Load(period) switch
        {
            >= Capacity.FullShare => Look.FullLoad,
            >= MiddleLoad => Look.MiddleLoad,
            _ => Look.LowLoad,
        };
        return SheetCell.Of(run.Rate[period], run.On[period] ? loaded : idle);
    }
}
