namespace PvcPlan.Tables.Cases;

/// <summary>A change does not fit the plant. Whoever knows its row turns this into an <see cref="InputException"/>.</summary>
internal sealed class ChangeException(string cause) : Exception(cause);
