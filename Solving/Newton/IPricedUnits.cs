namespace PvcPlan.Solving.Newton;

/// <summary>The terms of a Lagrangian that are not linear columns, as Newton's method sees them: flows that answer prices.</summary>
internal interface IPricedUnits
{
    FlowBlock[] Blocks { get; }

    /// <summary>True once every state is fixed: a flow then depends on its own period's prices alone.</summary>
    bool AreSlopesExact { get; }

    /// <summary>The smoothed minimum at the blocks' prices. Leaves its flows and slopes in them.</summary>
    /// <param name="onTrueCurves">Gives the flows that the same rates have on the curves themselves.</param>
    double Answer(Softness softness, bool onTrueCurves);

    /// <summary>Leaves in each block how the last answer's flows change with its step in the prices.</summary>
    void Respond();

    /// <summary>The proven minimum at the blocks' prices: nothing in it is smoothed.</summary>
    double Minimum();
}
