namespace PvcPlan.Benchmark;

/// <summary>Figures as the tables show them. A dash stands for one that a run did not reach.</summary>
internal static class Cells
{
    private const string Missing = "-";

    public static string Seconds(double? seconds) => seconds is null ? Missing : $"{seconds:0.0} s";

    public static string Megabytes(double? megabytes) => megabytes is null ? Missing : $"{megabytes:0} MB";

    public static string Percent(double? share) => share is null ? Missing : $"{100 * share:0.###} %";

    public static string Millions(double? cost) => cost is null ? Missing : $"{cost / 1e6:0.000}";

    public static string Money(double? amount) => amount is null ? Missing : $"{amount:0}";

    public static string Count(int? count) => count is null ? Missing : $"{count}";

    public static string Times(double? ratio) => ratio is null ? Missing : $"{ratio:0.0#}×";

    /// <summary>The time that a run took to prove a gap. One that ended short of it would have needed more.</summary>
    public static string TimeTo(double gap, Measurement run) =>
        run.SecondsTo(gap) is null ? $"over {Seconds(run.Seconds)}" : Seconds(run.Seconds);
}
