using PvcPlan.PlantFiles;

namespace PvcPlan.Sensitivity;

/// <summary>Changes to a purchase, with its change penalty and its demand charge.</summary>
internal static class PurchaseTangent
{
    public static void AddTo(SectorTangent sector, Purchase purchase)
    {
        var (model, hours) = (sector.Model, sector.Plant.Hours);
        var amounts = sector.AmountsOf(sector.Decided.Purchases, purchase.Commodity);
        var columns = sector.ColumnsOf(Decision.Purchase, purchase.Commodity);
        var limit = sector.AddLimit(LimitKind.Supply, purchase.Commodity);
        var hourly = new Hourly[hours.Length];
        for (var t = 0; t < hours.Length; t++)
        {
            var column = model.AddAmount(purchase.Price[t], amounts[t], 0, purchase.Max[t]);
            model.AddFlow(purchase.Commodity, t, column, 1);
            limit.Add(column, t, amounts[t], purchase.Max[t], SizeOf(purchase.Commodity, purchase.Max[t], hours[t]));
            columns[t] = column;
            hourly[t] = new(amounts[t] / hours[t], column, 1 / hours[t]);
        }

        if (purchase.ChangePenalty > 0)
        {
            AddChanges(model, purchase, hourly);
        }

        if (purchase.DemandCharge is { } charge)
        {
            AddBills(model, charge, hourly);
        }
    }

    /// <summary>A limit on trade as plant files state it: electricity in MW, and all else as an amount in the period.</summary>
    public static double SizeOf(string commodity, double amount, double hours) =>
        commodity == Commodities.Electricity ? amount / hours : amount;

    private static void AddChanges(TangentModel model, Purchase purchase, Hourly[] hourly)
    {
        if (purchase.InitialPerHour is { } initial)
        {
            AddChange(hourly[0], new(initial, hourly[0].Column, Factor: 0));
        }

        for (var t = 1; t < hourly.Length; t++)
        {
            AddChange(hourly[t], hourly[t - 1]);
        }

        void AddChange(Hourly now, Hourly before)
        {
            var rise = model.AddChange(purchase.ChangePenalty, before.Amount - now.Amount, double.PositiveInfinity);
            var fall = model.AddChange(purchase.ChangePenalty, now.Amount - before.Amount, double.PositiveInfinity);
            model.AddRow(0, 0, (now.Column, now.Factor), (before.Column, -before.Factor), (rise, -1), (fall, 1));
        }
    }

    private static void AddBills(TangentModel model, DemandCharge charge, Hourly[] hourly)
    {
        foreach (var (index, bill) in charge.Bills.Index())
        {
            var paidAnyway = Math.Max(charge.FreePeak, index == 0 ? charge.PeakSoFar : 0);
            var paid = Math.Max(paidAnyway, bill.Periods.Max(t => hourly[t].Amount));
            var peak = model.AddChange(charge.Price * charge.ExcessFactor, paidAnyway - paid, double.PositiveInfinity);
            foreach (var (amount, column, factor) in bill.Periods.Select(t => hourly[t]))
            {
                model.AddRow(double.NegativeInfinity, paid - amount, (column, factor), (peak, -1));
            }
        }
    }

    /// <summary>A period's hourly amount, which changes by the factor times the column.</summary>
    private readonly record struct Hourly(double Amount, int Column, double Factor);
}
