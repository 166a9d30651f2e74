namespace PvcPlan.Sensitivity;

/// <summary>Changes to the rates of the running units that make one product, along the tangents of their curves.</summary>
internal sealed class FleetTangent
{
    // A rate this near a kink, as a share of the greatest rate, stands on it.
    private const double NearKink = 1e-4;

    private readonly SectorTangent _sector;
    private readonly HashSet<string> _surplus;
    private readonly BindingLimit _rates, _ramps;

    private FleetTangent(SectorTangent sector, string product)
    {
        _sector = sector;
        _surplus = [.. sector.Plant.Sectors.SelectMany(own => own.Surplus)];
        _rates = sector.AddLimit(LimitKind.Units, product);
        _ramps = sector.AddLimit(LimitKind.Ramps, product);
    }

    private TangentModel Model => _sector.Model;

    private Plant Plant => _sector.Plant;

    public static void AddTo(SectorTangent sector, IGrouping<string, Unit> units)
    {
        var fleet = new FleetTangent(sector, units.Key);
        var size = Series.Of(sector.Plant.Periods, t => units.Sum(unit => unit.MaxRate[t]));
        foreach (var unit in units)
        {
            fleet.AddUnit(unit, sector.Decided.Units[unit.Name], size);
        }
    }

    private void AddUnit(Unit unit, UnitSchedule schedule, Series size)
    {
        var columns = _sector.ColumnsOf(Decision.Rate, unit.Name);
        for (var t = _sector.FirstFree; t < Plant.Periods; t++)
        {
            if (schedule.On[t])
            {
                var column = AddRate(unit, t, schedule.Rate[t]);
                columns[t] = column;
                _rates.Add(column, t, schedule.Rate[t], unit.MaxRate[t], size[t]);
            }

            if (unit.HasRamps)
            {
                AddRamps(unit, schedule, columns, t);
            }
        }
    }

    private int AddRate(Unit unit, int t, double rate)
    {
        var (min, max) = (unit.MinRate[t], unit.MaxRate[t]);
        var (reach, near) = (TangentModel.Reach * max, NearKink * max);
        var column = Model.AddChange(0, Math.Max(min - rate, -reach), Math.Min(max - rate, reach));
        var isInside = rate > min + near && rate < max - near;
        var isOnKink = unit.Flows.Any(flow => !flow.Kinks.IsEmpty && flow.Curve.KinksWithin(rate - near, rate + near).Any());
        if (isInside && isOnKink)
        {
            var (down, up) = (Model.AddChange(0, -reach, 0), Model.AddChange(0, 0, reach));
            Model.AddRow(0, 0, (down, 1), (up, 1), (column, -1));
            AddFlows(unit, t, down, rate - near);
            AddFlows(unit, t, up, rate + near);
        }
        else
        {
            AddFlows(unit, t, column, isOnKink ? rate + near : rate);
        }

        return column;
    }

    private void AddFlows(Unit unit, int t, int column, double rate)
    {
        foreach (var flow in unit.Flows)
        {
            var slope = (Plant.Hours[t] - unit.HoursOut[t]) * flow.Curve.SlopeAt(rate);
            Model.AddFlow(flow.Commodity, t, column, slope);
            if (_surplus.Contains(flow.Commodity) && flow.At(rate) is var made && (made > 0 || (made == 0 && slope > 0)))
            {
                Model.AddSpare(flow.Commodity, t, column, slope);
            }
        }
    }

    private void AddRamps(Unit unit, UnitSchedule schedule, int?[] columns, int t)
    {
        var (wasOn, before) = t == 0 ? (unit.InitiallyOn, unit.InitialRate) : (schedule.On[t - 1], schedule.Rate[t - 1]);
        var (rate, now, earlier) = (schedule.Rate[t], columns[t], t == 0 ? null : columns[t - 1]);
        switch (wasOn, schedule.On[t], before)
        {
            case (true, true, { } from):
                AddRamp(t, rate - from, unit.RampUp * Plant.HoursOfStep(t), now, earlier);
                AddRamp(t, from - rate, unit.RampDown * Plant.HoursOfStep(t), earlier, now);
                break;
            case (false, true, _):
                AddRamp(t, rate, unit.MostAtStart(Plant.Hours[t]), now, null);
                break;
            case (true, false, { } from) when earlier is not null:
                AddRamp(t - 1, from, unit.MostAtStop(Plant.Hours[t - 1]), earlier, null);
                break;
        }
    }

    // A ramp with room to spare does not hold a small change back.
    private void AddRamp(int t, double used, double limit, int? higher, int? lower)
    {
        if (BindingLimit.IsFull(used, limit) || limit == 0)
        {
            (int? Column, double Factor)[] ends = [(higher, 1), (lower, -1)];
            var step = Model.AddSum(limit - used, ends.Where(end => end.Column is not null).Select(end => (end.Column!.Value, end.Factor)));
            _ramps.Add(step, t, used, limit, size: 1);
        }
    }
}
