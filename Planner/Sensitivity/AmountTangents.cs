using PvcPlan.Verification;

namespace PvcPlan.Sensitivity;

/// <summary>Changes to stocks, outlets, deliveries, conversions and what is left over.</summary>
internal static class AmountTangents
{
    public static void AddStock(SectorTangent sector, Stock stock)
    {
        var (model, hours) = (sector.Model, sector.Plant.Hours);
        var levels = sector.AmountsOf(sector.Decided.Stocks, stock.Commodity);
        var columns = sector.ColumnsOf(Decision.Stock, stock.Commodity);
        var limit = sector.AddLimit(LimitKind.Store, stock.Commodity);
        for (var t = 0; t < hours.Length; t++)
        {
            var column = model.AddAmount(stock.HoldingCost(hours[t]), levels[t], stock.Min[t], stock.Max[t]);
            columns[t] = column;
            limit.Add(column, t, levels[t], stock.Max[t], stock.Max[t]);
            model.AddFlow(stock.Commodity, t, column, -1);
            if (t + 1 < hours.Length)
            {
                model.AddFlow(stock.Commodity, t + 1, column, 1);
            }
        }
    }

    public static void AddOutlet(SectorTangent sector, Outlet outlet)
    {
        var (model, hours, isSale) = (sector.Model, sector.Plant.Hours, outlet.Kind == OutletKind.Sale);
        var amounts = sector.Decided.AmountsOf(outlet) ?? new double[hours.Length];
        var limit = sector.AddLimit(isSale ? LimitKind.Sale : LimitKind.Disposal, outlet.Commodity);
        var columns = new int[hours.Length];
        for (var t = 0; t < hours.Length; t++)
        {
            columns[t] = model.AddAmount(-outlet.Worth(t), amounts[t], 0, outlet.Max[t]);
            limit.Add(columns[t], t, amounts[t], outlet.Max[t], PurchaseTangent.SizeOf(outlet.Commodity, outlet.Max[t], hours[t]));
            model.AddFlow(outlet.Commodity, t, columns[t], -1);
            if (outlet.TakesOnlySurplus)
            {
                model.AddSpare(outlet.Commodity, t, columns[t], -1);
            }
        }

        if (double.IsFinite(outlet.MaxTotal))
        {
            var total = model.AddSum(outlet.MaxTotal - amounts.Sum(), columns.Select(column => (column, 1.0)));
            sector.AddLimit(isSale ? LimitKind.SaleCap : LimitKind.DisposalCap, outlet.Commodity)
                .Add(total, hours.Length - 1, amounts.Sum(), outlet.MaxTotal, outlet.MaxTotal);
        }
    }

    public static void AddDemand(SectorTangent sector, Demand demand)
    {
        var (model, hours) = (sector.Model, sector.Plant.Hours);
        var delivered = sector.AmountsOf(sector.Decided.Deliveries, demand.Commodity);
        var backlog = demand.Backlog(delivered);
        var columns = sector.ColumnsOf(Decision.Delivery, demand.Commodity);
        (int Column, double Factor)[] carried = [];
        for (var t = 0; t < hours.Length; t++)
        {
            var column = model.AddAmount(-demand.SellingPrice[t], delivered[t], 0, double.PositiveInfinity);
            columns[t] = column;
            model.AddFlow(demand.Commodity, t, column, -1);

            var isLost = !demand.Waits || t == hours.Length - 1;
            var cost = (isLost ? demand.ShortagePenalty[t] : 0) + (demand.LateCostPerWeek ?? 0) * hours[t] / Stock.HoursPerWeek;
            var missing = model.AddAmount(cost, demand.Waits ? backlog[t] : demand.Due(t) - delivered[t], 0, double.PositiveInfinity);
            model.AddRow(0, 0, [(column, 1), (missing, 1), .. carried]);
            carried = demand.Waits ? [(missing, -1)] : [];
        }
    }

    /// <returns>Its column in each period.</returns>
    public static int?[] AddConversion(TangentModel model, Conversion conversion, IReadOnlyList<double> amounts)
    {
        var columns = new int?[amounts.Count];
        for (var t = 0; t < amounts.Count; t++)
        {
            var column = model.AddAmount(0, amounts[t], 0, double.PositiveInfinity);
            columns[t] = column;
            foreach (var flow in conversion.Flows)
            {
                model.AddFlow(flow.Commodity, t, column, flow.PerTonne);
            }
        }

        return columns;
    }

    public static void AddSurplus(TangentModel model, string commodity, Balance balance, int periods)
    {
        for (var t = 0; t < periods; t++)
        {
            var leftOver = model.AddAmount(0, balance.Net(t), 0, double.PositiveInfinity);
            model.AddFlow(commodity, t, leftOver, -1);
            model.AddSpare(commodity, t, leftOver, -1);
            model.AddSpare(commodity, t, model.AddAmount(0, balance.Spare(t) - balance.Net(t), 0, double.PositiveInfinity), -1);
        }
    }
}
