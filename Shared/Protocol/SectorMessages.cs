namespace PvcPlan.Protocol;

/// <summary>
/// A question to a sector. The answer depends on the sector's brief and the question alone, so a question can be put again
/// on another node, and any number can be open at once.
/// </summary>
internal abstract record SectorRequest;

/// <summary>A question whose answer is a <typeparamref name="TReply"/>.</summary>
internal abstract record SectorRequest<TReply> : SectorRequest
    where TReply : SectorReply;

internal abstract record SectorReply;

/// <summary>Asks for the proven minimum of the sector's subproblem.</summary>
/// <param name="Prices">For each account of the sector's offers, a price for each period.</param>
/// <param name="RowDuals">The duals of the private rows of the sector's standing offer.</param>
internal sealed record MinimumRequest(double[][] Prices, double[] RowDuals) : SectorRequest<MinimumReply>;

internal sealed record MinimumReply(double Minimum) : SectorReply;
