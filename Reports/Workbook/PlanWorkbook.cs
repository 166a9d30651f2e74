using PvcPlan.Files;
using PvcPlan.Reports.Figures;

namespace PvcPlan.Reports.Workbook;

/// <summary>plan.xlsx, laid out for people. A sheet that would have no rows is left out.</summary>
internal sealed class PlanWorkbook(PlanView view)
{
    public void Write(Stream stream)
    {
        PeriodSheet[] sheets =
        [
            .. view.Sectors.Select(sector => ScheduleSheet.For(view, sector)),
            Batches(), Deliveries(), Stocks(), Purchases(), Sales(), Electricity(), Prices(), Costs(),
        ];
        WorkbookWriter.Write(
            stream, sheets.SelectMany(sheet => sheet.Sheets()).Prepend(SummarySheet.For(view)).Concat(EventSheet.For(view)));
    }

    private PeriodSheet Batches()
    {
        var sheet = new PeriodSheet("Batches", "Batches by period", "Reactor", "Grade", view.Times);
        var sectors = view.Sectors.FindAll(sector => sector.Reactors.Count > 0);
        foreach (var sector in sectors)
        {
            foreach (var run in sector.Reactors)
            {
                var name = sectors.Count > 1 ? $"{run.Reactor.Name} ({sector.Name})" : run.Reactor.Name;
                foreach (var grade in run.Grades.Where(grade => grade.Batches.Any(batches => batches > 0)))
                {
                    sheet.AddAmounts(name, grade.Grade, "batches", view.PerPeriod(t => grade.Batches[t]), Look.Sparse);
                }

                if (run.Carried.Any())
                {
                    sheet.AddCells(name, "Of these, carried", "grade", t => Carried(run.CarriedFrom(t)));
                }
            }
        }

        return sheet;
    }

    private static SheetCell Carried(CarriedBatch? batch) =>
        batch is null ? SheetCell.Empty : SheetCell.Of($"{batch.Grade.Grade} → {batch.Last + 1}", Look.Note);

    private PeriodSheet Deliveries() => ByCommodity("Deliveries", view.Deliveries, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Demand.Commodity, run.Sector);
        sheet.AddAmounts(name, "Demand", unit, view.PerPeriod(t => run.Demand.Amount[t]), Look.Decimal);
        sheet.AddAmounts(name, "Delivered", unit, run.Delivered, Look.StrongDecimal);
        sheet.AddAmounts(name, "Missed", unit, view.PerPeriod(run.Shortage), Look.Alert);
        if (run.Demand.Waits)
        {
            sheet.AddLevels(name, "Backlog", unit, t => run.Backlog[t], Look.Alert);
        }

        if (run.Demand.Earns)
        {
            sheet.AddAmounts(name, "Earned", view.Currency, view.PerPeriod(run.Earned));
        }
    });

    private PeriodSheet Stocks() => ByCommodity("Stocks", view.Stocks, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Stock.Commodity, run.Sector);
        sheet.AddLevels(name, "Closing level", unit, t => run.Level[t], Look.StrongDecimal);
        sheet.AddLevels(name, "Least", unit, t => run.Stock.Min[t], Look.Decimal);
        sheet.AddLevels(name, "Most", unit, t => run.Stock.Max[t], Look.Decimal);
    });

    private PeriodSheet Purchases() => ByCommodity("Purchases", view.Purchases, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Purchase.Commodity, run.Sector);
        sheet.AddAmounts(name, "Bought", unit, run.Amount, Look.StrongDecimal);
        sheet.AddLevels(name, "Price", Measure.Price(view.Currency, run.Purchase.Commodity), t => run.Purchase.Price[t], Look.Decimal);
        sheet.AddAmounts(name, "Cost", view.Currency, view.PerPeriod(run.Cost));
    });

    private PeriodSheet Sales() => ByCommodity("Sales", view.Outlets, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Outlet.Commodity, run.Sector);
        sheet.AddAmounts(name, run.IsSale ? "Sold" : "Disposed of", unit, run.Amount, Look.StrongDecimal);
        sheet.AddLevels(name, "Price", Measure.Price(view.Currency, run.Outlet.Commodity), t => run.Outlet.Price[t], Look.Decimal);
        sheet.AddAmounts(name, run.IsSale ? "Earned" : "Cost", view.Currency, view.PerPeriod(run.Money));
    });

    private PeriodSheet Electricity()
    {
        var sheet = new PeriodSheet("Electricity", "Electricity supply and use by period", "Side", "Figure", view.Times);
        var (balance, unit) = (new ElectricityBalance(view), Measure.Amount(Measure.Electricity));
        if (!balance.IsEmpty)
        {
            balance.Supplies.ForEach(series => sheet.AddAmounts("Supply", series.Name, unit, series.Values));
            sheet.AddAmounts("Supply", "Total", unit, balance.Supply, Look.StrongWhole);
            balance.Uses.ForEach(series => sheet.AddAmounts("Use", series.Name, unit, series.Values));
            sheet.AddAmounts("Use", "Total", unit, balance.Use, Look.StrongWhole);
            sheet.AddAmounts("Left over", "", unit, balance.LeftOver);
        }

        return sheet;
    }

    private PeriodSheet Prices() => ByCommodity("Prices", view.Priced, (sheet, commodity) =>
    {
        var prices = view.Plan.Prices[commodity];
        sheet.AddLevels(commodity, "Marginal price", Measure.Price(view.Currency, commodity), t => prices[t], Look.Decimal);
    });

    private PeriodSheet Costs()
    {
        var sheet = new PeriodSheet(WorkbookContent.CostsSheet, "Costs by period", "Cost line", "Figure", view.Times);
        view.CostLines.ForEach(line => sheet.AddAmounts(line.Label, "Cost", view.Currency, line.ByPeriod));
        sheet.AddAmounts("Total", "Cost", view.Currency, view.Total(view.CostLines, (line, t) => line.ByPeriod[t]), Look.StrongWhole);
        return sheet;
    }

    private PeriodSheet ByCommodity<T>(string name, IEnumerable<T> blocks, Action<PeriodSheet, T> addRows)
    {
        var sheet = new PeriodSheet(name, $"{name} by period", "Commodity", "Figure", view.Times);
        foreach (var block in blocks)
        {
            addRows(sheet, block);
        }

        return sheet;
    }

    private static (string Name, string Unit) Labels(string commodity, string sector) =>
        ($"{commodity} ({sector})", Measure.Amount(commodity));
}
