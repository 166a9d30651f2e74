namespace PvcPlan.Subproblems.Units;

/// <summary>A pool's starts, stops and minimum times (32, 33). They are exact for a single unit, and the mildest member's otherwise.</summary>
internal static class SwitchingRows
{
    public static void AddTo(OfferDraft draft, Pool pool, int[] counts, double[] hours)
    {
        var units = pool.Members.Select(member => member.Unit).Zip(pool.Weights, (unit, weight) => (Unit: unit, Weight: weight)).ToArray();
        var (startCost, stopCost) = (units.Min(u => u.Unit.StartCost / u.Weight), units.Min(u => u.Unit.StopCost / u.Weight));
        var (minUp, minDown) = (units.Min(u => u.Unit.MinUpHours), units.Min(u => u.Unit.MinDownHours));
        if (startCost + stopCost + minUp + minDown == 0)
        {
            return;
        }

        var all = pool.Weights.Sum();
        var (starts, stops) = (new int[hours.Length], new int[hours.Length]);
        for (var t = 0; t < hours.Length; t++)
        {
            (starts[t], stops[t]) = (draft.AddColumn(t, startCost, 0, all), draft.AddColumn(t, stopCost, 0, all));
            var change = t > 0
                ? draft.AddRow(t, 0, 0, (counts[t - 1], -1))
                : draft.AddRow(t, units.Sum(u => u.Unit.InitiallyOn == true ? u.Weight : 0), units.Sum(u => u.Unit.InitiallyOn == false ? 0 : u.Weight));
            draft.Add(change, counts[t], 1);
            draft.Add(change, starts[t], -1);
            draft.Add(change, stops[t], 1);
        }

        AddHolds(draft, starts, Switching.HoldEnds(hours, minUp), counts, -1, 0);
        AddHolds(draft, stops, Switching.HoldEnds(hours, minDown), counts, 1, all);
    }

    // Units that started too lately to stop are among those on, and the like for stops.
    private static void AddHolds(OfferDraft draft, int[] switches, int[] holdEnds, int[] counts, double countFactor, double most)
    {
        var first = 0;
        for (var t = 0; t < counts.Length; t++)
        {
            while (holdEnds[first] <= t)
            {
                first++;
            }

            if (first < t)
            {
                draft.AddRow(t, double.NegativeInfinity, most, [(counts[t], countFactor), .. switches[first..(t + 1)].Select(column => (column, 1.0))]);
            }
        }
    }
}
