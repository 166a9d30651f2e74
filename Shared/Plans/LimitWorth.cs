namespace PvcPlan;

/// <summary>What more of a limit would save at the margin, with a plan's states held fixed.</summary>
/// <param name="OnePercent">The saving of 1 % more in every period.</param>
/// <param name="PerUnit">
/// The saving of one more in each of the periods: a t/h or MW of a fleet, shared out by its units' sizes, a MW of electricity that is
/// bought or sold, a slot for a batch, or else a tonne or MWh. Null for ramps, which have several figures.
/// </param>
/// <param name="Periods">Those in which it saves something, counted from 0.</param>
internal sealed record LimitWorth(double OnePercent, double? PerUnit, List<int> Periods)
{
    public static LimitWorth Nothing { get; } = new(0, 0, []);
}

/// <summary>Names a limit. The item is a fleet's product, or the commodity.</summary>
internal readonly record struct LimitKey(LimitKind Kind, string Sector, string Item);

/// <param name="Known">A limit of unknown worth is left out.</param>
/// <param name="AreFromPrices">Whether each limit was valued by itself at the plan's prices, which overstates two that bind as one.</param>
internal sealed record LimitWorths(Dictionary<LimitKey, LimitWorth> Known, bool AreFromPrices);
