using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan;

/// <summary>Reads units, which every kind of sector writes in the same way.</summary>
public static class UnitFields
{
    internal const string MinRateKey = "minRate";
    internal const string MaxRateKey = "maxRate";

    /// <summary>For a kind whose units do not all make the same.</summary>
    internal static readonly Field Product = new("product", FieldType.Text, "", "The commodity whose output the rate measures.");

    internal static readonly Field MinRate =
        new(MinRateKey, FieldType.Series, "t/h", "The least output when it runs.") { IsRateLimit = true };

    internal static readonly Field MaxRate = new(MaxRateKey, FieldType.Series, "t/h", "The greatest output.") { IsRateLimit = true };

    private static readonly Field StartCost = new("startCost", FieldType.Number, "currency", "Paid for each start.") { Default = 0 };

    private static readonly Field StopCost = new("stopCost", FieldType.Number, "currency", "Paid for each stop.") { Default = 0 };

    internal static readonly Field InitiallyOn = new("initiallyOn", FieldType.Flag, "", "Whether it runs before period 1.")
    {
        IfLeftOut = "period 1 is free to choose",
        Details = "Without it, period 1's state costs nothing.",
    };

    internal static readonly Field HoursInState =
        new("hoursInState", FieldType.Number, "h", "How long it has been on, or off, before period 1.")
        {
            Default = double.PositiveInfinity,
            IfLeftOut = "long enough",
            Details = $"It counts only with `{InitiallyOn.Key}`.",
        };

    internal static readonly Field InitialRate =
        new("initialRate", FieldType.Number, "", "Its rate in the period before the first, in the unit of its limits.")
        {
            IfLeftOut = "period 1 has no ramp limit",
            Details = $"It needs `{InitiallyOn.Key}` to be true. `roll` writes it.",
        };

    private static readonly Field MinUpHours =
        new("minUpHours", FieldType.Number, "h", "The shortest run.") { Default = 0, Details = "The horizon's end may cut it short." };

    private static readonly Field MinDownHours =
        new("minDownHours", FieldType.Number, "h", "The shortest rest.") { Default = 0, Details = "The horizon's end may cut it short." };

    internal static readonly Field MustRun = new("mustRun", FieldType.Periods, "", "The periods in which it must run.")
    {
        IfLeftOut = Field.None,
        Details = "A period that an entry covers in part counts.",
    };

    /// <summary>What the units of all built-in kinds have, besides their rate limits and their uses.</summary>
    internal static readonly ImmutableArray<Field> OfEveryUnit =
    [
        StartCost, StopCost, InitiallyOn, HoursInState, MinUpHours, MinDownHours, Downtime.OutagesField, MustRun,
        Downtime.HoursOutField, InitialRate, .. RampFields.All, OverhaulFields.Group,
    ];

    /// <summary>
    /// Reads the rate range (15, 18, 25), the switching costs (32, 33) and the operating rules. The unit makes its product
    /// (14, 17, 24) and uses nothing yet.
    /// </summary>
    public static Unit Unit(this Fields fields, string product, string minKey = MinRateKey, string maxKey = MaxRateKey) =>
        fields.Unit(product, UnitRules.None, minKey, maxKey);

    /// <summary>Reads a unit as the call without <paramref name="rules"/> does, and the fields that these name.</summary>
    public static Unit Unit(this Fields fields, string product, UnitRules rules, string minKey = MinRateKey, string maxKey = MaxRateKey) =>
        Read(fields, product, MinRate with { Key = minKey }, MaxRate with { Key = maxKey }, rules);

    /// <summary>Adds a use per tonne of product, and one per hour of running. A negative use is a by-product.</summary>
    public static Unit Using(this Unit unit, string commodity, Polynomial perTonne, double perHour = 0) =>
        unit.UsingHourly(commodity, new(perTonne.TimesRate()), perHour);

    /// <summary>Reads a polynomial that is positive over the unit's range, or negative there if a by-product is allowed.</summary>
    public static Polynomial UseCurve(this Fields fields, string key, Unit unit, bool mayBeByProduct = false) =>
        fields.PerUnit(key, unit, mayBeByProduct);

    /// <summary>Reads a use per tonne of product, as a polynomial or as points, and adds it to the unit.</summary>
    /// <param name="unit">With its rate limits, over which the curve is checked.</param>
    /// <param name="commodity">What it uses.</param>
    /// <param name="fields">The unit's object.</param>
    /// <param name="key">The curve's field.</param>
    /// <param name="scale">Turns the file's numbers into the commodity's unit, as 0.001 does from kWh to MWh.</param>
    /// <param name="mayBeByProduct">Whether the curve may be negative.</param>
    public static Unit UsingCurve(
        this Unit unit, string commodity, Fields fields, string key, double scale = 1, bool mayBeByProduct = false) =>
        unit.UsingHourly(commodity, scale * fields.HourlyUse(key, unit, mayBeByProduct));

    /// <summary>Reads <c>overhaulsAtOnce</c>, for a sector that has its units.</summary>
    public static Sector WithOverhaulsAtOnce(this Sector sector, Fields fields) => OverhaulFields.WithCrews(sector, fields);

    /// <param name="idle">Used in each hour of running, on top of the curve.</param>
    internal static Unit UsingHourly(this Unit unit, string commodity, Curve perHour, double idle = 0)
    {
        var output = -1 * (perHour + new Curve(new(idle)));
        var earlier = unit.Flows.FirstOrDefault(flow => flow.Commodity == commodity);
        return unit with
        {
            Flows = earlier is null
                ? unit.Flows.Add(UnitFlow.Of(commodity, output))
                : unit.Flows.Replace(earlier, UnitFlow.Of(commodity, earlier.Curve + output)),
        };
    }

    /// <summary>Reads a unit of a built-in kind, which has all <see cref="UnitRules"/> but its uses. Those come after its own.</summary>
    internal static Unit Unit(this Fields fields, string product, Field minRate, Field maxRate) =>
        Read(fields, product, minRate, maxRate, UnitRules.HoursOut | UnitRules.Ramps | UnitRules.Overhaul);

    private static Unit Read(Fields fields, string product, Field minRate, Field maxRate, UnitRules rules)
    {
        fields.NoteOpening(Opening.State, fields.Name, InitiallyOn);
        var downtime = rules.HasFlag(UnitRules.HoursOut) ? Downtime.Read(fields) : new(fields.Periods(Downtime.OutagesField.Key), 0);
        var initiallyOn = fields.Flag(InitiallyOn);
        var hoursInState = fields.Number(HoursInState);
        var unit = new Unit(fields.Name, product, fields.Series(minRate), fields.Series(maxRate), [new(product, new(0, 1))])
        {
            StartCost = fields.Number(StartCost),
            StopCost = fields.Number(StopCost),
            InitiallyOn = initiallyOn,
            HoursInState = initiallyOn is null ? double.PositiveInfinity : hoursInState,
            MinUpHours = fields.Number(MinUpHours),
            MinDownHours = fields.Number(MinDownHours),
            InitialRate = (rules & (UnitRules.InitialRate | UnitRules.Ramps)) != 0 ? ReadInitialRate(fields, initiallyOn) : null,
            Outages = downtime.Outages,
            HoursOut = downtime.HoursOut,
            MustRun = [.. fields.Coverage(MustRun.Key).Keys],
            MaxRateKey = maxRate.Key,
        };
        fields.RequireOrder(minRate, unit.MinRate, maxRate, unit.MaxRate);
        RejectContradictions(fields, unit);
        unit = rules.HasFlag(UnitRules.Ramps) ? unit.WithRamps(fields, minRate) : unit;
        unit = rules.HasFlag(UnitRules.Overhaul) ? unit.WithOverhaul(fields) : unit;
        return rules.HasFlag(UnitRules.Uses) ? unit.WithUses(fields) : unit;
    }

    private static double? ReadInitialRate(Fields fields, bool? initiallyOn)
    {
        fields.NoteOpening(Opening.Rate, fields.Name, InitialRate);
        if (fields.Has(InitialRate) && initiallyOn != true)
        {
            fields.Reject(InitialRate, $"this needs {InitiallyOn.Key} to be true; leave it out for a unit that is off");
        }

        return fields.Has(InitialRate) ? fields.Number(InitialRate) : null;
    }

    private static void RejectContradictions(Fields fields, Unit unit)
    {
        int[] both = [.. unit.MustRun.Intersect(unit.Outages)];
        if (both.Length > 0)
        {
            fields.Reject(
                MustRun, $"{fields.Times.Name(both[0])}{Fields.AndMore(both.Length)} is also listed in {Downtime.OutagesField.Key}");
        }

        if (unit is { InitiallyOn: true, Outages: [var firstOutage, ..] })
        {
            RejectEarlySwitch(Downtime.OutagesField, firstOutage, "on", MinUpHours, unit.MinUpHours);
        }
        else if (unit is { InitiallyOn: false, MustRun: [var firstRun, ..] })
        {
            RejectEarlySwitch(MustRun, firstRun, "off", MinDownHours, unit.MinDownHours);
        }

        void RejectEarlySwitch(Field forcing, int period, string state, Field rule, double minimum)
        {
            var held = unit.HoursInState + fields.Hours.Take(period).Sum();
            if (held < minimum - Tolerance.Hours)
            {
                fields.Reject(
                    forcing,
                    $"the unit starts {state}, and by {fields.Times.Name(period)} has been {state} for only {held} h "
                    + $"of its {rule.Key} of {minimum}");
            }
        }
    }
}
