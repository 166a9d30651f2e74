namespace PvcPlan.Monolithic.Model;

/// <summary>
/// One unit's ramps. From one period to the next it stays on, starts, stops or stays off, and each row gives the limit for each of
/// these cases, so no row needs a large constant.
/// </summary>
internal sealed class RampRows(Formulation model, Unit unit, CommitmentColumns states, string[] owner)
{
    /// <param name="termsOfRate">The unit's rate in a period, as a sum of columns.</param>
    public void Add(Func<int, IEnumerable<(int Column, double Value)>> termsOfRate)
    {
        var rates = model.EachPeriod(t => model.Column(new("rate", owner, t), 0, 0, double.PositiveInfinity));
        for (var t = 0; t < model.Periods; t++)
        {
            model.Row(new("mean_rate", owner, t), 0, 0, [(rates[t], -1), .. termsOfRate(t)]);
        }

        AddFirst(rates[0]);
        for (var t = 1; t < model.Periods; t++)
        {
            AddStep(t, rates[t - 1], rates[t]);
        }
    }

    private void AddFirst(int rate)
    {
        var (limits, on) = (RampLimits.Into(0, unit, model.Plant), states.On[0]);
        if (unit.InitiallyOn == false)
        {
            AtMostZero("start_rate", 0, (rate, 1), (on, -limits.Start));
        }
        else if (unit is { InitiallyOn: true, InitialRate: { } initial })
        {
            AtMostZero("ramp_up", 0, (rate, 1), (on, -(initial + limits.Rise)));
            AtMostZero("ramp_down", 0, (rate, -1), (on, initial - limits.Fall));

            // An earlier plan's rate may lie above the stop rate by that plan's tolerance.
            if (initial > limits.Stop + Tolerance.Relative * Math.Max(1, initial))
            {
                model.Row(new("stop_rate", owner, 0), 1, 1, (on, 1));
            }
        }
    }

    // The unit stays on where it is on and does not start.
    private void AddStep(int t, int before, int rate)
    {
        var (rise, fall, startRate, stopRate) = RampLimits.Into(t, unit, model.Plant);
        var (on, start, stop) = (states.On[t], states.Starts[t], states.Stops[t]);
        var (high, highBefore) = (unit.MaxRate[t], unit.MaxRate[t - 1]);
        if (rise < high - unit.MinRate[t - 1])
        {
            AtMostZero("ramp_up", t, (rate, 1), (before, -1), (on, -rise), (start, rise - startRate), (stop, unit.MinRate[t - 1]));
        }

        if (fall < highBefore - unit.MinRate[t])
        {
            AtMostZero("ramp_down", t, (before, 1), (rate, -1), (on, -fall), (start, fall + unit.MinRate[t]), (stop, -stopRate));
        }

        if (startRate < high)
        {
            AtMostZero("start_rate", t, (rate, 1), (on, -high), (start, high - startRate));
        }

        if (stopRate < highBefore)
        {
            AtMostZero("stop_rate", t, (before, 1), (states.On[t - 1], -highBefore), (stop, highBefore - stopRate));
        }
    }

    private void AtMostZero(string kind, int t, params ReadOnlySpan<(int Column, double Value)> terms) =>
        model.Row(new(kind, owner, t), double.NegativeInfinity, 0, terms);
}
