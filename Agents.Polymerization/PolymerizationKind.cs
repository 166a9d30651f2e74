using PvcPlan.PlantFiles;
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
            Reactors = [.. sector.List(Reactors).Select(Reactor)],
        }.WithCommodities(sector);
    }

    // (4): PVC = batches × charge × conversion. (6): VCM used = batches × charge.
    private static Reactor Reactor(Fields reactor)
    {
        var conversion = reactor.Section(GradeConversion);
        var yields = conversion?.Keys.Select(grade => new GradeYield(grade, conversion.Number(GradeConversion.ValueFor(grade)))) ?? [];
        var uses = reactor.Section(Uses);
        var flows = uses?.Keys.Select(commodity => new ConversionFlow(commodity, -uses.Number(Uses.ValueFor(commodity)))) ?? [];
        return new(reactor.Name, Commodities.Vcm, reactor.Number(Charge), Slots(reactor), [.. yields]) { Flows = [.. flows] };
    }

    // (5): batches of all grades ≤ (hours - hoursOut) / cycleHours.
    private static Series Slots(Fields reactor)
    {
        var cycle = reactor.Number(CycleHours);
        var longest = reactor.Hours.Max();
        if (CyclesIn(longest) < 1 && !reactor.IsRolled)
        {
            reactor.Reject(
                CycleHours, $"a cycle of {cycle} h is longer than every period (the longest has {longest} h), so no batch fits");
        }
        else if (CyclesIn(longest) > PlantLimits.BatchesInPeriod)
        {
            reactor.Reject(
                CycleHours, $"a cycle of {cycle} h gives more than the limit of {PlantLimits.BatchesInPeriod:N0} batches in a period");
        }

        var downtime = Downtime.Read(reactor);
        var outages = downtime.Outages.ToHashSet();
        return Series.Of(
            reactor.Hours.Length, period => outages.Contains(period) ? 0 : CyclesIn(reactor.Hours[period] - downtime.HoursOut[period]));

        double CyclesIn(double hours) => Math.Floor(hours / cycle + Tolerance.Hours);
    }
}
