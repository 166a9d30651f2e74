using PvcPlan.PlantFiles;
using PvcPlan.Tables.Actuals;
using PvcPlan.Verification;

namespace PvcPlan.Rolling;

/// <summary>The planned state of a plant, corrected by what really happened.</summary>
internal sealed class Corrections
{
    private readonly ILookup<string, ActualItem> _namesakes;

    public Corrections(Plant plant, PlantState planned, IEnumerable<Actual> actuals, Action<string> notice)
    {
        State = planned with { Levels = new(planned.Levels), Units = new(planned.Units) };
        _namesakes = planned.Items.ToLookup(item => item.Name);
        foreach (var actual in actuals)
        {
            var sector = plant.Sectors.First(sector => sector.Name == actual.Item.Sector);
            if (actual.Item.IsUnit)
            {
                Correct(sector.Units.First(unit => unit.Name == actual.Item.Name), actual, notice);
            }
            else
            {
                Correct(actual);
            }
        }
    }

    public PlantState State { get; }

    /// <summary>A sentence for each figure that differs from the plan's.</summary>
    public List<string> Differences { get; } = [];

    /// <summary>The units that are on where the plan has them off, or the reverse, or have been so for other hours.</summary>
    public HashSet<ActualItem> Switched { get; } = [];

    /// <summary>The units whose rates differ from the plan's.</summary>
    public HashSet<ActualItem> OffRate { get; } = [];

    /// <summary>The stocks whose counts differ from the plan's.</summary>
    public List<Actual> Counts { get; } = [];

    public string NameOf(ActualItem item) => _namesakes[item.Name].Count() > 1 ? $"{item.Name} in {item.Sector}" : item.Name;

    private void Correct(Actual count)
    {
        var (item, planned) = (count.Item, State.Levels[count.Item]);
        if (Ledger.Differ(planned, count.Value))
        {
            State.Levels[item] = count.Value;
            Counts.AddRange(item.Kind == Opening.Level ? [count] : []);
            Differences.Add($"{NameOf(item)}: {count.Value:#,0.##} {item.Unit} {item.State}, "
                + $"{Math.Abs(count.Value - planned):#,0.###} {(count.Value < planned ? "less" : "more")} than the planned "
                + $"{planned:#,0.##}.");
        }
    }

    private void Correct(Unit unit, Actual actual, Action<string> notice)
    {
        var (item, planned) = (actual.Item, State.Units[actual.Item]);

        // A line may be on at a rate of 0.
        var (on, rate) = Ledger.Differ(planned.Rate, actual.Value) ? (actual.Value > 0, actual.Value) : (planned.On, planned.Rate);
        var state = new UnitState(on, actual.HoursInState ?? (on == planned.On ? planned.Hours : 0), rate);
        State.Units[item] = state;
        var isRetimed = actual.HoursInState is { } hours && (double.IsInfinity(planned.Hours) || Ledger.Differ(planned.Hours, hours));
        if (on != planned.On || isRetimed)
        {
            Switched.Add(item);
        }

        if (Ledger.Differ(planned.Rate, actual.Value))
        {
            OffRate.Add(item);
        }

        if (Switched.Contains(item) || OffRate.Contains(item))
        {
            string Show(UnitState shown, bool withHours) => (shown.On ? $"on at {shown.Rate:#,0.###} {item.Unit}" : "off")
                + (withHours && double.IsFinite(shown.Hours) ? $" for {shown.Hours:#,0.##} h" : "");
            Differences.Add(
                $"{NameOf(item)}: {Show(state, Switched.Contains(item))}, but planned {Show(planned, on == planned.On && isRetimed)}.");
        }

        var (least, most) = (unit.MinRate.Values.Min(), unit.MaxRate.Values.Max());
        if (on && Ledger.Breach(actual.Value, least, most, Ledger.Slack(actual.Value)) is { } cause)
        {
            notice(actual.Place.Warning($"the rate of {item.Name} is taken, although {cause}"));
        }
    }
}
