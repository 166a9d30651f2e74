namespace PvcPlan.Coordinator.Integrated.Plans;

/// <summary>How much of a plan a local search may change at once.</summary>
/// <param name="Periods">The longest window.</param>
/// <param name="UnitsPerFamily">About so many units of each family are free to switch.</param>
/// <param name="WholeBatches">Whether the search keeps batches whole. If not, they are rounded again afterwards.</param>
internal sealed record Neighbourhood(int Periods, int UnitsPerFamily, bool WholeBatches);
