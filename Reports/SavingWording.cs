using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports;

/// <summary>A comparison's saving, its range and its sources, in words.</summary>
internal sealed class SavingWording(ComparisonSummary summary, PlanView view)
{
    /// <summary>For the terminal, which is always English.</summary>
    public IReadOnlyList<string> Findings => summary.Saves
        ? [$"Planning the plant as one {(Sells ? "raises the profit by" : "saves")} {WithShare(Saving)}.", Range(), ByLine(), ByPeriod()]
        : [$"Planning the plant as one {(Sells ? "earns no more" : "saves nothing")} here.", Range()];

    public List<Finding> Answers =>
    [
        new(
            Sells ? Say($"What does integration earn?") : Say($"What does integration save?"),
            summary.Saves ? WithShare(Saving) : Say($"Nothing", "saved"),
            Range()),
        summary.Saves
            ? new(Say($"Where does it save?"), NameMainLines(), Prose.Sentences(ByLine(), ByPeriod()))
            : new(Say($"Where does it save?"), Say($"Nowhere"), Say($"Both plans cost the same.")),
    ];

    private bool Sells => view.Plant.Sells;

    private double Saving => summary.Total.Saving;

    private string Range() => summary.MostSaving switch
    {
        null => Say($"No bound was proven, so the best possible plan may save more."),
        { } most when Sells =>
            Say($"By the proven bound, the best possible plan raises the profit by between {WithShare(Saving)} and {WithShare(most)}."),
        { } most => Say($"By the proven bound, the best possible plan saves between {WithShare(Saving)} and {WithShare(most)}."),
    };

    private string NameMainLines() =>
        Wording.List([.. summary.MainLines.Select((line, rank) => rank == 0 ? line.Label : Wording.Lower(line.Label))]);

    private string ByLine()
    {
        var lines = Wording.List([.. summary.MainLines.Select(line => Say($"{Wording.Lower(line.Label)} ({Money(line.Saving)})"))]);
        var rest = Saving - summary.MainLines.Sum(line => line.Saving);
        return rest >= 0
            ? Say($"Most is saved on {lines}; the other lines together save {Money(rest)}.")
            : Say($"Most is saved on {lines}; the other lines together cost {Money(-rest)} more.");
    }

    private string ByPeriod()
    {
        var saved = summary.MainPeriods.Sum(period => summary.SavingByPeriod[period]);
        var periods = Say($"{view.Times.List(summary.MainPeriods)} ({Money(saved)})");
        if (summary.MainPeriods.Count == view.Periods)
        {
            return Say($"Most is saved in {periods}.");
        }

        return Saving >= saved
            ? Say($"Most is saved in {periods}; the other periods together save {Money(Saving - saved)}.")
            : Say($"Most is saved in {periods}; the other periods together cost {Money(saved - Saving)} more.");
    }

    private string WithShare(double amount) => summary.Total.ShareOf(amount) switch
    {
        null => Money(amount),
        { } share when Sells => Say($"{Money(amount)} ({Wording.Percent(share, 2)} of the costs)"),
        { } share => Say($"{Money(amount)} ({Wording.Percent(share, 2)})"),
    };

    private string Money(double amount) => Wording.Money(amount, view.Currency);
}
