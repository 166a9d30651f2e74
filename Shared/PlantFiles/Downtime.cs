using System.Text.Json.Nodes;

namespace PvcPlan.PlantFiles;

/// <summary>When a unit or a reactor cannot run.</summary>
/// <param name="Outages">The periods, counted from 0, of which no hour is left.</param>
/// <param name="HoursOut">The hours that it loses in the other periods.</param>
internal sealed record Downtime(ImmutableArray<int> Outages, Series HoursOut)
{
    public static readonly Field OutagesField = new("outages", FieldType.Periods, "", "The periods in which it cannot run.")
    {
        IfLeftOut = Field.None,
        Details = "What an entry covers of a period in part is added to `hoursOut`.",
    };

    public static readonly Field HoursOutField = new("hoursOut", FieldType.Series, "h", "The hours of a period in which it cannot run.")
    {
        Default = 0,
        IsAmount = true,
        Details = "It pays no switch for them. Where no hour is left, it has an outage.",
    };

    public static Downtime Read(Fields equipment)
    {
        var covered = equipment.Coverage(Fields.KeyOf(OutagesField, FieldType.Periods));
        var stated = equipment.Series(HoursOutField);
        var hours = equipment.Hours;
        if (covered.Count == 0 && stated.Values is [0])
        {
            return new([], 0);
        }

        double[] lost = [.. hours.Select((_, period) => stated[period] + covered.GetValueOrDefault(period))];
        int[] outages = [.. Enumerable.Range(0, hours.Length).Where(period => hours[period] - lost[period] < Tolerance.Hours)];
        Array.ForEach(outages, period => lost[period] = 0);
        var downtime = new Downtime([.. outages], lost.All(length => length == 0) ? 0 : new Series(lost));
        if (covered.Any(period => period.Value < hours[period.Key]))
        {
            equipment.NotePlain(OutagesField.Key, () => PeriodSpan.Numbers(outages));
            equipment.NotePlain(HoursOutField.Key, () => new JsonArray([.. lost.Select(length => JsonValue.Create(length))]));
        }

        return downtime;
    }
}
