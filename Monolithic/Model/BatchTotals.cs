namespace PvcPlan.Monolithic.Model;

/// <summary>
/// How many batches of a grade have ended by each period. A rhythm leaves a period only a slot or two, so a branch on one of them merely
/// moves the batch to the next. A branch on a total does not, which halved the hardest searches on tiny plants.
/// </summary>
internal sealed class BatchTotals
{
    private readonly List<(int Total, int[] Parts)> _totals = [];

    /// <param name="batches">The columns of batches, each with the period in which they end and its upper limit.</param>
    public BatchTotals(Formulation model, string[] owner, IEnumerable<(int End, int Column, double Most)> batches)
    {
        var most = 0.0;
        foreach (var ending in batches.Where(batch => batch.Most > 0).GroupBy(batch => batch.End).OrderBy(ending => ending.Key))
        {
            most += ending.Sum(batch => batch.Most);
            int[] parts = [.. _totals.TakeLast(1).Select(before => before.Total), .. ending.Select(batch => batch.Column)];
            var total = model.Column(new("ended", owner, ending.Key), 0, 0, most, whole: true);
            model.Row(new("ended_sum", owner, ending.Key), 0, 0, [(total, -1), .. parts.Select(part => (part, 1.0))]);
            _totals.Add((total, parts));
        }
    }

    /// <summary>Completes values that have the batches.</summary>
    public void Write(double[] values) => _totals.ForEach(sum => values[sum.Total] = sum.Parts.Sum(part => values[part]));
}
