namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>Slots of like reactors whose batches are counted together: those that begin in one period also end in one.</summary>
/// <param name="Reactors">They differ only in their slots.</param>
/// <param name="Slots">By the period of the charge.</param>
/// <param name="Ends">For each period, that in which a batch charged in it yields.</param>
internal sealed record ReactorGroup(Reactor[] Reactors, int[] Slots, int[] Ends)
{
    public string Feed => Reactors[0].Feed;

    public double Charge => Reactors[0].Charge;

    /// <summary>The slots within periods, and then as many groups of crossings as one period has different ends.</summary>
    public static IEnumerable<ReactorGroup> Of(Reactor[] alike, int periods)
    {
        int[] own = [.. Enumerable.Range(0, periods)];
        var crossings = alike.SelectMany(reactor => reactor.Crossings).CountBy(crossing => crossing).OrderBy(same => same.Key.Last)
            .ToLookup(same => same.Key.First);
        var within = Array.ConvertAll(own, t => (int)Math.Min(int.MaxValue, alike.Sum(reactor => reactor.Slots[t])));
        if (crossings.Count == 0 || within.Any(slots => slots > 0))
        {
            yield return new(alike, within, own);
        }

        for (var rank = 0; crossings.Any(ends => ends.Count() > rank); rank++)
        {
            var chosen = Array.ConvertAll(own, t => crossings[t].ElementAtOrDefault(rank));
            yield return new(alike, Array.ConvertAll(chosen, same => same.Value), Array.ConvertAll(own, t => chosen[t].Key?.Last ?? t));
        }
    }
}

/// <summary>A grade as one group of reactors makes it, with the tonnes that a batch gives.</summary>
internal sealed record Recipe(ReactorGroup Group, string Grade, double Output)
{
    /// <summary>What a batch adds to each commodity in the period of its charge: the feed, and then the others.</summary>
    public (string Commodity, double Amount)[] AtCharge { get; } = [(Group.Feed, -Group.Charge), .. OthersOf(Group)];

    /// <summary>What a batch adds to each commodity that it touches: the feed, the grade, and then the others.</summary>
    public (string Commodity, double Amount)[] Flows { get; } = [(Group.Feed, -Group.Charge), (Grade, Output), .. OthersOf(Group)];

    /// <summary>The batch counts of some recipes, by the period in which they yield.</summary>
    public static ILookup<int, (int Recipe, int Charged)> ByEnd(Recipe[] recipes, IEnumerable<int> chosen) => chosen
        .SelectMany(recipe => recipes[recipe].Group.Ends.Select((_, t) => (Recipe: recipe, Charged: t)))
        .ToLookup(batch => recipes[batch.Recipe].Group.Ends[batch.Charged]);

    private static IEnumerable<(string, double)> OthersOf(ReactorGroup group) =>
        group.Reactors[0].Flows.Select(flow => (flow.Commodity, group.Charge * flow.PerTonne));
}
