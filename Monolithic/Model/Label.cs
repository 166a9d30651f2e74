namespace PvcPlan.Monolithic.Model;

/// <summary>What a column or row stands for, in plant terms.</summary>
/// <param name="Kind">Such as "on" or "balance".</param>
/// <param name="Owner">The names that say whose it is, the sector's first.</param>
/// <param name="Period">Counted from 0; null where there is none.</param>
/// <param name="Part">Tells apart those of one owner and period, counted from 0.</param>
internal readonly record struct Label(string Kind, string[] Owner, int? Period, int? Part = null);
