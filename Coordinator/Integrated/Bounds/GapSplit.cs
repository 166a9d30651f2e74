using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Bounds;

/// <summary>
/// Where the gap lies, in money. The master problem is solved with the whole groups fixed as in the incumbent, and then with its
/// batches fixed too. Those two costs cut the way from the search's bound to the incumbent's cost into three parts.
/// </summary>
/// <param name="Best">The cheapest solution of the master problem with the whole groups whole.</param>
/// <param name="InSearch">From the bound to that solution: seams, open nodes and missing cuts.</param>
/// <param name="InBatches">What whole batches add.</param>
/// <param name="InUnits">The rest: pools, the smaller units' states, and curves that are not convex.</param>
internal sealed record GapSplit(Solution? Best, double InSearch, double InBatches, double InUnits)
{
    /// <summary>Whether the search found better states for the whole groups than the incumbent has.</summary>
    public bool PrefersRounded { get; init; }

    public static async Task<GapSplit> OfAsync(
        WholeGroups whole, Plan? incumbent, Solution? rounded, Findings findings, Precision precision)
    {
        if (await whole.FixAsync(incumbent, precision) is not { } held)
        {
            // With no plan, a solution that is whole in these groups shows that the fault lies in the others.
            return rounded is null ? new(null, double.PositiveInfinity, 0, 0) : new(rounded, 0, 0, double.PositiveInfinity);
        }

        var withBatches = whole.WithBatches();
        var batched = withBatches.Count > whole.Count ? await withBatches.FixAsync(incumbent, precision) ?? held : held;
        var best = rounded?.Objective < held.Objective ? rounded : held;
        return new(best, best.Objective - findings.Bound, batched.Objective - held.Objective, incumbent!.Cost - batched.Objective)
        {
            PrefersRounded = best.Objective < held.Objective - precision.Slack * whole.Master.Problem.SizeOf(held),
        };
    }
}
