using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan.PlanFiles;

/// <summary>The file plan.json.</summary>
internal static class PlanFile
{
    public const int Format = 1;

    /// <summary>The lines of <c>costs</c>, by their names in the file.</summary>
    public static (string Name, double Amount)[] Lines(Costs costs) =>
    [
        ("materials", costs.Materials), ("coal", costs.Coal), ("grid", costs.Grid), ("gridChange", costs.GridChange),
        ("inventory", costs.Inventory), ("switching", costs.Switching), ("shortage", costs.Shortage),
        ("sales", costs.Sales), ("disposal", costs.Disposal), ("demandCharge", costs.DemandCharge),
    ];

    public static void Write(Stream stream, Plant plant, Plan plan)
    {
        using var writer = new PlanWriter(stream, plant);
        writer.Write(plan);
    }

    /// <summary>Reads a plan of this plant, to verify it.</summary>
    /// <exception cref="InputException">The file is malformed, or does not have the plant's names and number of periods.</exception>
    public static SavedPlan Read(string path, Plant plant)
    {
        var saved = PlanReader.Read(path, PeriodTimes.Of(plant));
        var mismatches = Shape.Mismatches(plant, saved.Decisions);
        if (mismatches.Count > 0)
        {
            throw new InputException([.. mismatches.Select(fault => new InputProblem(path, fault.Subject, fault.Cause))]);
        }

        return saved;
    }

    /// <summary>Reads an earlier plan. The plant may have gained or lost equipment and periods since.</summary>
    /// <exception cref="InputException">The file is malformed, or has a state or a batch count that is not whole.</exception>
    public static SavedPlan ReadEarlier(string path, Plant plant)
    {
        var saved = PlanReader.Read(path, PeriodTimes.Of(plant));
        if (saved.NotWhole.Count > 0)
        {
            throw new InputException([.. saved.NotWhole.Select(fault => new InputProblem(path, "", fault.ToString()))]);
        }

        return saved;
    }
}
