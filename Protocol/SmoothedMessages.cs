using PvcPlan.Solving.Newton;

namespace PvcPlan.Protocol;

/// <summary>A question about a sector's smoothed subproblem, in which units answer prices and the rest is linear columns.</summary>
internal interface ISmoothedRequest;

/// <summary>Prices for the units' accounts, by account and period, and how to answer them.</summary>
/// <param name="Commitment">Null leaves the states free.</param>
internal sealed record Quote(double[] Prices, Softness Softness, Commitment? Commitment);

/// <summary>Asks for the sector's linear columns, and for the accounts in which its units have flows.</summary>
internal sealed record LinearPartRequest : SectorRequest<LinearPartReply>, ISmoothedRequest;

/// <param name="Offer">Null if the sector has no smoothed form.</param>
/// <param name="Accounts">Those of the units.</param>
/// <param name="Pairs">Places among those accounts.</param>
internal sealed record LinearPartReply(Offer? Offer, Account[] Accounts, AccountPair[] Pairs) : SectorReply
{
    /// <summary>False where the smoothed form is only a relaxation, so that its rates need the sector's own dispatch.</summary>
    public bool IsExact { get; init; } = true;

    /// <summary>Whether the sector makes some decisions once, at the first prices, which no window and no branch then takes up.</summary>
    public bool OmitsChoices { get; init; }
}

/// <summary>Asks for the units' smoothed minimum. See <see cref="IPricedUnits.Answer"/>.</summary>
internal sealed record FlowsRequest(Quote Quote, bool OnTrueCurves) : SectorRequest<FlowsReply>, ISmoothedRequest;

internal sealed record FlowsReply(double Value, double[] Flows, double[] Slopes) : SectorReply;

/// <summary>Asks how the flows at a quote change with a step in its prices.</summary>
internal sealed record ResponseRequest(Quote Quote, double[] Step) : SectorRequest<ResponseReply>, ISmoothedRequest;

internal sealed record ResponseReply(double[] Response) : SectorReply;

/// <summary>Asks for the units' proven minimum at these prices.</summary>
internal sealed record UnitsMinimumRequest(double[] Prices) : SectorRequest<UnitsMinimumReply>, ISmoothedRequest;

internal sealed record UnitsMinimumReply(double Minimum) : SectorReply;

/// <summary>Asks for lawful states near the soft ones of a quote.</summary>
internal sealed record NearStatesRequest(Quote Quote) : SectorRequest<CommitmentReply>, ISmoothedRequest;

/// <summary>Asks for the states of given decisions.</summary>
internal sealed record StatesRequest(SectorDecisions Decisions) : SectorRequest<CommitmentReply>, ISmoothedRequest;

/// <summary>Asks for the quote's commitment, with each concave curve's tangent at its rates. It has no tilts if none is concave.</summary>
/// <param name="Share">How far to turn the chord.</param>
internal sealed record TiltRequest(Quote Quote, double Share) : SectorRequest<CommitmentReply>, ISmoothedRequest;

internal sealed record CommitmentReply(Commitment Commitment) : SectorReply;

/// <summary>Asks for the units in windows whose states fit this commitment on both sides, whatever other such windows do.</summary>
internal sealed record PinnedUnitsRequest(Commitment Commitment, PeriodRun[] Windows) : SectorRequest<UnitSetsReply>, ISmoothedRequest;

/// <summary>Asks for the units in windows that pay each other for the states at their borders, so that their minima add up.</summary>
internal sealed record PricedUnitsRequest(double[] Prices, PeriodRun[] Windows) : SectorRequest<UnitSetsReply>, ISmoothedRequest;

internal sealed record UnitSetsReply(UnitSet[] Windows) : SectorReply;

/// <summary>From a period up to, but not including, another.</summary>
internal sealed record PeriodRun(int From, int To);

/// <summary>Asks for the values of the linear columns, with whole batches in place of the fractions.</summary>
internal sealed record WholeBatchesRequest(SolvedDispatch Solved) : SectorRequest<WholeBatchesReply>, ISmoothedRequest;

internal sealed record WholeBatchesReply(double[] Values) : SectorReply;

/// <summary>Asks what the sector decides, with its linear columns at these values and its units answering the quote.</summary>
internal sealed record DecisionsRequest(Quote Quote, double[] Values) : SectorRequest<DecisionsReply>, ISmoothedRequest;

internal sealed record DecisionsReply(SectorDecisions Decisions) : SectorReply;
