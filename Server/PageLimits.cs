namespace PvcPlan.Server;

/// <summary>The limits that docs/what-if.md states for the page.</summary>
internal static class PageLimits
{
    public const int RequestBytes = 16 * 1024;

    /// <summary>Cases that wait, or are being planned.</summary>
    public const int OpenCases = 20;

    public const int Cases = 200;

    /// <summary>Of each box in the form.</summary>
    public const int TextLength = 200;
}
