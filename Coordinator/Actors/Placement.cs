namespace PvcPlan.Coordinator.Actors;

/// <summary>Decides where sectors run.</summary>
internal static class Placement
{
    /// <summary>
    /// Gives a home to each sector that has none: a node that it is pinned to, or else a node with no pins, or else any node,
    /// or else the coordinator's own process. Among those, the one with the fewest sectors takes it.
    /// </summary>
    public static void Fill(IReadOnlyList<Sector> sectors, Station?[] homes, IReadOnlyList<Station> nodes, Station own)
    {
        var homeless = Enumerable.Range(0, sectors.Count).Where(sector => homes[sector] is null);
        foreach (var sector in homeless.OrderByDescending(sector => nodes.Any(node => IsPinned(sectors[sector], node))))
        {
            homes[sector] = nodes.OrderByDescending(node => IsPinned(sectors[sector], node))
                .ThenBy(node => node.Pins.Count > 0)
                .ThenBy(node => homes.Count(home => home == node))
                .FirstOrDefault(own);
        }
    }

    public static bool Matches(string pin, Sector sector) =>
        pin.Equals(sector.Name, StringComparison.OrdinalIgnoreCase) || pin.Equals(sector.Kind, StringComparison.OrdinalIgnoreCase);

    private static bool IsPinned(Sector sector, Station node) => node.Pins.Any(pin => Matches(pin, sector));
}
