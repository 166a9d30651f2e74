using PvcPlan.PlantFiles;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The fields that every unit has, but whose unit of measure is that of its own rate limits: t/h or MW.</summary>
internal static class RateFields
{
    private static readonly string[] Rates = [UnitFields.InitialRate.Key, RampFields.StartRate.Key, RampFields.StopRate.Key];
    private static readonly string[] Ramps = [RampFields.Up.Key, RampFields.Down.Key];

    public static bool Has(Field field) => Rates.Contains(field.Key) || Ramps.Contains(field.Key);

    /// <summary>A record's fields, with the units that its rate limits give them.</summary>
    public static IEnumerable<Field> WithUnits(ImmutableArray<Field> fields)
    {
        if (fields.FirstOrDefault(field => field.IsRateLimit)?.Unit is not { } rate)
        {
            return fields;
        }

        var ramp = rate.Contains('/') ? $"{rate} per h" : $"{rate}/h";
        return fields.Select(field => Has(field) ? field with { Unit = Ramps.Contains(field.Key) ? ramp : rate } : field);
    }
}
