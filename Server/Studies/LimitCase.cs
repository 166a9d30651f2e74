using PvcPlan.Cases;
using PvcPlan.PlantFiles;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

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
        List<PlantChange> changes =
        [
            .. from name in names
               from offered in plant.Editor.Offer($"{limit.Sector}/{name}")
               where offered.Value is not null && FieldsOf(limit.Kind, sector, name).Contains(offered.Field.Name)
               select new PlantChange(plant.Editor.Items.ShortestName(offered.Field.Item), offered.Field.Name, ChangeKind.Times, Factor),
        ];
        return changes.Count > 0
            ? new(Say($"{limit.Name}: 10 % more"), [.. changes.GroupBy(change => change.Field).SelectMany(Joined)])
            : throw new InputException("", "", Say($"The field that sets this limit is not known. Choose it in the form."));

        // One row stands for all of a sector's units, if it means just those.
        IEnumerable<PlantChange> Joined(IGrouping<string, PlantChange> rows)
        {
            var all = rows.First() with { Item = $"{limit.Sector}/*" };
            return rows.Count() > 1 && plant.Editor.FieldsOf(all).Length == rows.Count() ? [all] : rows;
        }
    }

    // A reactor's slots are whole, so more of them cannot be had by the tenth. Larger batches can.
    private static string[] FieldsOf(LimitKind kind, Sector sector, string item) => kind switch
    {
        LimitKind.Units => [sector.Units.Single(unit => unit.Name == item).MaxRateKey],
        LimitKind.Ramps => [.. RampFields.All.Select(field => field.Key)],
        LimitKind.Reactors => ["charge"],
        LimitKind.Supply => [TradeFields.MaxPurchase.Key, "maxMw"],
        LimitKind.Store => ["stock.max"],
        LimitKind.Sale => ["sale.max", "sale.maxMw"],
        LimitKind.Disposal => ["disposal.max"],
        LimitKind.SaleCap => ["sale.maxTotal"],
        _ => ["disposal.maxTotal"],
    };
}
