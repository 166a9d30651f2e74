namespace PvcPlan.PlantFiles;

/// <summary>The fields of the plant itself, and those that every sector has. <see cref="PlantReader"/> reads them.</summary>
internal static class PlantFields
{
    /// <summary>Stands for the names of the built-in kinds, which this assembly does not know.</summary>
    public const string BuiltInKinds = "{kinds}";

    public static readonly Field Format = new("format", FieldType.Whole, "", $"The version of the file format: {PlantReader.Format}.")
    {
        // The reader has its own words for any other version.
        Allowed = Allowed.AnySign,
        Details = "A newer format is refused.",
    };

    public static readonly Field Schema =
        new("$schema", FieldType.Text, "", "Where an editor finds the JSON Schema. It is not read.") { IfLeftOut = Field.None };

    public static readonly Field Name = new("name", FieldType.Text, "", "The plant's name, for reports.");

    public static readonly Field Currency = new("currency", FieldType.Text, "", "The unit of every price and cost, such as CNY.");

    // (7, 8): a mole of VCM (62.5 g) takes a mole of HCl (36.5 g) and one of acetylene (26 g).
    public static readonly Field HclPerVcm =
        new("hclPerVcm", FieldType.Number, "t/t", "HCl per tonne of VCM.") { Allowed = Allowed.Positive, Default = 36.5 / 62.5 };

    public static readonly Field AcetylenePerVcm =
        new("c2h2PerVcm", FieldType.Number, "t/t", "Acetylene per tonne of VCM.") { Allowed = Allowed.Positive, Default = 26 / 62.5 };

    public static readonly Field Synthesis =
        Field.Group("synthesis", "What VCM is made from.", [HclPerVcm, AcetylenePerVcm]) with { IfLeftOut = "the chemical ratio" };

    /// <summary>The plant's fields, without its sectors.</summary>
    public static readonly ImmutableArray<Field> Own = [Format, Name, Currency, HorizonFields.Periods, Synthesis];

    public static readonly Field Kind = new("kind", FieldType.Text, "", $"{BuiltInKinds}, or the kind of a plug-in.");

    public static readonly Field SectorName =
        Field.EntryName with { Meaning = "Tells sectors of the same kind apart.", IfLeftOut = "the kind" };

    /// <summary>Its entries have the fields of their kinds besides these.</summary>
    public static readonly Field Sectors = new("sectors", FieldType.List, "", "The parts of the plant.")
    {
        Fields = [Kind, SectorName],
        Details = "A kind may repeat under other names.",
    };
}
