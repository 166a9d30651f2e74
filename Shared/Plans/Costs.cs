namespace PvcPlan;

/// <summary>The lines of the objective (34).</summary>
public sealed record Costs(
    double Materials, double Coal, double Grid, double GridChange, double Inventory, double Switching, double Shortage)
{
    /// <summary>All earnings, as a negative cost.</summary>
    public double Sales { get; init; }

    public double Disposal { get; init; }

    public double DemandCharge { get; init; }

    /// <summary>All lines but <see cref="Sales"/>. Margins are thin, so gaps and shares are taken of this.</summary>
    public double BeforeSales => Materials + Coal + Grid + GridChange + Inventory + Switching + Shortage + Disposal + DemandCharge;

    /// <summary>Negative where the plan makes a profit.</summary>
    public double Total => BeforeSales + Sales;

    /// <summary>The paper's "energy cost".</summary>
    public double Energy => Coal + Grid;

    /// <summary>The amount to a share of which the total is exact.</summary>
    internal double Size => Math.Max(Math.Abs(Total), Math.Abs(BeforeSales));
}
