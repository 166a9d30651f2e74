using PvcPlan.Reports.Figures;

namespace PvcPlan.Cli.Display;

/// <summary>Prints a line for each case as it ends.</summary>
/// <param name="ofBase">The line on the base's rounds, which ends with the first case.</param>
/// <param name="cases">How many there are.</param>
internal sealed class CaseLines(ProgressLine ofBase, int cases) : IProgress<CaseResult>
{
    private int _ended;

    public void Report(CaseResult value)
    {
        ofBase.Dispose();
        var outcome = value.Plan is null ? "no plan" : value.Plan.Gap is { } gap ? $"gap {Wording.Gap(gap)}" : "no bound";
        var count = Interlocked.Increment(ref _ended);
        Terminal.Notice($"{Program.Clock.Elapsed.TotalSeconds,5:F1} s  {count} of {cases} cases: {value.Case.Name}, {outcome}");
    }
}
