using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Bounds;

/// <summary>Raises the lower bound by branch and bound on a relaxation, and after each pass refines what leaves most of the gap.</summary>
internal sealed class BoundSearch(Subproblems subproblems, BestSoFar soFar, Layout layout, WholeGroups first, Solution? start)
{
    // A tighter master problem has to be searched anew, so longer windows come before it only if they promise twice as much.
    // Searching one window again with its new cuts is quick, and is worth half as much.
    private const double WindowsHandicap = 2, OneWindowHandicap = 0.5;

    // With so many times the whole columns, windows start short again.
    private const int ManyMoreColumns = 3;

    // Mending proves nothing, and so gets this many times fewer nodes.
    private const int MendingShare = 6;

    private WholeGroups _whole = first;
    private SearchLimits _limits = SearchLimits.First(layout, first);
    private Detail[]? _finer;
    private Solution? _start = start?.Objective > soFar.Incumbent?.Cost ? null : start;
    private Plan? _incumbent = soFar.Incumbent;
    private int _columnsSearched = first.Count;
    private double _lastBound = double.NegativeInfinity;

    public MasterPrices Prices => new(Master.Problem, Master.Solution.Duals!);

    private RelaxedMaster Master => _whole.Master;

    private bool IsOneWindow => _limits.Periods >= subproblems.Plant.Periods;

    /// <param name="precision">How exactly to work.</param>
    /// <param name="other">Work that runs beside it. Nothing is proven before that ends, so that the order of results is fixed.</param>
    public async Task<Findings> RaiseBoundAsync(Precision precision, Task other)
    {
        var master = _finer is null ? Master : await Master.AtAsync(_finer);
        await master.SolveAsync(precision);
        if (master.Solution.Duals is null)
        {
            return Findings.None(master, null, master.Solution.Status);
        }

        _finer = null;
        _whole = _whole.In(master);
        _start ??= await _whole.FixAsync(_incumbent, precision);
        if (_whole.Count > ManyMoreColumns * _columnsSearched)
        {
            _limits = SearchLimits.First(layout, _whole);
        }

        _columnsSearched = _whole.Count;
        var findings = await new WindowBound(subproblems, soFar, _limits, precision).RaiseAsync(_whole, _start?.Values, other);
        if (findings.Values is { } values && !soFar.IsGapReached)
        {
            await master.CutAsync(values, precision.Tolerance);
        }

        return findings;
    }

    /// <summary>
    /// The best solution with the whole groups whole, from the pass's own or an earlier one. Priced windows disagree at their seams,
    /// so pinned windows with their middles there mend it.
    /// </summary>
    public async Task<Solution?> MendAsync(Solution? found, Findings findings, Precision precision)
    {
        var best = found is null || _start?.Objective < found.Objective ? _start : found;
        var slack = precision.Slack * Master.SizeOf(findings.Bound);
        if (IsOneWindow || best is null || best.Objective - findings.Bound <= slack || best.Objective < soFar.Bound)
        {
            return found;
        }

        var staged = Master.Problem.Staged.WithWhole(_whole.Columns);
        var search = new PinnedSearch(subproblems, _limits.Nodes / MendingShare, slack);
        var values = await search.ImproveAsync(staged, best.Values!, _limits.Periods, staggered: true);
        var isCheaper = staged.Program.CostOf(values) < best.Objective - slack;
        return isCheaper ? await Master.FixAsync(_whole.Columns, values, precision) ?? found : found;
    }

    /// <summary>Prepares the next pass. False if only a finer precision is left.</summary>
    public async Task<bool> RefineAsync(GapSplit gap, Findings findings, Precision precision)
    {
        var least = precision.Tolerance * Master.SizeOf(Master.Solution.Objective);
        var cutsStillHelp = gap.InSearch > least && findings.Bound > _lastBound + least / 2;
        _lastBound = findings.Bound;
        _incumbent = soFar.Incumbent;
        _start = gap.Best;

        // A window that may take over any stock can avoid what whole batches cost, so they count only once there is just one.
        var elsewhere = IsOneWindow ? OneWindowHandicap * Math.Max(gap.InUnits, gap.InBatches) : WindowsHandicap * gap.InUnits;
        if (gap.InSearch > elsewhere && (SearchHarder(gap, findings) || cutsStillHelp))
        {
            return true;
        }

        _lastBound = double.NegativeInfinity;
        if (gap.InBatches > gap.InUnits && IsOneWindow && Widen(_whole.WithBatches()))
        {
            return true;
        }

        return await TightenUnitsAsync(gap.Best?.Values ?? findings.Values!, precision)
            || (!IsOneWindow && SearchHarder(gap, findings))
            || Widen(_whole.WithBatches())
            || SearchHarder(gap, findings);
    }

    private bool SearchHarder(GapSplit gap, Findings findings)
    {
        var before = _limits;
        var isCutShort = findings.Unproven > 0 && (IsOneWindow || findings.Unproven >= gap.InSearch / 3);
        _limits = isCutShort ? _limits.WithMoreNodes() : _limits.WithLongerWindows(subproblems.Plant.Periods);
        return _limits != before;
    }

    // The sectors with whole groups get smaller pools and split ranges. Where they have none left, smaller units become whole.
    private async Task<bool> TightenUnitsAsync(double[] values, Precision precision)
    {
        for (var wider = _whole; ; wider = wider.WithSmallerUnits())
        {
            int PartsOf(int sector) => wider.HasUnitsOf(sector) ? layout.FinerParts(Master.Details[sector]) : 1;
            _finer = await Master.RefineAsync(values, precision.Tolerance, PartsOf);
            if (_finer is not null || wider.Count > _whole.Count)
            {
                Restart(wider);
                return true;
            }

            if (wider.PriorityShare == 0)
            {
                return false;
            }
        }
    }

    private bool Widen(WholeGroups wider)
    {
        if (wider.Count == _whole.Count)
        {
            return false;
        }

        Restart(wider);
        return true;
    }

    private void Restart(WholeGroups whole)
    {
        _whole = whole;
        _start = null;
    }
}
