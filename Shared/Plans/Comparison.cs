namespace PvcPlan;

/// <summary>One plant, planned as one and department by department. The integrated plan is never the dearer.</summary>
public sealed record Comparison(Plan Integrated, Plan Separate)
{
    /// <summary>What the integrated plan saves; the best possible plan saves at least this.</summary>
    public double Saving => Separate.Cost - Integrated.Cost;

    /// <summary>The most that any plan can save, by the proven bound.</summary>
    public double? MostSaving => Separate.Cost - Integrated.LowerBound;
}
