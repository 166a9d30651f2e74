using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>
/// The sectors' units over the whole horizon, reached through their actors. Newton's method waits for each answer, so it needs a
/// thread of its own.
/// </summary>
internal sealed class SectorUnits(Subproblems subproblems, FlowBlock[] blocks) : IPricedUnits
{
    private Quote[] _quotes = [];

    /// <summary>By sector.</summary>
    public FlowBlock[] Blocks => blocks;

    /// <summary>By sector; null leaves the states free.</summary>
    public Commitment[]? Commitments { get; set; }

    /// <summary>Those of the last answer, by sector.</summary>
    public Quote[] Quotes => _quotes;

    public bool AreSlopesExact => Commitments is not null;

    public double Answer(Softness softness, bool onTrueCurves)
    {
        _quotes = [.. blocks.Select((block, sector) => new Quote([.. block.Prices], softness, Commitments?[sector]))];
        var replies = Ask(sector => new FlowsRequest(_quotes[sector], onTrueCurves));
        foreach (var (block, reply) in blocks.Zip(replies))
        {
            reply.Flows.CopyTo(block.Flows, 0);
            reply.Slopes.CopyTo(block.Slopes, 0);
        }

        return replies.Sum(reply => reply.Value);
    }

    public void Respond()
    {
        foreach (var (block, reply) in blocks.Zip(Ask(sector => new ResponseRequest(_quotes[sector], [.. blocks[sector].Step]))))
        {
            reply.Response.CopyTo(block.Response, 0);
        }
    }

    public double Minimum()
    {
        var sum = new LowerSum();
        Array.ForEach(Ask(sector => new UnitsMinimumRequest([.. blocks[sector].Prices])), reply => sum.Add(reply.Minimum));
        return sum.Value;
    }

    public TReply[] Ask<TReply>(Func<int, SectorRequest<TReply>> questionFor)
        where TReply : SectorReply =>
        subproblems.AskAsync(questionFor).GetAwaiter().GetResult();
}
