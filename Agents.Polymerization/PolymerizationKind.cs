using PvcPlan.PlantFiles;
using PvcPlan.Time;
using static PvcPlan.Agents.Polymerization.PolymerizationFields;

namespace PvcPlan.Agents.Polymerization;

/// <summary>Reactors turn VCM into grades of PVC in whole batches. Numbers are equations of the paper.</summary>
internal sealed class PolymerizationKind : IBuiltInKind
{
    public Field Declaration => Kind;

    public string Name => Kind.Key;

    public Sector Read(Fields sector)
    {
        var grades = sector.List(Grades);
        foreach (var grade in grades.Where(grade => grade.Name == Commodities.Vcm))
        {
            grade.Reject(Field.EntryName, "vcm is what the reactors are charged with, so a grade needs another name");
        }

        var (entries, staggered) = (sector.List(Reactors), sector.Flag(Staggered) == true);
        ImmutableArray<Reactor> reactors =
            [.. entries.Select((reactor, place) => Reactor(reactor, staggered ? (place, entries.Count) : null))];
        return new Sector(sector.Name, Name)
        {
            // (3): no more is delivered than was asked for, and the rest pays the penalty.
            Demands = [.. grades.Select(grade => grade.DemandWithTerms(grade.Name))],
            Outlets = [.. grades.SelectMany(grade => grade.Outlets(grade.Name))],
            Stocks =
            [
                .. grades.SelectMany(grade => grade.Stock(grade.Name)), // (1, 2): each grade's bin
                .. sector.Stock(Commodities.Vcm, VcmStock), // (9, 10): the VCM tank
            ],
            Reactors = reactors,
            FixedUses = sector.Times is { } times ? [.. BatchesInProgress(reactors, times)] : [],
        }.WithCommodities(sector).WithOverhaulsAtOnce(sector);
    }

    // (4): PVC = batches × charge × conversion. (6): VCM used = batches × charge.
    private static Reactor Reactor(Fields reactor, (int Place, int Count)? stagger)
    {
        var conversion = reactor.Section(GradeConversion);
        var yields = conversion?.Keys.Select(grade => new GradeYield(grade, conversion.Number(GradeConversion.ValueFor(grade)))) ?? [];
        var uses = reactor.Section(Uses);
        var flows = uses?.Keys.Select(commodity => new ConversionFlow(commodity, -uses.Number(Uses.ValueFor(commodity)))) ?? [];
        var cycle = reactor.Number(CycleHours);
        var rhythm = Rhythm(reactor, cycle, stagger?.Place * cycle / stagger?.Count, [.. conversion?.Keys ?? []]);
        var (slots, crossings) = ReactorSlots.Read(reactor, cycle, rhythm);
        return new(reactor.Name, Commodities.Vcm, reactor.Number(Charge), slots, [.. yields])
        {
            Flows = [.. flows],
            Crossings = crossings,
            Rhythm = rhythm,
        };
    }

    private static Rhythm? Rhythm(Fields reactor, double cycle, double? staggeredHour, string[] grades)
    {
        reactor.NoteOpening(Opening.Rhythm, reactor.Name, FirstStartHour);
        var first = reactor.Has(FirstStartHour) ? reactor.Number(FirstStartHour) : staggeredHour;
        var inProgress = reactor.Has(InProgress) ? reactor.Text(InProgress) : null;
        if (inProgress is not null && first is null)
        {
            reactor.Reject(InProgress, $"a batch in progress needs a rhythm; give {FirstStartHour.Key}, the hour at which it ends");
        }
        else if (inProgress is { Length: > 0 } && grades.Length > 0 && !grades.Contains(inProgress))
        {
            reactor.Reject(InProgress, $"the reactor has no conversion for \"{inProgress}\"{Spelling.Hint(inProgress, grades)}");
        }

        return first is { } hour ? new(hour, cycle, inProgress) : null;
    }

    // No decision changes them, so their yields are negative fixed uses.
    private static IEnumerable<FixedUse> BatchesInProgress(ImmutableArray<Reactor> reactors, PeriodTimes times) =>
        from reactor in reactors
        from yield in reactor.Yields
        where reactor.Rhythm is { FirstStartHour: >= 0 } rhythm && yield.Grade == rhythm.InProgress
        group (End: times.PeriodEnding(reactor.Rhythm!.FirstStartHour), Tonnes: reactor.Charge * yield.Share) by yield.Grade into batches
        select new FixedUse(batches.Key, Series.Of(times.Count, t => batches.Where(batch => batch.End == t).Sum(batch => -batch.Tonnes)));
}
