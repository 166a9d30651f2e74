using PvcPlan.Conditioning.Limits;
using PvcPlan.Solving;

namespace PvcPlan.Conditioning;

/// <summary>
/// The limits of a narrowed plant that are still too wide for a solver. It takes a tiny state for off, and that share of these
/// limits is a flow that matters.
/// </summary>
internal sealed class WideLimits
{
    // As a multiple of the flow that a period typically needs. At 1e5, both solvers give false bounds on some random plants.
    private const double Widest = 1e4;

    // A trial lets a unit make this many times the whole horizon's need in one period, but no more than so many periods' need.
    private const double TrialHorizons = 4, TrialPeriods = 500;

    private const int MostNamed = 3;

    // A rule, or a store that must be emptied, can ask for far more than the need.
    private static readonly double[] TrialWidenings = [1, 64, 4096];

    private readonly NarrowedPlant _narrowed;
    private readonly List<string> _fields = [];

    public WideLimits(NarrowedPlant narrowed)
    {
        _narrowed = narrowed;
        foreach (var sector in narrowed.Plant.Sectors)
        {
            _fields.AddRange(sector.Units.Where(IsWide).Select(unit => $"{unit.MaxRateKey} of {unit.Name} in {sector.Name}"));
            var rules = sector.Rules.Where(rule => IsWide(sector, rule)).DistinctBy(rule => rule.Name);
            _fields.AddRange(rules.Select(rule => $"the rule \"{rule.Name}\" in {sector.Name}"));
        }
    }

    public bool Any => _fields.Count > 0;

    /// <summary>Names the fields at fault, and says what follows from them.</summary>
    public string Warning(string consequence)
    {
        var more = _fields.Count > MostNamed ? $" and {_fields.Count - MostNamed} more" : "";
        return $"warning: Too vast for the solver: {string.Join(", ", _fields.Take(MostNamed))}{more}. {consequence} "
            + "Give a limit nearer to what the plant can use.";
    }

    /// <summary>The plant with its rates held to ever more ample sizes. Their plans are valid, but their bounds prove nothing.</summary>
    public IEnumerable<Plant> Trials() => TrialWidenings.Select(Trial);

    private Plant Trial(double widening)
    {
        var plant = _narrowed.Plant;
        return plant with { Sectors = [.. plant.Sectors.Select(sector => sector with { Units = [.. sector.Units.Select(Held)] })] };

        Unit Held(Unit unit)
        {
            var need = _narrowed.Needs.Of(unit.Product);
            var ample = Math.Min(TrialHorizons * need.Sum(), TrialPeriods * _narrowed.Needs.Typical(unit.Product));
            ample = widening * Math.Max(ample, TrialHorizons * need.Max());
            var forced = new RampEnvelope(unit, plant).Lowest();
            double Most(int t) => Math.Min(Math.Max(PowerOfTwo.AtLeast(ample / plant.Hours[t]), forced[t]), unit.MaxRate[t]);
            return unit with { MaxRate = Series.Of(plant.Periods, Most) };
        }
    }

    private bool IsWide(Unit unit)
    {
        var hours = _narrowed.Plant.Hours;
        var t = Enumerable.Range(0, hours.Length).MaxBy(t => hours[t] * unit.MaxRate[t]);
        return unit.Flows.Any(flow => _narrowed.Needs.Typical(flow.Commodity) is > 0 and var typical
            && hours[t] * Math.Abs(flow.At(unit.MaxRate[t])) > Widest * typical);
    }

    // A plug-in's rule may tie a state to an amount by a vast factor of its own.
    private bool IsWide(Sector sector, Rule rule)
    {
        var ofStates = rule.Terms.Where(term => term.Decision == Decision.On).Sum(term => Math.Abs(term.Factor));
        if (ofStates == 0)
        {
            return false;
        }

        var ofAmounts = rule.Terms.Where(term => term.Decision != Decision.On).Sum(term => Math.Abs(term.Factor) * SizeOf(term));
        return ofAmounts > 0 && ofStates > Widest * ofAmounts;

        double SizeOf(RuleTerm term) => term.Decision == Decision.Rate
            ? _narrowed.SizeOf(sector.Units.First(unit => unit.Name == term.Name).Product) / _narrowed.Plant.Hours[term.Period]
            : _narrowed.SizeOf(term.Name);
    }
}
