namespace PvcPlan.Protocol;

/// <summary>
/// A question to a sector. The answer depends on the sector's brief and the question alone, so a question can be put again
/// on another node, and any number can be open at once. Values and duals are those of the offer's columns and rows.
/// </summary>
internal abstract record SectorRequest;

/// <summary>A question whose answer is a <typeparamref name="TReply"/>.</summary>
internal abstract record SectorRequest<TReply> : SectorRequest
    where TReply : SectorReply;

internal abstract record SectorReply;

/// <summary>Asks for a relaxation: an offer that admits every valid plan of the sector, at no more than its true cost.</summary>
internal sealed record RelaxationRequest(Detail Detail) : SectorRequest<OfferReply>;

/// <summary>An offer, and in plant terms each reason why the sector has no plan whatever the rest of the plant does.</summary>
internal sealed record OfferReply(Offer Offer, string[] Conflicts) : SectorReply;

/// <summary>Asks for the proven minimum of the sector's subproblem, at the duals of an offer and of cuts on its linear columns.</summary>
internal sealed record MinimumRequest(Detail Detail, double[] Duals, Cut[] Cuts, double[] CutDuals) : SectorRequest<MinimumReply>;

/// <summary>The minimum, and each integer group's branching priority: the money that hangs on one of its values in a period.</summary>
internal sealed record MinimumReply(double Minimum, double[] Priorities) : SectorReply;

/// <summary>Asks for the cuts that these values break by more than a share of the flow concerned.</summary>
internal sealed record CutRequest(Detail Detail, double[] Values, double Tolerance) : SectorRequest<CutReply>;

internal sealed record CutReply(Cut[] Cuts) : SectorReply;

/// <summary>Asks for a detail that splits ranges where these values are off a curve, and that has at least so many parts.</summary>
internal sealed record RefineRequest(Detail Detail, double[] Values, double Tolerance, int Parts) : SectorRequest<RefineReply>;

/// <summary>Null where there is nothing to refine.</summary>
internal sealed record RefineReply(Detail? Detail) : SectorReply;

/// <summary>Asks for states that keep the units' rules, near the master problem's solution.</summary>
/// <param name="Detail">That of the relaxation.</param>
/// <param name="Values">The sector's share of that solution.</param>
/// <param name="Duals">Its prices.</param>
/// <param name="Caution">The surcharge on leaving a flow of that solution, as a share of its price.</param>
/// <param name="WholeGroups">The integer groups that the coordinator keeps whole.</param>
/// <param name="OnlyWholeGroups">Leaves the other groups' units off, which saves work where only the counts are wanted.</param>
internal sealed record CommitRequest(
    Detail Detail, double[] Values, double[] Duals, double Caution, int[] WholeGroups, bool OnlyWholeGroups) : SectorRequest<CommitReply>
{
    /// <summary>Whether the whole groups keep their running hours over the horizon, and not just their nearest counts.</summary>
    public bool KeepsHours { get; init; }
}

/// <summary>The schedule, and the request's values with that schedule's counts in them.</summary>
internal sealed record CommitReply(Schedule Schedule, double[] Values) : SectorReply;

/// <summary>Asks for values of the relaxation's columns that hold the counts and stocks of given decisions, and zeros elsewhere.</summary>
internal sealed record CountsRequest(Detail Detail, SectorDecisions Decisions) : SectorRequest<CommitReply>;

/// <summary>Asks which states of a plan are in doubt at the duals of an offer.</summary>
/// <param name="Plan">The sector's share of the plan.</param>
/// <param name="Duals">Its prices.</param>
/// <param name="UnitsPerFamily">About so many states of a family are freed in an average period.</param>
/// <param name="Free">States that are free already, and stay so.</param>
internal sealed record DoubtRequest(SectorDecisions Plan, double[] Duals, int UnitsPerFamily, bool[][]? Free) : SectorRequest<DoubtReply>;

/// <summary>By unit and period.</summary>
internal sealed record DoubtReply(bool[][] Free) : SectorReply;

/// <summary>Asks for a restricted offer: one that admits the plans near a given one, at about their true cost.</summary>
internal sealed record RestrictionRequest(Restriction Restriction) : SectorRequest<RestrictionReply>;

/// <summary>The offer, and values that hold the plan's whole numbers and stocks.</summary>
internal sealed record RestrictionReply(Offer Offer, double[] Values) : SectorReply;

/// <summary>Asks for the schedule that whole values of a restricted offer mean.</summary>
internal sealed record RestrictedReadingRequest(Restriction Restriction, double[] Values) : SectorRequest<ScheduleReply>;

/// <summary>Asks for the schedule of given decisions.</summary>
internal sealed record ResumeRequest(SectorDecisions Decisions, int Parts) : SectorRequest<ScheduleReply>;

internal sealed record ScheduleReply(Schedule Schedule) : SectorReply;

/// <summary>Asks for a dispatch: an offer with the schedule's whole numbers fixed, which is exact at its rates.</summary>
/// <param name="Schedule">What is fixed.</param>
/// <param name="Radius">The share of each range, around the schedule's rate, in which the offer is fine-grained.</param>
/// <param name="Confined">Whether rates must stay that near.</param>
/// <param name="Duals">The latest prices of the sector's accounts, if there are any.</param>
internal sealed record DispatchRequest(Schedule Schedule, double Radius, bool Confined, double[]? Duals) : SectorRequest<OfferReply>;

/// <summary>Asks for whole batches near those of a solved dispatch.</summary>
internal sealed record RoundingRequest(Schedule Schedule, SolvedDispatch Solved) : SectorRequest<ScheduleReply>;

/// <summary>A sector's share of a dispatch whose batches are fractions.</summary>
/// <param name="Caution">The surcharge on leaving its flows when they are rounded, as a share of their price.</param>
internal sealed record SolvedDispatch(double[] Values, double[] Duals, double Caution);

/// <summary>Asks what a solved dispatch of this schedule decides.</summary>
internal sealed record ReadingRequest(Schedule Schedule, double[] Values) : SectorRequest<ReadingReply>;

/// <summary>The schedule at its new rates, and its decisions once its batches are whole.</summary>
internal sealed record ReadingReply(Schedule Schedule, SectorDecisions? Decisions) : SectorReply;
