namespace PvcPlan.PlantFiles;

/// <summary>Parallel units that make one product from electricity and bought materials, as cells and furnaces do.</summary>
internal static class Fleet
{
    private const double MegaPerKilo = 1e-3;

    /// <summary>(21): the electricity that a unit uses is its curve at its rate, times its output.</summary>
    public static Unit UsingElectricity(this Unit unit, Fields fields) =>
        unit.Using(
            Commodities.Electricity,
            perTonne: MegaPerKilo * fields.UseCurve("kwhPerTonne", unit),
            perHour: MegaPerKilo * fields.Number("idleKw", fallback: 0));

    /// <summary>(28, 29, 30): each material is used in proportion to the output.</summary>
    public static Unit UsingMaterials(this Unit unit, IEnumerable<Material> materials) =>
        materials.Aggregate(unit, (user, material) => user.Using(material.Purchase.Commodity, new(material.PerTonne)));

    public static Material[] Materials(this Fields sector) => [.. sector.List("materials").Select(ReadMaterial)];

    private static Material ReadMaterial(Fields material)
    {
        if (material.Name == Commodities.Electricity)
        {
            material.Reject("name", "electricity is not a material: give its use as kwhPerTonne, and buy it in a utility's grid");
        }

        return new(material.Number("perTonne"), material.Purchase(material.Name), material.Stock(material.Name));
    }
}

/// <summary>A raw material: its use per tonne of product, its supplier and its store, if it has one.</summary>
internal sealed record Material(double PerTonne, Purchase Purchase, IEnumerable<Stock> Stock);
