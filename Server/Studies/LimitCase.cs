using System.Text.Json.Nodes;
using PvcPlan.Cases;
using PvcPlan.PlantFiles;
using PvcPlan.Reports.Figures;
using PvcPlan.Tables.Format;
using static PvcPlan.Languages.Words;
using static PvcPlan.Tables.Units.Conversion;

namespace PvcPlan.Server.Studies;

/// <summary>Turns a limit of the plant into the case that has a tenth more of it.</summary>
internal static class LimitCase
{
    private const double Factor = 1.1;

    /// <exception cref="InputException">The limit is a plug-in's, whose field is not known.</exception>
    public static WhatIfCase Of(Limit limit, BasePlant plant)
    {
        var sector = plant.Plant.Sectors.Single(own => own.Name == limit.Sector);
        var names = limit.Items.Contains(Commodities.Electricity) ? limit.Items.Append(CaseColumns.Grid) : limit.Items;
        List<PlantChange> raised = [], curves = [];
        foreach (var name in names)
        {
            var unit = limit.Kind == LimitKind.Units ? sector.Units.Single(own => own.Name == name) : null;
            foreach (var (field, value) in plant.Editor.Offer($"{limit.Sector}/{name}"))
            {
                var item = plant.Editor.Items.ShortestName(field.Item);
                if (value is not null && (unit is null ? FieldsOf(limit.Kind).Contains(field.Name) : field.Name == unit.MaxRateKey))
                {
                    raised.Add(new(item, field.Name, ChangeKind.Times, Factor));
                }
                else if (unit is not null && Continued(value, Rounded(Factor * unit.MaxRate.Values.Max())) is { } curve)
                {
                    curves.Add(new(item, field.Name, ChangeKind.Set, curve));
                }
            }
        }

        return raised.Count > 0
            ? new(Say($"{limit.Name}: 10 % more"), [.. raised.GroupBy(change => change.Field).SelectMany(Joined), .. curves])
            : throw new InputException("", "", Say($"The field that sets this limit is not known. Choose it in the form."));

        // One row stands for all of a sector's units, if it means just those.
        IEnumerable<PlantChange> Joined(IGrouping<string, PlantChange> rows)
        {
            var all = rows.First() with { Item = $"{limit.Sector}/*" };
            return rows.Count() > 1 && plant.Editor.FieldsOf(all).Length == rows.Count() ? [all] : rows;
        }
    }

    // Points must span the unit's range. The last piece goes on straight, as it does in the limit's worth.
    private static JsonObject? Continued(JsonNode? curve, double rate)
    {
        if (curve is not JsonObject own || own[CurveFields.PointsKey] is not JsonArray points || points[^1]![0].AsNumber() >= rate)
        {
            return null;
        }

        List<(double Rate, double Value)> hourly = [.. points.Select(point => point.AsNumbers()!).Select(at => (at[0], at[0] * at[1]))];
        var line = Curve.Through(hourly.Count > 1 ? hourly : [(0, 0), .. hourly]);
        points.Add(new JsonArray(rate, Rounded(line.At(rate) / rate)));
        return own;
    }

    // A reactor's slots are whole, so more of them cannot be had by the tenth. Larger batches can.
    private static string[] FieldsOf(LimitKind kind) => kind switch
    {
        LimitKind.Ramps => [.. RampFields.All.Select(field => field.Key)],
        LimitKind.Reactors => ["charge"],
        LimitKind.Supply => [TradeFields.MaxPurchase.Key, "maxMw"],
        LimitKind.Store => ["stock.max"],
        LimitKind.Sale => ["sale.max", "sale.maxMw"],
        LimitKind.Disposal => ["disposal.max"],
        LimitKind.SaleCap => ["sale.maxTotal"],
        LimitKind.DisposalCap => ["disposal.maxTotal"],
        _ => [],
    };
}
