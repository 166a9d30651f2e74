namespace PvcPlan.Reports;

/// <summary>Which outputs to write.</summary>
[Flags]
internal enum OutputKinds
{
    None = 0,
    Json = 1,
    Html = 2,
    Xlsx = 4,
    Csv = 8,
    All = Json | Html | Xlsx | Csv,
}
