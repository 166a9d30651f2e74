namespace PvcPlan;

/// <summary>The values that a number in a plant file may take.</summary>
public enum Allowed
{
    NotNegative,
    Positive,

    /// <summary>Above 0 and at most 1.</summary>
    Share,
    AnySign,
}
