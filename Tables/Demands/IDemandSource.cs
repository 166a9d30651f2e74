using PvcPlan.Tables.Timelines;

namespace PvcPlan.Tables.Demands;

/// <summary>A table that gives the grades' demand.</summary>
internal interface IDemandSource
{
    /// <summary>Null if the table's labels do not say when the plant begins.</summary>
    FirstPeriod? Start { get; }

    void Fill();
}
