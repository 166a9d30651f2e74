using PvcPlan.Agents.Subproblems.Smoothed;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Agents.Windows;

/// <summary>The units of all sectors in one window. They answer on the job's own thread, with no message in between.</summary>
internal sealed class WindowUnits : IPricedUnits
{
    private Branch[] _required = [];

    public WindowUnits(SmoothedWindow window)
    {
        Sectors = [.. window.Units.Zip(window.Rows, (set, rows) => new SmoothedUnits(set, rows))];
        Blocks = Array.ConvertAll(Sectors, sector => sector.Block);
        All = [.. Sectors.SelectMany(sector => sector.Units)];
        foreach (var sector in Sectors)
        {
            sector.Block.Gather(window.Prices, sector.Block.Prices);
            sector.Price();
        }

        Stakes = Array.ConvertAll(All, unit => unit.Stake());
        BySize =
        [
            .. Sectors.Where(sector => sector.Units.Length > 0)
                .Select(sector => Array.ConvertAll(sector.Units, unit => Array.IndexOf(All, unit)))
                .OrderByDescending(places => places.Average(place => Stakes[place])),
        ];
    }

    public int Periods => Blocks[0].Periods;

    /// <summary>For each unit, see <see cref="SmoothedUnit.Stake"/>.</summary>
    public double[] Stakes { get; }

    /// <summary>The places of each sector's units. The sector with the largest stakes comes first.</summary>
    public int[][] BySize { get; }

    public SmoothedUnits[] Sectors { get; }

    public SmoothedUnit[] All { get; }

    public FlowBlock[] Blocks { get; }

    public bool AreSlopesExact => Array.TrueForAll(All, unit => unit.IsFixed);

    public Commitment[] States() => Array.ConvertAll(Sectors, sector => sector.States());

    public void Fix(Commitment[] commitments)
    {
        foreach (var (sector, commitment) in Sectors.Zip(commitments))
        {
            sector.Fix(commitment);
        }
    }

    /// <summary>Holds the units to these branches, and to no others.</summary>
    public void Require(Branch[] branches)
    {
        foreach (var unit in branches.Except(_required).Concat(_required.Except(branches)).Select(branch => branch.Unit).Distinct())
        {
            All[unit].Graph.Require([.. branches.Where(branch => branch.Unit == unit)]);
        }

        _required = branches;
    }

    public double Answer(Softness softness, bool onTrueCurves)
    {
        var value = 0.0;
        foreach (var sector in Sectors)
        {
            value += sector.Answer(softness, onTrueCurves);
        }

        return value;
    }

    public void Respond() => Array.ForEach(Sectors, sector => sector.Respond());

    public double Minimum()
    {
        var sum = new LowerSum();
        Array.ForEach(Sectors, sector => sum.Add(sector.Minimum()));
        return sum.Value;
    }
}
