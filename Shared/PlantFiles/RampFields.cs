using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>The fields that limit how fast a unit's rate changes, and how they are read. They are in the unit of its rate limits.</summary>
internal static class RampFields
{
    public static readonly Field Up = new("rampUp", FieldType.Number, "", "The most by which its rate rises in an hour.")
    {
        Default = double.PositiveInfinity,
        Details = "From one period to the next, the hours are the mean of their lengths.",
    };

    public static readonly Field Down =
        new("rampDown", FieldType.Number, "", "The most by which its rate falls in an hour.") { Default = double.PositiveInfinity };

    public static readonly Field StartRate = new("startRate", FieldType.Number, "", "The greatest rate in a run's first hour.")
    {
        Default = double.PositiveInfinity,
        Details = "A longer first period may add `rampUp × (hours - 1) / 2`.",
    };

    public static readonly Field StopRate = new("stopRate", FieldType.Number, "", "The greatest rate in a run's last hour.")
    {
        Default = double.PositiveInfinity,
        Details = "A longer last period may add `rampDown × (hours - 1) / 2`.",
    };

    public static readonly ImmutableArray<Field> All = [Up, Down, StartRate, StopRate];

    public static Unit WithRamps(this Unit unit, Fields fields, Field minRate) => unit with
    {
        RampUp = fields.Number(Up),
        RampDown = fields.Number(Down),
        StartRate = EdgeRate(fields, StartRate, "start", minRate, unit.MinRate),
        StopRate = EdgeRate(fields, StopRate, "stop", minRate, unit.MinRate),
    };

    private static double EdgeRate(Fields fields, Field edge, string verb, Field minField, Series min)
    {
        var rate = fields.Number(edge);
        int[] below = [.. Enumerable.Range(0, min.Values.Count).Where(period => rate < min[period])];
        if (below is [var first, ..])
        {
            var when = min.Values.Count > 1 ? $" in {fields.Times.Name(first)}{Fields.AndMore(below.Length)}" : "";
            fields.Reject(edge, $"{edge.Key} {rate} is below {minField.Key} {min[first]}{when}, so the unit could not {verb}");
        }

        return rate;
    }
}
