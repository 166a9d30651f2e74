using PvcPlan.Agents.Subproblems.Smoothed;
using PvcPlan.Protocol;
using PvcPlan.Time;

namespace PvcPlan.Agents.Subproblems;

/// <summary>A sector's own mathematics. It is safe to ask from several threads at once.</summary>
internal sealed class Subproblem(SectorBrief brief, IReactorSubproblem reactors, IPurchaseSubproblem purchases)
{
    private readonly SectorModel _model = new(brief, reactors, purchases);
    private Relaxation? _pooled, _finer;
    private SmoothedSubproblem? _smoothed;

    public SectorReply Answer(SectorRequest request, CancellationToken cancel) => request switch
    {
        RelaxationRequest ask => new OfferReply(At(ask.Detail).Offer, [.. Conflicts()]),
        MinimumRequest ask => ProvenMinimum.At(At(ask.Detail), ask, cancel),
        CutRequest ask => new CutReply(
            [.. At(ask.Detail).Cuts(ask.Values, ask.Tolerance, cancel), .. reactors.CutsBrokenBy(ask.Values, _model.Columns)]),
        RefineRequest ask => new RefineReply(At(ask.Detail).Refine(ask)),
        CommitRequest ask => CommitmentRounding.Near(At(ask.Detail), ask, cancel),
        CountsRequest ask => CommitmentRounding.Of(At(ask.Detail), ask.Decisions),
        DoubtRequest ask => new DoubtReply(DoubtfulStates.Of(At(Detail.Pooled), ask, cancel)),
        RestrictionRequest ask => new RestrictedOffer(_model, ask.Restriction, cancel).Reply(),
        RestrictedReadingRequest ask => new ScheduleReply(new RestrictedOffer(_model, ask.Restriction, cancel).Read(ask.Values)),
        ResumeRequest ask => new ScheduleReply(Dispatch.Resume(_model, ask.Decisions, ask.Parts)),
        DispatchRequest ask => new OfferReply(Dispatch.Offer(_model, ask, cancel), []),
        RoundingRequest ask => new ScheduleReply(ask.Schedule with
        {
            Batches = ask.Schedule.Batches ?? reactors.Round(_model.Accounts, _model.Columns, ask.Solved, cancel),
        }),
        ReadingRequest ask => Dispatch.Read(_model, ask.Schedule, ask.Values),
        ISmoothedRequest ask => (_smoothed ??= new(_model)).Answer(ask, cancel),
        _ => throw new ArgumentException($"A sector cannot answer {request.GetType().Name}.", nameof(request)),
    };

    private Relaxation At(Detail detail)
    {
        ref var kept = ref detail.IsSameAs(Detail.Pooled) ? ref _pooled : ref _finer;
        return kept is { } latest && latest.Detail.IsSameAs(detail) ? latest : kept = new(_model, detail);
    }

    private IEnumerable<string> Conflicts() =>
        from member in _model.Families.SelectMany(family => family.Members).OrderBy(member => member.Index)
        let period = member.Switching.FirstConflict()
        where period is not null
        let others = (member.Unit.HasRamps ? "ramps, " : "") + (member.Unit.Overhaul is null ? "" : "overhaul, ")
        select $"{member.Unit.Name} in {brief.Sector.Name} cannot keep its minimum up and down hours together with its initial state, "
            + $"{others}outages and must-run periods: "
            + $"by {new PeriodTimes(brief.Hours, brief.Calendar).Name(period.Value)} one of them is broken.";
}
