namespace PvcPlan.PlantFiles;

/// <summary>A kind that declares its fields, so that these have columns in the workbook and a place in the JSON Schema.</summary>
internal interface IBuiltInKind : ISectorKind
{
    /// <summary>A group whose key is the kind's name. It holds the fields that <see cref="ISectorKind.Read"/> asks for.</summary>
    Field Declaration { get; }

    /// <summary>Whether a by-product with nowhere to go only keeps its unit off, where otherwise it is a mistake.</summary>
    bool AllowsStrandedByProducts => false;
}
