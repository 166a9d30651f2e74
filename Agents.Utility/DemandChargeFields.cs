using NodaTime;
using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan.Agents.Utility;

/// <summary>The fields of the grid's demand charge, and how they are read.</summary>
internal static class DemandChargeFields
{
    private static readonly Field Price = new("pricePerMw", FieldType.Number, "currency/MW", "Paid in each bill.");

    private static readonly Field Declared =
        new("declaredMw", FieldType.Number, "MW", "The peak that is paid for in any case.") { Default = 0 };

    private static readonly Field Tolerance =
        new("tolerance", FieldType.Number, "share", "By how much a peak may exceed the declared one for nothing.") { Default = 0 };

    private static readonly Field ExcessFactor =
        new("excessFactor", FieldType.Number, "", "The multiple of the price that is paid on the peak beyond that.") { Default = 1 };

    private static readonly Field PeakSoFar =
        new("peakSoFarMw", FieldType.Number, "MW", "The first bill's peak before period 1.") { Default = 0 };

    public static readonly Field Bills = new("bills", FieldType.Pairs, "", "The first and the last period of each bill.")
    {
        IfLeftOut = "one for each calendar month, or else one for the horizon",
    };

    public static readonly Field Group = Field.Group(
        "demandCharge", "Bills for the greatest mean purchase.", [Price, Declared, Tolerance, ExcessFactor, PeakSoFar, Bills]) with
    {
        IfLeftOut = Field.None,
    };

    public static DemandCharge? Read(Fields grid)
    {
        if (grid.Section(Group) is not { } charge)
        {
            return null;
        }

        charge.NoteOpening(Opening.Peak, Commodities.Electricity, PeakSoFar);
        return new(charge.Number(Price), [.. ReadBills(charge)])
        {
            Declared = charge.Number(Declared),
            Tolerance = charge.Number(Tolerance),
            ExcessFactor = charge.Number(ExcessFactor),
            PeakSoFar = charge.Number(PeakSoFar),
        };
    }

    /// <summary>As in <see cref="Bill.Month"/>.</summary>
    public static string MonthOf(LocalDate day) => $"{day.Year:0000}-{day.Month:00}";

    private static Bill[] ReadBills(Fields charge)
    {
        if (charge.Has(Bills))
        {
            return [.. charge.PeriodPairs(Bills).Select(pair => new Bill(pair.First, pair.Last))];
        }

        if (charge.Times is not { IsDated: true } times)
        {
            return [new(0, charge.Hours.Length - 1)];
        }

        Bill[] months = [.. Months(times)];
        charge.NotePlain(Bills.Key, () => PeriodSpan.Pairs(months.Select(bill => (bill.First, bill.Last))));
        return months;
    }

    private static IEnumerable<Bill> Months(PeriodTimes times)
    {
        double HourOf(LocalDate day) => times.HourOf(times.Clock.InstantOf(day.AtMidnight()));
        var lastDay = times.Clock.LocalAt(times.End - Duration.Epsilon).Date;
        for (var month = times.FirstDay.With(DateAdjusters.StartOfMonth); month <= lastDay; month = month.PlusMonths(1))
        {
            if (times.Overlaps(HourOf(month), HourOf(month.PlusMonths(1))).ToArray() is [var first, ..] touched)
            {
                yield return new(first.Period, touched[^1].Period) { Month = MonthOf(month) };
            }
        }
    }
}
