using PvcPlan.Reports;

namespace PvcPlan.Server;

/// <summary>What the local page shows, and how it plans.</summary>
/// <param name="PlantPath">The plant's file, which is only ever read.</param>
/// <param name="Load">What goes with that file.</param>
/// <param name="Folder">Where the cases are kept.</param>
internal sealed record ServeSettings(string PlantPath, LoadOptions Load, string Folder)
{
    /// <summary>0 takes a free one.</summary>
    public int Port { get; init; }

    public Language Language { get; init; }

    /// <summary>The forms in which a plan is offered.</summary>
    public OutputKinds Kinds { get; init; } = OutputKinds.All;

    /// <summary>For each plan by itself.</summary>
    public PlanOptions Options { get; init; } = new();

    /// <summary>A plan against which the base's report says what differs.</summary>
    public StoredPlan? Earlier { get; init; }

    /// <summary>Hears of defects, for the terminal.</summary>
    public Action<Exception>? Defect { get; init; }
}
