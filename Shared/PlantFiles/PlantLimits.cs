namespace PvcPlan.PlantFiles;

/// <summary>Past these sizes a plant is refused at once.</summary>
internal static class PlantLimits
{
    public const int Megabytes = 64;
    public const int Periods = 20_000;

    /// <summary>Counts all that has a name: units, reactors, grades, materials, commodities and sectors.</summary>
    public const int Items = 20_000;
    public const int ItemsTimesPeriods = 2_500_000;

    public const int CurveCoefficients = 16;
    public const int CurvePoints = 200;
    public const int BatchesInPeriod = 1_000_000;

    /// <summary>Beyond these two sizes the solvers' arithmetic cannot keep the promised tolerance.</summary>
    public const double LargestNumber = 1e12;
    public const double SmallestPositive = 1e-9;

    /// <summary>Reading stops after this many mistakes.</summary>
    public const int Mistakes = 500;
}
