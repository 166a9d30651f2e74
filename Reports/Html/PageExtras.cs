namespace PvcPlan.Reports.Html;

/// <summary>What a page has besides the style and the scripts of a plan's report.</summary>
internal sealed record PageExtras
{
    public string[] Styles { get; init; } = [];

    public string[] Scripts { get; init; } = [];

    /// <summary>Whether its scripts may send requests to the server that it came from.</summary>
    public bool CallsItsServer { get; init; }
}
