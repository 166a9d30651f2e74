using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Overhauls;

/// <summary>Gives each overhaul the date that it likes best of those that the crews and its unit can keep, and backtracks.</summary>
internal sealed class CrewSchedule(SectorModel model)
{
    // In dates looked at, beyond one pass over all.
    private const int MostTries = 200_000;

    private readonly int[] _busy = new int[model.Periods];
    private readonly int _crews = CrewRows.Limit(model.Sector) ?? int.MaxValue;
    private readonly List<(Member Member, int First, int Last)> _placed = [];
    private long _triesLeft;

    /// <summary>How much a unit likes each span of its overhaul, given those that have a date.</summary>
    public delegate double[] Liking(Member member, IReadOnlyList<(Member Member, int First, int Last)> placed);

    /// <summary>By unit. Where no dates are found that the crews can keep, each has its favourite, and the verifier will object.</summary>
    /// <param name="members">Those with an overhaul, in the order in which they choose.</param>
    public int?[] Starts(Member[] members, Liking liking)
    {
        (int First, int Last)[] Ranked(Member member) =>
            [.. member.Switching.Overhauls.Zip(liking(member, _placed)).OrderByDescending(own => own.Second).Select(own => own.First)];

        // Crews with little time to spare need the overhauls end to end, the most urgent first.
        Member[] urgent = [.. members.OrderBy(member => member.Switching.Overhauls[^1].Last)];
        var fits = Search(members, Ranked) || Search(urgent, member => member.Switching.Overhauls);
        var starts = new int?[model.Sector.Units.Length];
        foreach (var member in members)
        {
            starts[member.Index] = fits ? _placed.Find(own => own.Member.Index == member.Index).First : Ranked(member)[0].First;
        }

        return starts;
    }

    private bool Search(Member[] members, Func<Member, (int First, int Last)[]> ranked)
    {
        _triesLeft = MostTries + (long)members.Length * _busy.Length;
        return Place(members, ranked);
    }

    private bool Place(Member[] members, Func<Member, (int First, int Last)[]> ranked)
    {
        if (_placed.Count == members.Length)
        {
            return true;
        }

        var member = members[_placed.Count];
        _triesLeft -= _busy.Length;
        foreach (var (first, last) in ranked(member).TakeWhile(_ => _triesLeft > 0))
        {
            if (_busy.AsSpan(first..(last + 1)).Contains(_crews) || member.Switching.WithOverhaulFrom(first).HasConflict)
            {
                continue;
            }

            _placed.Add((member, first, last));
            Book(first, last, 1);
            if (Place(members, ranked))
            {
                return true;
            }

            _placed.RemoveAt(_placed.Count - 1);
            Book(first, last, -1);
        }

        return false;
    }

    private void Book(int first, int last, int count)
    {
        for (var t = first; t <= last; t++)
        {
            _busy[t] += count;
        }
    }
}
