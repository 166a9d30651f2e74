using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>States for the whole horizon, by sector, with a smoothed dispatch. Pinned windows change it piece by piece.</summary>
internal sealed record Draft(Commitment[] States, SmoothedSolution Solution)
{
    public Commitment[] StatesWithin(PeriodRun run) =>
        Array.ConvertAll(States, sector => new Commitment(Array.ConvertAll(sector.On, on => on[run.From..run.To])));

    /// <summary>With the dispatches of windows that do not overlap.</summary>
    public Draft With(IEnumerable<(PeriodRun Run, Window Place, WindowDispatch Found)> windows)
    {
        var states = Array.ConvertAll(States, sector => sector with { On = Array.ConvertAll(sector.On, on => on.ToArray()) });
        var solution = Solution with { Prices = [.. Solution.Prices], Values = [.. Solution.Values] };
        foreach (var (run, place, found) in windows)
        {
            place.WriteRows(found.Prices, solution.Prices);
            place.WriteColumns(found.Values, solution.Values);
            foreach (var (whole, part) in states.SelectMany(sector => sector.On).Zip(found.Commitments.SelectMany(sector => sector.On)))
            {
                part.CopyTo(whole, run.From);
            }
        }

        return new(states, solution);
    }
}
