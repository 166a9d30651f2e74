namespace PvcPlan.Reports.Figures;

/// <summary>When a plan misses demand, and whether that is a matter of whole batches.</summary>
internal sealed class MissedDemand
{
    public MissedDemand(PlanView view)
    {
        Periods = view.PeriodsWhere(t => view.Deliveries.Any(run => run.Shortage(t) > 0));
        var batches = view.Sectors.SelectMany(sector => sector.Grades).SelectMany(runs => runs).ToLookup(run => run.Grade);
        var beyondParts = view.Deliveries.Where(run =>
        {
            var smallest = batches[run.Demand.Commodity].MinBy(grade => grade.Output)?.Output ?? 0;
            return Periods.Exists(t => run.Shortage(t) > 0 && run.Shortage(t) >= smallest);
        }).ToList();
        IsOnlyPartsOfBatches = beyondParts.Count == 0;
        IsOfWholeBatches = beyondParts.Exists(run => batches.Contains(run.Demand.Commodity));
    }

    /// <summary>Counted from 0, in order.</summary>
    public List<int> Periods { get; }

    /// <summary>A last batch that would mostly go unsold can cost more than the penalty, so this says nothing about capacity.</summary>
    public bool IsOnlyPartsOfBatches { get; }

    /// <summary>Whether a grade is short by a batch or more in some period.</summary>
    public bool IsOfWholeBatches { get; }

    /// <summary>In how many of these periods demand is missed.</summary>
    public int PeriodsAmong(List<int> periods) => periods.Count(period => Periods.BinarySearch(period) >= 0);
}
