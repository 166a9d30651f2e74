namespace PvcPlan;

/// <summary>The lines of the objective (34).</summary>
public sealed record Costs(
    double Materials, double Coal, double Grid, double GridChange, double Inventory, double Switching, double Shortage)
{
    public double Total => Materials + Coal + Grid + GridChange + Inventory + Switching + Shortage;

    /// <summary>The paper's "energy cost".</summary>
    public double Energy => Coal + Grid;
}
