using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports;

/// <summary>A row of the paper's Tables 6 and 7.</summary>
/// <param name="Key">Its name in files.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Integrated">Its cost in the integrated plan.</param>
/// <param name="Separate">Its cost in the separate plan.</param>
internal sealed record ComparisonRow(string Key, string Label, double Integrated, double Separate)
{
    /// <summary>Negative where the integrated plan pays more.</summary>
    public double Saving => Separate - Integrated;

    /// <summary>The saving as a share of the separate plan's cost, as in the paper; null where that is nothing.</summary>
    public double? Share => ShareOf(Saving);

    /// <summary>What shares are taken of. That of the total leaves earnings out, as a profit may be next to nothing.</summary>
    public double Base { get; init; } = Separate;

    public double? ShareOf(double amount) => Math.Abs(Base) > Tolerance.Relative ? amount / Math.Abs(Base) : null;
}

/// <summary>What planning the plant as one saves, and where. Its labels are in the language in which it is made.</summary>
internal sealed class ComparisonSummary
{
    /// <summary>"Most of the saving" is the fewest lines, or periods, that make this share of all that is saved in any.</summary>
    public const double MostShare = 2.0 / 3;

    private readonly SavingWording _wording;

    public ComparisonSummary(PlanView integrated, PlanView separate)
    {
        _wording = new(this, integrated);
        var comparison = new Comparison(integrated.Plan, separate.Plan);
        Total = new("total", Say($"Total"), integrated.Plan.Cost, separate.Plan.Cost) { Base = separate.Plan.Costs.BeforeSales };
        Lines = [.. integrated.CostLines.Zip(separate.CostLines, RowOf)];
        var energy = new ComparisonRow("energy", Say($"Energy (grid + coal)"), integrated.Plan.Costs.Energy, separate.Plan.Costs.Energy);
        Rows = [Total, energy, .. Lines];
        MostSaving = comparison.MostSaving is { } most ? Math.Max(most, comparison.Saving) : null;
        IntegratedByPeriod = integrated.Total(integrated.CostLines, (line, t) => line.ByPeriod[t]);
        SeparateByPeriod = separate.Total(separate.CostLines, (line, t) => line.ByPeriod[t]);
        SavingByPeriod = integrated.PerPeriod(t => SeparateByPeriod[t] - IntegratedByPeriod[t]);
        MainLines = [.. MostOf([.. Lines.Select(line => line.Saving)]).Select(index => Lines[index])];
        MainPeriods = [.. MostOf(SavingByPeriod).Order()];
    }

    public ComparisonRow Total { get; }

    /// <summary>The lines that add up to the total.</summary>
    public IReadOnlyList<ComparisonRow> Lines { get; }

    /// <summary>The whole table: the total, energy, and then the lines.</summary>
    public IReadOnlyList<ComparisonRow> Rows { get; }

    /// <summary>The best possible plan saves between <c>Total.Saving</c> and this. Null where no bound was proven.</summary>
    public double? MostSaving { get; }

    public double[] IntegratedByPeriod { get; }

    public double[] SeparateByPeriod { get; }

    public double[] SavingByPeriod { get; }

    /// <summary>The lines that make most of the saving, the largest first. None where nothing is saved.</summary>
    public IReadOnlyList<ComparisonRow> MainLines { get; }

    /// <summary>The periods that make most of the saving, counted from 0, in order. None where nothing is saved.</summary>
    public IReadOnlyList<int> MainPeriods { get; }

    public bool Saves => Total.Saving > Tolerance.Relative * Math.Max(1, Math.Max(Math.Abs(Total.Separate), Math.Abs(Total.Base)));

    /// <summary>The saving, its range and its sources, as sentences.</summary>
    public IReadOnlyList<string> Findings => _wording.Findings;

    public List<Finding> Answers => _wording.Answers;

    public static ComparisonSummary Of(Plant plant, Comparison comparison) =>
        new(new PlanView(plant, comparison.Integrated), new PlanView(plant, comparison.Separate));

    private static ComparisonRow RowOf(CostLine integrated, CostLine separate) =>
        new(integrated.Key, integrated.Label, integrated.Total, separate.Total);

    private List<int> MostOf(double[] savings)
    {
        var (chosen, wanted) = (new List<int>(), Saves ? MostShare * savings.Sum(saving => Math.Max(0, saving)) : 0);
        foreach (var index in Enumerable.Range(0, savings.Length).OrderByDescending(index => savings[index]).TakeWhile(_ => wanted > 0))
        {
            chosen.Add(index);
            wanted -= savings[index];
        }

        return chosen;
    }
}
