using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>The periods of the next plant, beside those of the old.</summary>
internal sealed class RolledHorizon
{
    // Far inside the tolerance on hours.
    private const int HourDecimals = 12;

    /// <param name="periods">The old plant's <c>periods</c>.</param>
    /// <param name="old">What they gave.</param>
    /// <param name="dropped">How many are over.</param>
    /// <param name="keepsLength">Whether the next plant has as many periods as the old.</param>
    public RolledHorizon(JsonObject periods, PeriodTimes old, int dropped, bool keepsLength)
    {
        Old = old;
        Dropped = dropped;
        Json = periods.DeepClone().AsObject();
        if (dropped > 0)
        {
            Json[HorizonFields.HoursBefore.Key] = old.Hours[dropped - 1];
        }

        if (old.IsDated)
        {
            Json[HorizonFields.Start.Key] = old.Clock.Write(old.StartOf(dropped));
        }

        double[] rest = [.. old.Hours[dropped..]];
        if (Json[HorizonFields.Steps.Key] is not JsonArray steps)
        {
            SetCount(Json, keepsLength ? [.. rest, .. Enumerable.Repeat(old.Hours[^1], dropped)] : rest);
        }
        else if (!keepsLength)
        {
            DropSteps(steps, dropped);
        }

        New = PlantReader.ReadPeriods(Json, new(""));
        IsRecut = !New.Hours.Take(rest.Length).SequenceEqual(rest);

        // Steps from a night on which the clocks change can fall otherwise than they did.
        if (IsRecut && !keepsLength)
        {
            SetCount(Json, rest);
            New = PlantReader.ReadPeriods(Json, new(""));
            IsRecut = false;
        }

        Whole = new([.. old.Hours[..dropped], .. New.Hours], old.Calendar);
        WholeJson = periods.DeepClone().AsObject();
        SetCount(WholeJson, [.. Whole.Hours]);
    }

    public PeriodTimes Old { get; }

    public PeriodTimes New { get; }

    /// <summary>The periods that are over, and then the new ones.</summary>
    public PeriodTimes Whole { get; }

    public int Dropped { get; }

    /// <summary>The next plant's <c>periods</c>.</summary>
    public JsonObject Json { get; }

    public JsonObject WholeJson { get; }

    /// <summary>Whether steps that grow have been laid anew, so that the old plant's later periods are not the new plant's.</summary>
    public bool IsRecut { get; }

    /// <summary>The hours that are over.</summary>
    public double Past => Old.Edge(Dropped);

    /// <summary>The first new period that the old plant does not cover to its end; null if there is none.</summary>
    public int? FirstAdded => New.PeriodAt(Old.Length - Past) is var period && period < New.Count ? period : null;

    /// <summary>Hours that are left, without the noise of the subtraction, and not below 0.</summary>
    public static double Left(double hours) => Math.Max(0, Math.Round(hours, HourDecimals));

    private static void SetCount(JsonObject periods, double[] hours)
    {
        var isOneNumber = periods[HorizonFields.Hours.Key] is not JsonArray && !periods.Remove(HorizonFields.Steps.Key);
        periods[HorizonFields.Count.Key] = hours.Length;
        if (!isOneNumber)
        {
            periods[HorizonFields.Hours.Key] = JsonNodes.ListOf(hours);
        }
    }

    private static void DropSteps(JsonArray steps, double periods)
    {
        while (steps[0]![HorizonFields.Count.Key].AsNumber()!.Value is var count && count <= periods)
        {
            periods -= count;
            steps.RemoveAt(0);
        }

        steps[0]![HorizonFields.Count.Key] = steps[0]![HorizonFields.Count.Key].AsNumber() - periods;
    }
}
