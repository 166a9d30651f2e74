namespace PvcPlan.Coordinator.Separate;

/// <summary>How the departments value what they get from each other.</summary>
/// <param name="ElectricityPrice">Per MWh. Null takes each period's grid price.</param>
internal sealed record SeparateSettings(double? ElectricityPrice = null);
