using System.Text.Json.Nodes;

namespace PvcPlan.Benchmark;

/// <summary>One run of the command. The plan's figures are null where it wrote no plan.</summary>
/// <param name="Seconds">From the start of the process to its end.</param>
/// <param name="Megabytes">Its peak resident memory.</param>
internal sealed record Measurement(double Seconds, double Megabytes)
{
    /// <summary>Of all the threads of this process, without those of any node.</summary>
    public double ProcessorSeconds { get; init; }

    public double? Cost { get; init; }

    /// <summary>The part of the cost that is earnings.</summary>
    public double Sales { get; init; }

    public double? LowerBound { get; init; }

    public double? Gap { get; init; }

    /// <summary>How many windows the run solved. Null if its plan does not say.</summary>
    public int? Windows { get; init; }

    /// <summary>A round's time is what the process would have taken had it stopped there, start-up and output included.</summary>
    public ImmutableArray<PlanProgress> Rounds { get; init; } = [];

    public double? FirstPlanSeconds => Cost is null ? null : Rounds.FirstOrDefault(round => round.Cost is not null)?.Seconds ?? Seconds;

    /// <summary>Null if the run ended short of this gap.</summary>
    public double? SecondsTo(double gap) => Gap <= gap ? Seconds : null;

    /// <summary>The gap that a process of this length would have proven. Null if it lacked a plan or a bound by then.</summary>
    public double? GapAt(double seconds) => Seconds <= seconds ? Gap : Rounds.LastOrDefault(round => round.Seconds <= seconds)?.Gap;

    public Measurement With(JsonNode plan)
    {
        var run = plan["run"]!;
        var sales = (double?)plan["costs"]?["sales"] ?? 0;
        var outsidePlanning = Seconds - (double)run["seconds"]!;
        var rounds = run["rounds"]!.AsArray().Select((round, index) => new PlanProgress(
            index + 1, outsidePlanning + (double)round!["seconds"]!, (double?)round["lowerBound"], (double?)round["cost"])
        {
            Sales = sales,
        });
        return this with
        {
            Cost = (double)plan["cost"]!,
            Sales = sales,
            LowerBound = (double?)plan["lowerBound"],
            Gap = (double?)plan["gap"],
            Windows = (int?)run["windows"],
            Rounds = [.. rounds],
        };
    }
}
