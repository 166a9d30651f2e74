namespace PvcPlan.Coordinator.Separate;

/// <summary>Groups sectors into departments and puts customers before their suppliers.</summary>
internal static class PlanningOrder
{
    /// <summary>
    /// Sectors that produce the same commodity are one department, and so are those that need each other's products in a loop.
    /// A commodity that nobody produces asks for an order too, but gives way where that would close a loop.
    /// </summary>
    public static List<Sector[]> Of(Sector[] sectors)
    {
        var all = Enumerable.Range(0, sectors.Length).ToArray();
        var before = all.Select(sector => new HashSet<int> { sector }).ToArray();
        var shared = sectors.SelectMany((sector, index) => sector.Commodities().Select(commodity => (commodity, index)))
            .GroupBy(touch => touch.commodity, touch => touch.index).Where(touching => touching.Count() > 1).ToArray();
        var produced = shared.ToLookup(touching => touching.Any(sector => sectors[sector].Produces(touching.Key)));
        foreach (var touching in produced[true])
        {
            Link(touching, touching.Where(sector => sectors[sector].Produces(touching.Key)), mayLoop: true);
        }

        foreach (var touching in produced[false])
        {
            int[] buyers = [.. touching.Where(sector => sectors[sector].Buys(touching.Key))];
            int[] last = buyers.Length > 0 ? buyers : [.. touching.Where(sector => sectors[sector].Uses(touching.Key))];
            Link(touching.Except(last), last, mayLoop: false);
        }

        // Whoever plans earlier has fewer sectors before it, and the sectors of one loop have the very same ones.
        return
        [
            .. all.GroupBy(sector => before[sector].Where(other => before[other].Contains(sector)).Min())
                .OrderBy(department => before[department.Key].Count)
                .Select(department => department.Select(sector => sectors[sector]).ToArray()),
        ];

        void Link(IEnumerable<int> earlier, IEnumerable<int> later, bool mayLoop)
        {
            foreach (var (first, second) in earlier.SelectMany(first => later.Select(second => (first, second))))
            {
                if (mayLoop || !before[first].Contains(second))
                {
                    foreach (var set in before.Where(set => set.Contains(second) && set != before[first]))
                    {
                        set.UnionWith(before[first]);
                    }
                }
            }
        }
    }
}
