namespace PvcPlan;

/// <summary>The language of reports, of the local page, and of the workbooks that pvcplan writes.</summary>
public enum Language
{
    English,

    /// <summary>Simplified Chinese.</summary>
    Chinese,
}
