namespace PvcPlan.Protocol;

/// <summary>
/// The fixed names under which messages cross the network. Wherever a field's type is an abstract record, the wire holds one of
/// these names, and no other type can be built there. Records that a message merely contains need no entry.
/// </summary>
internal static class Manifests
{
    /// <summary>Raise it when a message keeps its fields but changes its meaning. A change of fields is noticed without it.</summary>
    public const int Version = 1;

    public static IReadOnlyDictionary<string, Type> Types { get; } = new Dictionary<string, Type>
    {
        ["briefing"] = typeof(Briefing),
        ["release"] = typeof(Release),
        ["question"] = typeof(Question),
        ["job"] = typeof(Job),
        ["withdrawal"] = typeof(Withdrawal),
        ["answer"] = typeof(Answer),
        ["solved"] = typeof(Solved),
        ["window"] = typeof(WindowWork),
        ["window done"] = typeof(WindowDone),
        ["failed"] = typeof(Failed),

        ["relaxation?"] = typeof(RelaxationRequest),
        ["dispatch?"] = typeof(DispatchRequest),
        ["offer"] = typeof(OfferReply),
        ["minimum?"] = typeof(MinimumRequest),
        ["minimum"] = typeof(MinimumReply),
        ["cuts?"] = typeof(CutRequest),
        ["cuts"] = typeof(CutReply),
        ["refine?"] = typeof(RefineRequest),
        ["refine"] = typeof(RefineReply),
        ["commit?"] = typeof(CommitRequest),
        ["counts?"] = typeof(CountsRequest),
        ["commit"] = typeof(CommitReply),
        ["doubt?"] = typeof(DoubtRequest),
        ["doubt"] = typeof(DoubtReply),
        ["restriction?"] = typeof(RestrictionRequest),
        ["restriction"] = typeof(RestrictionReply),
        ["restricted-reading?"] = typeof(RestrictedReadingRequest),
        ["resume?"] = typeof(ResumeRequest),
        ["rounding?"] = typeof(RoundingRequest),
        ["schedule"] = typeof(ScheduleReply),
        ["reading?"] = typeof(ReadingRequest),
        ["reading"] = typeof(ReadingReply),

        ["linear part?"] = typeof(LinearPartRequest),
        ["linear part"] = typeof(LinearPartReply),
        ["flows?"] = typeof(FlowsRequest),
        ["flows"] = typeof(FlowsReply),
        ["response?"] = typeof(ResponseRequest),
        ["response"] = typeof(ResponseReply),
        ["units' minimum?"] = typeof(UnitsMinimumRequest),
        ["units' minimum"] = typeof(UnitsMinimumReply),
        ["near states?"] = typeof(NearStatesRequest),
        ["states?"] = typeof(StatesRequest),
        ["tilts?"] = typeof(TiltRequest),
        ["commitment"] = typeof(CommitmentReply),
        ["pinned units?"] = typeof(PinnedUnitsRequest),
        ["priced units?"] = typeof(PricedUnitsRequest),
        ["unit sets"] = typeof(UnitSetsReply),
        ["whole batches?"] = typeof(WholeBatchesRequest),
        ["whole batches"] = typeof(WholeBatchesReply),
        ["decisions?"] = typeof(DecisionsRequest),
        ["decisions"] = typeof(DecisionsReply),

        ["commitment job"] = typeof(CommitmentJob),
        ["new states"] = typeof(NewStates),
        ["branching job"] = typeof(BranchingJob),
        ["new leaves"] = typeof(NewLeaves),
    };
}
