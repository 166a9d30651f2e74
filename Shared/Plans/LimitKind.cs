namespace PvcPlan;

/// <summary>Which figure of the plant sets a limit.</summary>
internal enum LimitKind
{
    /// <summary>The greatest rates of a sector's units that make one product.</summary>
    Units,

    /// <summary>Their ramps, start rates and stop rates.</summary>
    Ramps,

    /// <summary>The slots of a sector's reactors.</summary>
    Reactors,

    /// <summary>The most that can be bought in a period.</summary>
    Supply,

    /// <summary>The greatest level of a stock.</summary>
    Store,

    /// <summary>The most that a market takes in a period.</summary>
    Sale,

    /// <summary>The most that can be disposed of in a period.</summary>
    Disposal,

    /// <summary>The most that a market takes over the horizon.</summary>
    SaleCap,

    /// <summary>The most that can be disposed of over the horizon.</summary>
    DisposalCap,
}
