using System.Globalization;
using NodaTime;
using NodaTime.TimeZones;
using PvcPlan.PlantFiles;

namespace PvcPlan.Time;

/// <summary>The clock on the plant's wall. Without a time zone it never changes.</summary>
/// <param name="Zone">Its rules.</param>
/// <param name="ZoneName">As the plant names it; null if it names none.</param>
internal sealed record PlantClock(DateTimeZone Zone, string? ZoneName)
{
    public static PlantClock Unchanging { get; } = new(DateTimeZone.Utc, null);

    /// <summary>Null for an unknown zone.</summary>
    public static PlantClock? Named(string name) => DateTimeZoneProviders.Tzdb.GetZoneOrNull(name) is { } zone ? new(zone, name) : null;

    public static PlantClock Of(PlantCalendar calendar) => calendar.TimeZone is { } name
        ? Named(name) ?? throw new InputException("", "the plant's calendar", WhyUnknown(name))
        : new(DateTimeZone.ForOffset(Offset.FromTimeSpan(calendar.Start.Offset)), null);

    public static string WhyUnknown(string name)
    {
        var meant = TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.GetValueOrDefault(name)
            ?? Spelling.Nearest(name, DateTimeZoneProviders.Tzdb.Ids.Where(id => id.Contains('/')));
        return $"unknown time zone \"{name}\"; give an IANA name such as Asia/Shanghai or Europe/Berlin"
            + (meant is null ? "" : $"; did you mean \"{meant}\"?");
    }

    public LocalDateTime LocalAt(Instant instant) => instant.InZone(Zone).LocalDateTime;

    /// <summary>A time that the clocks skip moves on by as much as they do. One that they show twice is the first.</summary>
    public Instant InstantOf(LocalDateTime local) => Zone.AtLeniently(local).ToInstant();

    public Instant StartOf(WrittenTime time) =>
        time.Offset is { } offset && ZoneName is not null ? time.Local.WithOffset(offset).ToInstant() : InstantOf(time.Local);

    /// <summary>A day or a month ends after its last hour, and a time of day at once.</summary>
    public Instant EndOf(WrittenTime time) => time.HasTimeOfDay ? StartOf(time) : InstantOf(time.Local + time.Length);

    public bool Skips(LocalDateTime local) => Zone.MapLocal(local).Count == 0;

    /// <summary>Why a written time cannot be used; null if it can.</summary>
    public string? Objection(WrittenTime time) => time is { HasTimeOfDay: true, Offset: null } && Skips(time.Local)
        ? WhySkipped(time.Local)
        : null;

    public string WhySkipped(LocalDateTime local) =>
        $"{WrittenTime.WithTime(local, ' ')} does not exist in {ZoneName}, as the clocks go forward then";

    /// <summary>The shortest text that <see cref="StartOf"/> turns back into this instant.</summary>
    public string Write(Instant instant) => RepeatOffset(instant) is "" ? WrittenTime.Of(LocalAt(instant)) : WriteWithTime(instant, 'T');

    /// <summary>The shortest text that <see cref="EndOf"/> turns back into this instant.</summary>
    public string WriteEnd(Instant instant) =>
        LocalAt(instant) is var local && local.TimeOfDay == LocalTime.Midnight && InstantOf(local) == instant
            ? WrittenTime.Of(local.Date.PlusDays(-1))
            : WriteWithTime(instant, 'T');

    public string WriteWithTime(Instant instant, char joint) => WrittenTime.WithTime(LocalAt(instant), joint) + RepeatOffset(instant);

    /// <summary>A date, with its time of day unless that is midnight, as messages show it.</summary>
    public string Show(Instant instant) => Write(instant).Replace('T', ' ');

    // Only the second of two hours with the same name needs one.
    private string RepeatOffset(Instant instant) =>
        InstantOf(LocalAt(instant)) == instant ? "" : Zone.GetUtcOffset(instant).ToString("+HH:mm", CultureInfo.InvariantCulture);
}
