using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan;

/// <summary>Reads units, which every kind of sector writes in the same way.</summary>
public static class UnitFields
{
    internal const string MinRateKey = "minRate";
    internal const string MaxRateKey = "maxRate";

    // A curve's size is judged up to this multiple of the least rate.
    private const double NearRates = 10;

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
            IfLeftOut = "not known",
            Details = $"It needs `{InitiallyOn.Key}` to be true. `roll` writes it. It changes no plan.",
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
        Downtime.HoursOutField, InitialRate,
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
    public static Unit Using(this Unit unit, string commodity, Polynomial perTonne, double perHour = 0)
    {
        var output = -1 * (perTonne.TimesRate() + new Polynomial(perHour));
        var earlier = unit.Flows.FirstOrDefault(flow => flow.Commodity == commodity);
        return unit with
        {
            Flows = earlier is null
                ? unit.Flows.Add(new(commodity, output))
                : unit.Flows.Replace(earlier, new(commodity, earlier.PerHour + output)),
        };
    }

    /// <summary>Reads a curve that is positive over the unit's range, or negative there if a by-product is allowed.</summary>
    public static Polynomial UseCurve(this Fields fields, string key, Unit unit, bool mayBeByProduct = false)
    {
        var curve = fields.Curve(key);
        var objection = Enumerable.Range(0, Math.Max(unit.MinRate.Values.Count, unit.MaxRate.Values.Count))
            .Select(period => (Low: unit.MinRate[period], High: unit.MaxRate[period]))
            .Where(range => range.High > 0 && range.Low <= range.High && double.IsFinite(curve[0]))
            .Distinct()
            .Select(range => Objection(curve, range.Low, range.High, mayBeByProduct))
            .FirstOrDefault(cause => cause is not null);
        if (objection is not null)
        {
            fields.Reject(key, objection);
        }

        return curve;
    }

    internal static Polynomial UseCurve(this Fields fields, Field curve, Unit unit) =>
        fields.UseCurve(Fields.KeyOf(curve, FieldType.Curve), unit, mayBeByProduct: curve.Allowed == Allowed.AnySign);

    /// <summary>Reads a unit of a built-in kind, which has all <see cref="UnitRules"/> but its uses. Those come after its own.</summary>
    internal static Unit Unit(this Fields fields, string product, Field minRate, Field maxRate) =>
        Read(fields, product, minRate, maxRate, UnitRules.HoursOut | UnitRules.InitialRate);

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
            InitialRate = rules.HasFlag(UnitRules.InitialRate) ? ReadInitialRate(fields, initiallyOn) : null,
            Outages = downtime.Outages,
            HoursOut = downtime.HoursOut,
            MustRun = [.. fields.Coverage(MustRun.Key).Keys],
            MaxRateKey = maxRate.Key,
        };
        fields.RequireOrder(minRate, unit.MinRate, maxRate, unit.MaxRate);
        RejectContradictions(fields, unit);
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

    private static string? Objection(Polynomial curve, double low, double high, bool mayBeByProduct)
    {
        var (least, most) = (curve.Minimum(low, high), curve.Maximum(low, high));
        var range = $"the unit's range of {low} to {high}";

        // The top of the range may stand for "no limit", where any curve is vast.
        var near = Math.Min(high, NearRates * Math.Max(1, low));
        if (Math.Max(-curve.Minimum(low, near).Value, curve.Maximum(low, near).Value) > PlantLimits.LargestNumber)
        {
            return $"the curve grows beyond {PlantLimits.LargestNumber:0e0} in {range}";
        }

        if (mayBeByProduct)
        {
            return least.Value < 0 && most.Value > 0
                ? $"the curve is {least.Value:G6} at a rate of {least.X:G6} and {most.Value:G6} at {most.X:G6}; in {range} " +
                  "it must stay positive (a use) or negative (a by-product)"
                : null;
        }

        // At a rate of 0 nothing is made, so the curve may start from 0 there.
        var isPositive = least.Value > 0 || (least is (0, 0) && most.Value > 0);
        return isPositive ? null : $"the curve must be positive in {range}, but is {least.Value:G6} at a rate of {least.X:G6}";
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
