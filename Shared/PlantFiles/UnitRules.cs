namespace PvcPlan;

/// <summary>Fields of the built-in units that a plug-in's unit has only if it asks for them, as it may use their names itself.</summary>
[Flags]
public enum UnitRules
{
    None = 0,

    /// <summary><c>hoursOut</c>, and outages that cover part of a period.</summary>
    HoursOut = 1,

    /// <summary><c>initialRate</c>, which <c>roll</c> then writes.</summary>
    InitialRate = 2,

    /// <summary><c>uses</c>, whose curves may be points, and <c>idleUses</c>.</summary>
    Uses = 4,

    /// <summary><c>rampUp</c>, <c>rampDown</c>, <c>startRate</c>, <c>stopRate</c> and <c>initialRate</c>.</summary>
    Ramps = 8,

    /// <summary><c>overhaul</c>.</summary>
    Overhaul = 16,
}
