using System.Text.Json.Nodes;

namespace PvcPlan.Benchmark;

/// <summary>One run of the command. The plan's figures are null where it wrote no plan.</summary>
/// <param name="Seconds">From the start of the process to its end.</param>
/// <param name="Megabytes">Its peak resident memory.</param>
internal sealed record Measurement(double Seconds, double Megabytes)
{
    public double? Cost { get; init; }

    public double? Gap { get; init; }

    /// <summary>What the process would have taken had it stopped at its first plan, start-up and output included.</summary>
    public double? FirstPlanSeconds { get; init; }

    /// <summary>Null if the run ended short of this gap.</summary>
    public double? SecondsTo(double gap) => Gap <= gap ? Seconds : null;

    public Measurement With(JsonNode plan)
    {
        var planning = (double)plan["run"]!["seconds"]!;
        var first = (double?)plan["run"]!["rounds"]!.AsArray().FirstOrDefault(round => round!["cost"] is not null)?["seconds"];
        var untilFirst = Seconds - planning + (first ?? planning);
        return this with { Cost = (double)plan["cost"]!, Gap = (double?)plan["gap"], FirstPlanSeconds = untilFirst };
    }
}
