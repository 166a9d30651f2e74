namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// A pool's starts, stops and minimum times (32, 33). They are exact for a single unit, and never too strict for several.
/// </summary>
internal static class SwitchingRows
{
    /// <summary>The columns of the starts and the stops; null where nothing needs them.</summary>
    public static (int[]? Starts, int[]? Stops) AddTo(OfferDraft draft, Pool pool, int[] counts, double[] hours)
    {
        var (units, all) = (Array.ConvertAll(pool.Members, member => member.Unit), pool.Weights.Sum());
        var (startCost, stopCost) = (units.Sum(unit => unit.StartCost) / all, units.Sum(unit => unit.StopCost) / all);
        var (minUp, minDown) = (units.Min(unit => unit.MinUpHours), units.Min(unit => unit.MinDownHours));
        var needsSwitches = pool.Members.Any(member => member.NeedsSwitches);
        if (startCost + stopCost + minUp + minDown == 0 && !needsSwitches)
        {
            return (null, null);
        }

        // A start and a stop together are charged what they cost, but a member may divide that otherwise than the pool does.
        // Its starts and stops differ by one at most, so one rebate covers it.
        var rebate = units.Zip(pool.Weights, (unit, weight) => Math.Abs(unit.StartCost - weight * startCost)).Sum();
        draft.AddColumn(0, -rebate, 1, 1);

        double WeightWhere(Func<Unit, bool> chosen) => pool.Weights.Where((_, member) => chosen(units[member])).Sum();
        var (starts, stops) = (new int[hours.Length], new int[hours.Length]);
        for (var t = 0; t < hours.Length; t++)
        {
            (starts[t], stops[t]) = (draft.AddColumn(t, startCost, 0, all), draft.AddColumn(t, stopCost, 0, all));
            var change = t > 0
                ? draft.AddRow(t, 0, 0, (counts[t - 1], -1))
                : draft.AddRow(t, WeightWhere(unit => unit.InitiallyOn == true), WeightWhere(unit => unit.InitiallyOn != false));
            draft.Add(change, counts[t], 1);
            draft.Add(change, starts[t], -1);
            draft.Add(change, stops[t], 1);
        }

        AddHolds(starts, Switching.HoldEnds(hours, minUp), -1, 0);
        AddHolds(stops, Switching.HoldEnds(hours, minDown), 1, all);
        return (starts, stops);

        // Units that started too lately to stop are among those on, and the like for stops.
        void AddHolds(int[] switches, int[] holdEnds, double countFactor, double most)
        {
            var first = 0;
            for (var t = 0; t < counts.Length; t++)
            {
                while (holdEnds[first] <= t)
                {
                    first++;
                }

                if (first < t || needsSwitches)
                {
                    var recent = switches[first..(t + 1)].Select(column => (column, 1.0));
                    draft.AddRow(t, double.NegativeInfinity, most, [(counts[t], countFactor), .. recent]);
                }
            }
        }
    }
}
