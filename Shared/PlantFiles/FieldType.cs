namespace PvcPlan.PlantFiles;

/// <summary>What a field of the plant file holds.</summary>
internal enum FieldType
{
    Text,
    Number,
    Whole,
    Flag,
    Series,
    Curve,
    Periods,
    Date,

    /// <summary>Runs of periods, each as its first and its last.</summary>
    Pairs,

    /// <summary>Runs of periods, each with a length and a count.</summary>
    Steps,

    /// <summary>An object with fields of its own, such as a stock.</summary>
    Group,

    /// <summary>A list of named objects, such as the furnaces. It has a sheet of its own.</summary>
    List,
}
