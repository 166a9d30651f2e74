using PvcPlan.Files;
using PvcPlan.Loading;
using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Actuals;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>Writes a plant as it stands when a later period begins.</summary>
internal static class Roll
{
    /// <param name="plan">Finds any plan of a plant. It is asked only if actuals change something.</param>
    /// <exception cref="InputException">A file has mistakes, the plan is another plant's, or an output must not be written.</exception>
    public static async Task<RolledPlant> RunAsync(
        string plantPath, string planPath, string nextPath, RollOptions options, TrialPlanning plan)
    {
        var notice = options.Load.Notice ?? (_ => { });
        var kinds = SectorKinds.With(options.Load.Plugins);
        var output = new PlantOutput(nextPath, mayBeModel: false, options.Language);
        var document = PlantLoader.Assemble(plantPath, options.Load.DemandFile, notice);
        var parts = new PlantParts();
        var plant = PlantLoader.ValidateAndWarn(document, kinds, notice, parts);
        var actualsPath = Path.ChangeExtension(nextPath, null) + "-actuals.csv";
        Guard(nextPath, document, planPath, options);

        var times = PeriodTimes.Of(plant);
        var first = PeriodChoice.First(times, options.At, mayBeEnd: options.KeepLength);
        var horizon = new RolledHorizon(document.PeriodFields!, times, first, options.KeepLength);
        var decisions = PastPlan.Read(planPath, plant, first, notice);
        var planned = PlantState.Before(first, plant, decisions);
        var actuals = options.ActualsFile is { } file ? ActualsTable.Read(file, planned.Items, notice) : [];
        var corrections = new Corrections(plant, planned, actuals, notice);

        var further = options.KeepLength ? ReadFurther(plantPath, options, horizon) : null;
        document.KeepDates(ofOtherFiles: true);
        void Warn(string line) => notice($"warning: {nextPath}: {line}");
        var series = new RolledSeries(horizon, further, Warn);
        series.Roll(parts);
        parts.Lists.ForEach(list => PeriodEntries.Roll(list, horizon));
        RolledBills.Roll(plant, parts, horizon, Warn);
        RolledRhythms.Roll(plant, decisions, parts, horizon, Warn);
        new RolledOverhauls(parts, horizon, Warn).Roll(plant, decisions, corrections.State, planPath);
        document.Json[HorizonFields.Periods.Key] = horizon.Json;

        var next = new NextPlant(new(document.Json, new(nextPath), document.Format), kinds, parts, notice);
        next.Open(corrections.State);
        foreach (var sector in plant.Sectors.Where(sector => !sector.Rules.IsEmpty))
        {
            next.Warn($"the plug-in's rules in {sector.Name} begin anew; if a field of its own tells of the past, bring it up to date");
        }

        if (corrections.Differences.Count > 0)
        {
            await new Recovery(next, corrections, plan, notice).EnsurePlanAsync().ConfigureAwait(false);
        }

        var rolled = next.Read();
        series.RestoreFiles(plantPath, nextPath);
        OutputFile[] template = Path.Exists(actualsPath)
            ? []
            : [new(actualsPath, stream => ActualsTable.Write(stream, planned.Figures(), options.Language))];
        output.Write(next.Document, rolled, notice, template);
        return new(rolled, corrections.Differences, [nextPath, .. template.Select(written => written.Path)]);
    }

    private static void Guard(string nextPath, PlantDocument document, string planPath, RollOptions options)
    {
        var inputs = PlantInputs.Of(document, options.Load.DemandFile, options.Load.Plugins);
        inputs.Add(new(planPath, "the plan"));
        if (options.ActualsFile is { } actuals)
        {
            inputs.Add(new(actuals, "the actuals"));
        }

        WriteGuard.CheckPlant(nextPath, inputs);
    }

    // The tables once more, as far as the new periods go. Null where that horizon is past the limits.
    private static PlantDocument? ReadFurther(string plantPath, RollOptions options, RolledHorizon horizon) =>
        horizon.Whole.Count > PlantLimits.Periods
            ? null
            : PlantLoader.Assemble(plantPath, options.Load.DemandFile, _ => { }, horizon.WholeJson);
}
