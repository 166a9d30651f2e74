namespace PvcPlan.PlantFiles;

/// <summary>The fields of a unit that runs on electricity, as cells and furnaces do, and how they are read.</summary>
internal static class ElectricUnitFields
{
    private const double MegaPerKilo = 1e-3;

    private static readonly Field KwhPerTonne =
        new("kwhPerTonne", FieldType.Curve, "kWh/t", "Electricity per tonne of output, as a curve in the rate.")
        {
            Allowed = Allowed.Positive,
        };

    private static readonly Field IdleKw =
        new("idleKw", FieldType.Number, "kW", "Drawn whenever it runs, on top of the curve.") { Default = 0 };

    public static readonly ImmutableArray<Field> All =
        [UnitFields.MinRate, UnitFields.MaxRate, KwhPerTonne, IdleKw, .. UnitFields.OfEveryUnit, UseFields.Uses, UseFields.IdleUses];

    /// <summary>(21): the electricity that a unit uses is its curve at its rate, times its output.</summary>
    public static Unit UsingElectricity(this Unit unit, Fields fields) =>
        unit.UsingHourly(Commodities.Electricity, MegaPerKilo * fields.HourlyUse(KwhPerTonne, unit), MegaPerKilo * fields.Number(IdleKw));
}
