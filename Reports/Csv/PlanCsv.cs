using PvcPlan.Reports.Figures;

namespace PvcPlan.Reports.Csv;

/// <summary>The plan as tidy tables. Every plan writes every table, if only its headings, so that none of an earlier plan stays.</summary>
internal sealed class PlanCsv(PlanView view)
{
    public static IReadOnlyList<Output<PlanView>> Tables { get; } =
    [
        Table("summary", "plant,currency,cost,lowerBound,gap", csv => csv.Summary),
        Table("periods", "period,hours", csv => csv.Periods),
        Table("costs", "line,period,cost", csv => csv.Costs),
        Table("units", "sector,unit,product,period,on,rate,output", csv => csv.Units),
        Table("batches", "sector,reactor,grade,period,batches,charge,output", csv => csv.Batches),
        Table("conversions", "sector,product,period,amount", csv => csv.Conversions),
        Table("stocks", "sector,commodity,period,level,min,max", csv => csv.Stocks),
        Table("purchases", "sector,commodity,period,amount,price,cost", csv => csv.Purchases),
        Table("deliveries", "sector,commodity,period,demand,delivered,shortage", csv => csv.Deliveries),
        Table("electricity", "period,use,own,bought,leftOver", csv => csv.Electricity),
        Table("balances", "commodity,sector,source,period,amount", csv => csv.Balances),
        Table("prices", "commodity,period,price", csv => csv.Prices),
        Table("sales", "sector,commodity,outlet,period,amount,price,earnings", csv => csv.Sales),
        Table("backlog", "sector,commodity,period,backlog,cost", csv => csv.Backlog),
        Table("bills", "sector,commodity,first,last,peak,cost", csv => csv.Bills),
        Table("overhauls", "sector,unit,first,last,hours", csv => csv.Overhauls),
        Table("carried", "sector,reactor,grade,first,last,output", csv => csv.Carried),
    ];

    private string[] Starts => field ??=
        [.. Enumerable.Range(0, view.Periods).Select(t => view.Times.Clock.WriteWithTime(view.Times.StartOf(t), 'T'))];

    private static Output<PlanView> Table(string name, string headings, Func<PlanCsv, Action<CsvTable>> rows) =>
        new(OutputKinds.Csv, Path.Combine("csv", name + ".csv"), (stream, view) =>
        {
            using var table = new CsvTable(stream, view.Times.IsDated && headings.Contains("period") ? $"{headings},start" : headings);
            rows(new(view))(table);
        });

    private void Summary(CsvTable table) =>
        table.Text(view.Plant.Name, view.Currency).End(view.Plan.Cost, view.Plan.LowerBound ?? double.NaN, view.Plan.Gap ?? double.NaN);

    private void Periods(CsvTable table) => EachPeriod(t => End(table, t, view.Hours[t]));

    private void Costs(CsvTable table) => Each(view.CostLines, (line, t) => End(table.Text(line.Key), t, line.ByPeriod[t]));

    private void Units(CsvTable table) => view.Sectors.ForEach(sector => Each(sector.Units, (run, t) =>
        End(table.Text(sector.Name, run.Unit.Name, run.Unit.Product), t, run.On[t] ? 1 : 0, run.Rate[t], run.Output(t))));

    private void Batches(CsvTable table)
    {
        view.Sectors.ForEach(sector => sector.Reactors.ForEach(run => Each(run.Grades, (grade, t) => Add(sector, run.Reactor, grade, t))));

        void Add(SectorView sector, Reactor reactor, GradeRun run, int t)
        {
            var (charged, finished) = (run.Batches[t], run.Finished[t]);
            if (charged > 0 || finished > 0)
            {
                End(table.Text(sector.Name, reactor.Name, run.Grade), t, charged, charged * run.Charge, finished * run.Output);
            }
        }
    }

    private void Overhauls(CsvTable table)
    {
        foreach (var (sector, run) in view.Sectors.SelectMany(sector => sector.Units, (sector, run) => (sector.Name, run)))
        {
            if (run.Overhaul is var (first, last))
            {
                table.Text(sector, run.Unit.Name).End(first + 1, last + 1, run.Unit.Overhaul!.Hours);
            }
        }
    }

    private void Carried(CsvTable table)
    {
        foreach (var (sector, run) in view.Sectors.SelectMany(sector => sector.Reactors, (sector, run) => (sector.Name, run)))
        {
            foreach (var (grade, first, last) in run.Carried.Prepend(run.InProgress).OfType<CarriedBatch>())
            {
                table.Text(sector, run.Reactor.Name, grade.Grade).End(first + 1, last < view.Periods ? last + 1 : double.NaN, grade.Output);
            }
        }
    }

    private void Conversions(CsvTable table) =>
        Each(view.Conversions, (run, t) => End(table.Text(run.Sector, run.Conversion.Product), t, run.Amount[t]));

    private void Stocks(CsvTable table) => Each(view.Stocks, (run, t) =>
        End(table.Text(run.Sector, run.Stock.Commodity), t, run.Level[t], run.Stock.Min[t], run.Stock.Max[t]));

    private void Purchases(CsvTable table) => Each(view.Purchases, (run, t) =>
        End(table.Text(run.Sector, run.Purchase.Commodity), t, run.Amount[t], run.Purchase.Price[t], run.Cost(t)));

    private void Deliveries(CsvTable table) => Each(view.Deliveries, (run, t) =>
        End(table.Text(run.Sector, run.Demand.Commodity), t, run.Demand.Amount[t], run.Delivered[t], run.Shortage(t)));

    private void Electricity(CsvTable table)
    {
        var balance = new ElectricityBalance(view);
        EachPeriod(t => End(table, t, balance.Use[t], balance.Own[t], balance.Bought[t], balance.LeftOver[t]));
    }

    private void Balances(CsvTable table) =>
        Each(view.Balances.Terms, (term, t) => End(table.Text(term.Commodity, term.Sector, term.Source), t, term.Amount[t]));

    private void Prices(CsvTable table) =>
        Each(view.Priced, (commodity, t) => End(table.Text(commodity), t, view.Plan.Prices[commodity][t]));

    private void Sales(CsvTable table)
    {
        Each(view.Deliveries.Where(run => run.Demand.Earns), (run, t) => End(
            table.Text(run.Sector, run.Demand.Commodity, "delivery"), t, run.Delivered[t], run.Demand.SellingPrice[t], run.Earned(t)));
        Each(view.Outlets, (run, t) => End(
            table.Text(run.Sector, run.Outlet.Commodity, run.Outlet.Word), t, run.Amount[t], run.Outlet.Price[t],
            run.Outlet.Worth(t) * run.Amount[t]));
    }

    private void Backlog(CsvTable table) => Each(view.Deliveries.Where(run => run.Demand.Waits), (run, t) =>
        End(table.Text(run.Sector, run.Demand.Commodity), t, run.Backlog[t], run.LateCost(t, view.Hours[t])));

    private void Bills(CsvTable table) => view.Bills.ForEach(bill =>
        table.Text(bill.Run.Sector, bill.Run.Purchase.Commodity).End(bill.Bill.First + 1, bill.Bill.Last + 1, bill.Peak, bill.Cost));

    // On a calendar, the period's start follows the columns that every plan has.
    private void End(CsvTable row, int period, params ReadOnlySpan<double> numbers) =>
        row.End([period + 1, .. numbers], view.Times.IsDated ? Starts[period] : null);

    private void Each<T>(IEnumerable<T> blocks, Action<T, int> addRow)
    {
        foreach (var block in blocks)
        {
            EachPeriod(t => addRow(block, t));
        }
    }

    private void EachPeriod(Action<int> addRow)
    {
        for (var period = 0; period < view.Periods; period++)
        {
            addRow(period);
        }
    }
}
