namespace PvcPlan.Tests.Properties;

public static class SmallCases
{
    /// <summary>Each plant in tests/cases that has a plan, with the least and the most that its optimum can be.</summary>
    public static TheoryData<string, double, double> Optima { get; } = new()
    {
        { "negative-price", 3400, 3400 },
        { "rest-near-the-end", 28_800, 28_800 },
        { "run-already-begun", 44_040, 44_040 },
        { "steady-grid", 27_600, 27_600 },
        { "unequal-periods", 249_300, 249_300 },
        { "wagner-whitin", 864, 864 },
        { "wood-wollenberg-3a", 8194.335, 8194.357 },
        { "tiny-plant", 2_530_700, 2_530_739 },
    };
}
