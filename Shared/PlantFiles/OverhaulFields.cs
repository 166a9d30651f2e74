using System.Text.Json.Nodes;
using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>The fields of overhauls whose dates the plan chooses, and how they are read.</summary>
internal static class OverhaulFields
{
    public static readonly Field Hours = new("hours", FieldType.Number, "h", "How long it takes.")
    {
        Allowed = Allowed.Positive,
        Details = "The unit is off for the fewest periods in a row that hold them.",
    };

    public static readonly Field From = PeriodSpan.From with
    {
        Meaning = "The earliest period, date or time at which it may begin.",
        IfLeftOut = "the first period",
    };

    public static readonly Field To = PeriodSpan.To with
    {
        Meaning = "The period, date or time by whose end it is over.",
        IfLeftOut = "the last period",
        Details = "Only whole periods count.",
    };

    public static readonly Field Group =
        Field.Group("overhaul", "Work for which it is off once, when the plan says.", [Hours, From, To]) with { IfLeftOut = Field.None };

    public static readonly Field AtOnce =
        new("overhaulsAtOnce", FieldType.Whole, "", "The most of its units that are in overhaul in one period.")
        {
            Default = double.PositiveInfinity,
        };

    /// <summary>Reads the overhaul of a unit whose other rules are known.</summary>
    public static Unit WithOverhaul(this Unit unit, Fields fields)
    {
        fields.NoteOpening(Opening.Overhaul, fields.Name, Group);
        if (fields.Section(Group) is not { } work)
        {
            return unit;
        }

        var hours = work.Number(Hours);
        var from = work.Has(From) ? PeriodSpan.Edge(work, PeriodSpan.From) : 0;
        var to = work.Has(To) ? PeriodSpan.Edge(work, PeriodSpan.To) : work.Times?.Length;
        if (from is null || to is null || double.IsNaN(hours) || work.Times is not { } times)
        {
            return unit;
        }

        int[] whole =
            [.. times.Overlaps(from.Value, to.Value).Where(part => part.Hours == times.Hours[part.Period]).Select(part => part.Period)];
        if (whole is not [var first, ..])
        {
            fields.Reject(Group, to <= from && work.Has(From) && work.Has(To)
                ? $"{To.Key} {work.Json[To.Key]} must lie after {From.Key}, which is {work.Json[From.Key]}"
                : $"an overhaul of {hours} h fits in no window: no whole period of the horizon lies between {From.Key} and {To.Key}");
            return unit;
        }

        NotePlain(work, From, first);
        NotePlain(work, To, whole[^1]);
        var overhauled = unit with { Overhaul = new(hours, first, whole[^1]) };
        if (overhauled.PossibleOverhauls(times.Hours).Count == 0)
        {
            fields.Reject(Group, $"an overhaul of {hours} h fits in no window: {WhyNone(overhauled, times)}");
            return unit;
        }

        return overhauled;
    }

    /// <summary>Reads how many overhauls the sector's crews can do at once, and checks that they can do them all.</summary>
    public static Sector WithCrews(Sector sector, Fields fields)
    {
        var crews = fields.Whole(AtOnce);
        if (!double.IsFinite(crews))
        {
            return sector;
        }

        if (!double.IsInteger(crews))
        {
            fields.Reject(AtOnce, $"must be a whole number, but is {crews}");
            return sector;
        }

        var limit = int.CreateSaturating(crews);
        if (fields.Times is { } times && new CrewCheck(sector.Units, limit, times).Objection() is { } cause)
        {
            fields.Reject(AtOnce, cause);
        }

        return sector with { OverhaulsAtOnce = limit };
    }

    private static void NotePlain(Fields work, Field end, int period)
    {
        if (work.IsText(end.Key))
        {
            work.NotePlain(end.Key, () => JsonValue.Create(period + 1));
        }
    }

    private static string WhyNone(Unit unit, PeriodTimes times)
    {
        var overhaul = unit.Overhaul!;
        var window = $"from {times.Name(overhaul.First)} to {times.Name(overhaul.Last)}";
        return overhaul.Spans(times.Hours).Count == 0
            ? $"{window} there are only {times.Edge(overhaul.Last + 1) - times.Edge(overhaul.First):G9} h"
            : $"{window} the unit is never free for so long, because of its {UnitFields.MustRun.Key} or its minimum up time";
    }
}
