using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>One sector's units over a run of periods, which answer the prices in their block. One thread at a time may use it.</summary>
internal sealed class SmoothedUnits
{
    /// <param name="rows">See <see cref="FlowBlock"/>.</param>
    public SmoothedUnits(UnitSet set, int[] rows)
    {
        AccountPair[] pairs =
        [
            .. (from kind in set.Kinds
                from first in kind.Flows
                from second in kind.Flows
                where first.Account <= second.Account
                select new AccountPair(first.Account, second.Account)).Distinct(),
        ];
        Block = new(set.Periods, rows, pairs);
        Kinds = Array.ConvertAll(set.Kinds, kind => new SmoothedKind(kind, Block));
        Units = [.. Kinds.SelectMany(kind => kind.Units).OrderBy(unit => unit.Terms.Place)];
    }

    public FlowBlock Block { get; }

    public SmoothedKind[] Kinds { get; }

    /// <summary>In the order of a commitment.</summary>
    public SmoothedUnit[] Units { get; }

    /// <param name="commitment">Null frees them all.</param>
    public void Fix(Commitment? commitment)
    {
        foreach (var (place, unit) in Units.Index())
        {
            unit.Rates.Tilts = commitment?.Tilts?[place];
            if (commitment is null)
            {
                unit.Free();
            }
            else
            {
                unit.Fix(commitment.On[place]);
            }
        }
    }

    public Commitment States() => new(Array.ConvertAll(Units, unit => unit.States()));

    /// <summary>Takes the block's prices, without answering them.</summary>
    public void Price() => Array.ForEach(Kinds, kind => kind.Price());

    public double Answer(Softness softness, bool onTrueCurves)
    {
        Array.Clear(Block.Flows);
        Array.Clear(Block.Slopes);
        var value = 0.0;
        foreach (var kind in Kinds)
        {
            value += kind.Answer(softness, onTrueCurves);
        }

        return value;
    }

    public void Respond()
    {
        Array.Clear(Block.Response);
        foreach (var kind in Kinds)
        {
            kind.Respond();
        }
    }

    public double Minimum()
    {
        var sum = new LowerSum();
        Price();
        Array.ForEach(Units, unit => unit.AddMinimum(sum));
        return sum.Value;
    }
}
