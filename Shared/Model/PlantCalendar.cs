namespace PvcPlan;

/// <summary>Puts a plant's periods on dates. Each period begins where the one before it ends.</summary>
/// <param name="Start">When period 1 begins. With no time zone, its clock time is the plant's and its offset never changes.</param>
/// <param name="TimeZone">An IANA name such as <c>Asia/Shanghai</c>. Null for a clock that never changes.</param>
public sealed record PlantCalendar(DateTimeOffset Start, string? TimeZone = null);
