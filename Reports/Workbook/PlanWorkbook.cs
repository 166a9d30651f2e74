using PvcPlan.Files;
using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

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
        var sheet = new PeriodSheet(Say($"Batches", "sheet"), Say($"Batches by period"), Say($"Reactor"), Say($"Grade"), view.Times);
        var sectors = view.Sectors.FindAll(sector => sector.Reactors.Count > 0);
        foreach (var sector in sectors)
        {
            foreach (var run in sector.Reactors)
            {
                var name = sectors.Count > 1 ? Say($"{run.Reactor.Name} ({ShownNames.Sector(sector.Name)})") : run.Reactor.Name;
                foreach (var grade in run.Grades.Where(grade => grade.Batches.Any(batches => batches > 0)))
                {
                    var counts = view.PerPeriod(t => grade.Batches[t]);
                    sheet.AddAmounts(name, grade.Grade, Say($"batches", "unit of measure"), counts, Look.Sparse);
                }

                if (run.Carried.Any())
                {
                    sheet.AddCells(name, Say($"Of these, carried"), Say($"grade", "unit of measure"), t => Carried(run.CarriedFrom(t)));
                }
            }
        }

        return sheet;
    }

    private static SheetCell Carried(CarriedBatch? batch) =>
        batch is null ? SheetCell.Empty : SheetCell.Of($"{batch.Grade.Grade} → {batch.Last + 1}", Look.Note);

    private PeriodSheet Deliveries() => ByCommodity(Say($"Deliveries"), view.Deliveries, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Demand.Commodity, run.Sector);
        sheet.AddAmounts(name, Say($"Demand", "amount"), unit, view.PerPeriod(t => run.Demand.Amount[t]), Look.Decimal);
        sheet.AddAmounts(name, Say($"Delivered"), unit, run.Delivered, Look.StrongDecimal);
        sheet.AddAmounts(name, Say($"Missed"), unit, view.PerPeriod(run.Shortage), Look.Alert);
        if (run.Demand.Waits)
        {
            sheet.AddLevels(name, Say($"Backlog"), unit, t => run.Backlog[t], Look.Alert);
        }

        if (run.Demand.Earns)
        {
            sheet.AddAmounts(name, Say($"Earned"), view.Currency, view.PerPeriod(run.Earned));
        }
    });

    private PeriodSheet Stocks() => ByCommodity(Say($"Stocks"), view.Stocks, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Stock.Commodity, run.Sector);
        sheet.AddLevels(name, Say($"Closing level"), unit, t => run.Level[t], Look.StrongDecimal);
        sheet.AddLevels(name, Say($"Least"), unit, t => run.Stock.Min[t], Look.Decimal);
        sheet.AddLevels(name, Say($"Most"), unit, t => run.Stock.Max[t], Look.Decimal);
    });

    private PeriodSheet Purchases() => ByCommodity(Say($"Purchases"), view.Purchases, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Purchase.Commodity, run.Sector);
        sheet.AddAmounts(name, Say($"Bought"), unit, run.Amount, Look.StrongDecimal);
        var priceUnit = Measure.Price(view.Currency, run.Purchase.Commodity);
        sheet.AddLevels(name, Say($"Price"), priceUnit, t => run.Purchase.Price[t], Look.Decimal);
        sheet.AddAmounts(name, Say($"Cost", "amount"), view.Currency, view.PerPeriod(run.Cost));
    });

    private PeriodSheet Sales() => ByCommodity(Say($"Sales"), view.Outlets, (sheet, run) =>
    {
        var (name, unit) = Labels(run.Outlet.Commodity, run.Sector);
        sheet.AddAmounts(name, run.IsSale ? Say($"Sold") : Say($"Disposed of"), unit, run.Amount, Look.StrongDecimal);
        var priceUnit = Measure.Price(view.Currency, run.Outlet.Commodity);
        sheet.AddLevels(name, Say($"Price"), priceUnit, t => run.Outlet.Price[t], Look.Decimal);
        sheet.AddAmounts(name, run.IsSale ? Say($"Earned") : Say($"Cost", "amount"), view.Currency, view.PerPeriod(run.Money));
    });

    private PeriodSheet Electricity()
    {
        var sheet = new PeriodSheet(
            Say($"Electricity"), Say($"Electricity supply and use by period"), Say($"Side"), Say($"Figure"), view.Times);
        var (balance, unit) = (new ElectricityBalance(view), Measure.Amount(Measure.Electricity));
        if (!balance.IsEmpty)
        {
            balance.Supplies.ForEach(series => sheet.AddAmounts(Say($"Supply", "of electricity"), series.Name, unit, series.Values));
            sheet.AddAmounts(Say($"Supply", "of electricity"), Say($"Total"), unit, balance.Supply, Look.StrongWhole);
            balance.Uses.ForEach(series => sheet.AddAmounts(Say($"Use", "of electricity"), series.Name, unit, series.Values));
            sheet.AddAmounts(Say($"Use", "of electricity"), Say($"Total"), unit, balance.Use, Look.StrongWhole);
            sheet.AddAmounts(Say($"Left over"), "", unit, balance.LeftOver);
        }

        return sheet;
    }

    private PeriodSheet Prices() => ByCommodity(Say($"Prices", "marginal"), view.Priced, (sheet, commodity) =>
    {
        var prices = view.Plan.Prices[commodity];
        var (name, unit) = (ShownNames.Commodity(commodity), Measure.Price(view.Currency, commodity));
        sheet.AddLevels(name, Say($"Marginal price"), unit, t => prices[t], Look.Decimal);
    });

    private PeriodSheet Costs()
    {
        var sheet = new PeriodSheet(
            WorkbookContent.CostsSheet, WorkbookContent.CostsTitle, Say($"Cost line"), Say($"Figure"), view.Times);
        view.CostLines.ForEach(line => sheet.AddAmounts(line.Label, Say($"Cost", "amount"), view.Currency, line.ByPeriod));
        var total = view.Total(view.CostLines, (line, t) => line.ByPeriod[t]);
        sheet.AddAmounts(Say($"Total"), Say($"Cost", "amount"), view.Currency, total, Look.StrongWhole);
        return sheet;
    }

    private PeriodSheet ByCommodity<T>(string name, IEnumerable<T> blocks, Action<PeriodSheet, T> addRows)
    {
        var sheet = new PeriodSheet(name, Say($"{name} by period"), Say($"Commodity"), Say($"Figure"), view.Times);
        foreach (var block in blocks)
        {
            addRows(sheet, block);
        }

        return sheet;
    }

    private static (string Name, string Unit) Labels(string commodity, string sector) =>
        (ShownNames.CommodityIn(commodity, sector), Measure.Amount(commodity));
}
