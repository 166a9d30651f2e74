namespace PvcPlan.Tests.Properties;

/// <summary>Ramps, points, overhauls and batches across periods. It has dice of its own, and leaves other draws as they are.</summary>
/// <param name="mayRamp">Which units may gain ramps.</param>
internal sealed class RandomOperation(Plant plant, int seed, Func<Unit, bool> mayRamp)
{
    private readonly Dice _dice = new(104_729 * seed + 2, plant.Periods, plant.Hours.Average());
    private readonly double _hours = plant.Hours.Average();

    /// <summary>Three plants in five gain some of these rules.</summary>
    public static Plant AddTo(Plant plant, int seed, Func<Unit, bool>? mayRamp = null) =>
        seed % 5 is 0 or 4 ? plant : new RandomOperation(plant, seed, mayRamp ?? (_ => true)).Draw();

    private Plant Draw() => plant with
    {
        HoursBefore = _dice.Chance(0.3) ? _dice.Pick(0.5, 2) * _hours : null,
        Sectors = [.. plant.Sectors.Select(Draw)],
    };

    // Where all units throw the same dice, like units stay alike, which tempts a method to count them together.
    private Sector Draw(Sector sector)
    {
        int? common = _dice.Chance(0.4) ? _dice.Whole(0, 1_000_000) : null;
        ImmutableArray<Unit> units =
            [.. sector.Units.Select(unit => Draw(new Dice(common ?? _dice.Whole(0, 1_000_000), plant.Periods, _hours), unit))];
        var overhauls = units.Count(unit => unit.Overhaul is not null);
        var rhythms = _dice.Chance(0.7) ? sector.Reactors : [];
        return sector with
        {
            Units = units,
            OverhaulsAtOnce = overhauls > 1 && _dice.Chance(0.7) ? _dice.Whole((overhauls + 1) / 2, overhauls - 1) : null,
            Reactors = rhythms.IsEmpty ? sector.Reactors : [.. rhythms.Select(InRhythm)],
            FixedUses = [.. sector.FixedUses, .. rhythms.Take(1).Where(_ => _dice.Chance(0.3)).Select(InProgress)],
        };
    }

    private Unit Draw(Dice dice, Unit unit)
    {
        var (ramps, points, overhaul) = (dice.Chance(0.6), dice.Chance(0.5), dice.Chance(0.3));
        unit = ramps && mayRamp(unit) ? Ramped(dice, unit) : unit;
        unit = points ? Measured(dice, unit) : unit;
        return overhaul ? Overhauled(dice, unit) : unit;
    }

    private Unit Ramped(Dice dice, Unit unit)
    {
        var (low, high) = (unit.MinRate.Values.Max(), unit.MaxRate.Values.Max());
        double Ramp() => dice.Chance(0.2) ? double.PositiveInfinity : dice.Pick(0, 0.1, 0.2, 0.3, 0.5, 0.7, 2) * high / _hours;
        double Edge() => dice.Chance(0.4) ? double.PositiveInfinity : low + dice.Pick(0, 0.2, 0.6) * Math.Max(0, high - low);
        var initial = dice.Chance(0.7) ? low + dice.Between(0, 1) * (high - low) : (double?)null;
        return unit with
        {
            RampUp = Ramp(),
            RampDown = Ramp(),
            StartRate = Edge(),
            StopRate = Edge(),
            InitialRate = unit.InitiallyOn == true ? initial : null,
        };
    }

    // One use strays from its curve by up to a quarter at each point, so it bends both ways. Now and then the polynomial stays below.
    private static Unit Measured(Dice dice, Unit unit)
    {
        var (flow, high) = (unit.Flows.FirstOrDefault(flow => flow.Commodity != unit.Product), unit.MaxRate.Values.Max());
        if (flow is null || high == 0)
        {
            return unit;
        }

        double[] rates = [0, .. dice.Several(1, 3, _ => dice.Between(0.1, 0.9) * high).Distinct().Order(), high];
        var points = Curve.Through([.. rates.Select(rate => (rate, dice.Between(0.75, 1.25) * flow.At(rate)))]);
        var curve = dice.Chance(0.2) ? 0.5 * (points + flow.Curve) : points;
        return unit with { Flows = unit.Flows.Replace(flow, UnitFlow.Of(flow.Commodity, curve)) };
    }

    private Unit Overhauled(Dice dice, Unit unit)
    {
        var first = dice.Chance(0.5) ? 0 : dice.Whole(0, plant.Periods / 2);
        var last = dice.Chance(0.5) ? plant.Periods - 1 : dice.Whole(first, plant.Periods - 1);
        var overhauled = unit with { Overhaul = new(dice.Pick(0.5, 1, 1, 1.5, 2) * _hours, first, last) };
        return overhauled.PossibleOverhauls(plant.Hours).Count > 0 ? overhauled : unit;
    }

    // A crossing takes the place of a slot, and leaves none in the periods that it spans whole.
    private Reactor InRhythm(Reactor reactor)
    {
        var slots = Enumerable.Range(0, plant.Periods).Select(t => reactor.Slots[t]).ToArray();
        List<Crossing> crossings = [];
        for (var first = _dice.Whole(0, 1); first < plant.Periods - 1;)
        {
            var last = Math.Min(plant.Periods - 1, first + _dice.Pick(1, 1, 2, 3));
            crossings.Add(new(first, last));
            slots[first] = Math.Max(0, slots[first] - 1);
            Array.Clear(slots, first + 1, last - first - 1);
            first = last + _dice.Pick(0, 0, 1);
        }

        return reactor with { Slots = new(slots), Crossings = [.. crossings] };
    }

    private FixedUse InProgress(Reactor reactor)
    {
        var (yield, end) = (reactor.Yields[0], _dice.Whole(0, Math.Min(1, plant.Periods - 1)));
        return new(yield.Grade, Series.Of(plant.Periods, t => t == end ? -reactor.Charge * yield.Share : 0));
    }
}
