using System.CommandLine;
using PvcPlan.Benchmark.Everyday;

namespace PvcPlan.Benchmark;

/// <summary>The flags that choose the plants and limit the runs.</summary>
internal sealed class BenchFlags
{
    private const int ScalingSeeds = 3, YearSeed = 1, YearSeconds = 300;

    private readonly Option<string[]> _cases = new("--case")
    { Description = "Only this case, in the sections cases and outputs. May be repeated." };

    private readonly Option<double?> _cutOff = new("--cut-off")
    { Description = "The most seconds for the monolithic method on a plant; 0 leaves it out." };

    private readonly Option<double?> _timeLimit = new("--time-limit") { Description = "The most seconds for any one run." };

    private readonly Option<int?> _seeds = Whole("--seeds", 1, $"Generated plants of each shape, in scaling. Default: {ScalingSeeds}.");

    private readonly Option<int?> _firstSeed = Whole(
        "--first-seed", 0, $"Where the seeds begin. Default: {PlantSet.Mixed.FirstSeed} in everyday, 1 in months and years.");

    private readonly Option<int?> _plants = Whole("--plants", 1, $"How many plants, in everyday. Default: {PlantSet.Mixed.Count}.");

    private readonly Option<int?> _months = Whole("--months", 1, $"How many plants, in months. Default: {PlantSet.Months.Count}.");

    private readonly Option<int?> _years = Whole("--years", 1, $"How many plants, in years. Default: {PlantSet.Years.Count}.");

    private readonly Option<int?> _yearSeed = Whole("--year-seed", 0, $"The year that threads and cluster run. Default: {YearSeed}.");

    private readonly Option<int?> _yearSeconds =
        Whole("--year-seconds", 1, $"The seconds for a run, in years, threads and cluster. Default: {YearSeconds}.");

    public BenchFlags() => _cases.AcceptOnlyFromAmong([.. BenchCase.All.Select(example => example.Name)]);

    public Option[] All => [_cases, _cutOff, _timeLimit, _seeds, _firstSeed, _plants, _months, _years, _yearSeed, _yearSeconds];

    /// <summary>An option that takes a whole number, and refuses one below the least.</summary>
    public static Option<int?> Whole(string name, int least, string description)
    {
        var option = new Option<int?>(name) { Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out var number) && number < least)
            {
                result.AddError($"{name} must be at least {least}.");
            }
        });
        return option;
    }

    public BenchSettings Read(ParseResult parsed) =>
        new(parsed.GetValue(_cases) ?? [], parsed.GetValue(_cutOff), parsed.GetValue(_timeLimit), parsed.GetValue(_seeds) ?? ScalingSeeds)
        {
            Mixed = PlantSet.Mixed.With(parsed.GetValue(_firstSeed), parsed.GetValue(_plants)),
            Months = PlantSet.Months.With(parsed.GetValue(_firstSeed), parsed.GetValue(_months)),
            Years = PlantSet.Years.With(parsed.GetValue(_firstSeed), parsed.GetValue(_years)),
            Year = new(parsed.GetValue(_yearSeed) ?? YearSeed, Horizon.YearInHours),
            YearSeconds = parsed.GetValue(_yearSeconds) ?? YearSeconds,
        };
}
