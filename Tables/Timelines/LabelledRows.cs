using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Reading;
using PvcPlan.Time;

namespace PvcPlan.Tables.Timelines;

/// <summary>A table's rows under one reading of its labels.</summary>
internal sealed class LabelledRows
{
    private readonly RowSource _source;
    private readonly RowLabels _labels;
    private readonly List<Line> _skippedHours = [];
    private readonly List<string> _alignment = [];
    private readonly bool _isSorted;
    private bool _isAligned;

    public LabelledRows(RowSource source, LabelKey key)
    {
        _source = source;
        _labels = new(source.Table, key, source.HasValue);
        var axis = new TimeAxis(key, [.. _labels.Read().Take(Sheet.SampleRows)]);
        var stamps = axis.Stamps(_labels.Read(), source.Table);
        if (axis is { IsDated: true, HasTimeOfDay: true })
        {
            stamps.RemoveAll(IsSkippedHour);
        }

        if (source.SharesLabels)
        {
            var firstRows = new Dictionary<(long, int), int>();
            stamps.ForEach(stamp => firstRows.TryAdd((stamp.Time, stamp.Slot), stamp.Row));
            Members = [.. stamps.Select(stamp => (stamp.Row, firstRows[(stamp.Time, stamp.Slot)]))];
            stamps.RemoveAll(stamp => firstRows[(stamp.Time, stamp.Slot)] != stamp.Row);
        }

        if (stamps.Count == 0)
        {
            throw _labels.Stray is { } stray ? RowLabels.NoLabel(stray) : source.Table.Origin.Refuse("the table has nothing but totals");
        }

        Timeline = new(source.Table, key, axis, stamps, isStrict: !source.IsFile);
        _isSorted = stamps.Zip(stamps.Skip(1)).All(pair => pair.First.Row < pair.Second.Row);
    }

    public Timeline Timeline { get; }

    public bool HasStray => _labels.Stray is not null;

    /// <summary>Where rows share labels: each row, and the first that has its label.</summary>
    public (int Row, int First)[] Members { get; } = [];

    /// <param name="horizon">The plant's periods.</param>
    /// <param name="statedHours">The length of a row, if the user has stated it.</param>
    /// <param name="what">What the values are, such as "the demand for A".</param>
    /// <param name="notices">Receives what the user has to be told.</param>
    public RowShares Place(Horizon horizon, double? statedHours, string what, List<string> notices)
    {
        if (_labels.Stray is { } stray && !_source.IsFile)
        {
            throw RowLabels.NoLabel(stray);
        }

        Align(horizon, what);
        notices.AddRange(_alignment);
        RequireNumbersFromOne(horizon, what, notices);
        NumberRepeats(statedHours ?? horizon.Hours?[0], notices);
        RowShares shares;
        try
        {
            shares = (horizon.Calendar is { } times ? ByDate(times, statedHours, what, notices) : null)
                ?? new RowPlacement(Timeline, horizon, what, notices).Place(statedHours);
        }
        catch (InputException) when (_labels.Stray is { Row: var row } && row < Timeline.Stamps.Max(stamp => LineOf(stamp.Row)))
        {
            // The row that is missing is most likely the one whose label could not be read.
            throw RowLabels.NoLabel(_labels.Stray);
        }

        if (shares.Run is null)
        {
            TellOrder(shares, notices);
        }

        TellLeftOut(LineOf(shares.Rows.Max()), notices);
        return shares;
    }

    // Null where the labels give only an order. Week 1, Week 2 and so on count the periods if there is one for each, or if the
    // calendar's own weeks do not fit them.
    private RowShares? ByDate(PeriodTimes times, double? statedHours, string what, List<string> notices)
    {
        if (!DatedRows.CanPlace(Timeline))
        {
            return null;
        }

        if (!Timeline.CountsFromOne)
        {
            return new DatedRows(_source, Timeline, times, what, notices).Place(statedHours);
        }

        try
        {
            List<string> told = [];
            var shares = new DatedRows(_source, Timeline, times, what, told).Place(statedHours);
            if (Timeline.Count != times.Count || shares.Rows[0] == Timeline.Stamps[0].Row)
            {
                notices.AddRange(told);
                return shares;
            }
        }
        catch (InputException)
        {
            // The notice says how they are read instead.
        }

        notices.Add(Timeline.LabelAt(0).Warning(
            $"{Timeline.NameAt(0)} is taken to begin with {times.Name(0)}; if the labels name times of the calendar, "
                + "give them their dates"));
        return null;
    }

    private int LineOf(int row) => _source.Table.Sheet.Rows[row].Index;

    private bool IsSkippedHour(Stamp stamp)
    {
        if (!ClockChanges.MayBeSkipped(TimeAxis.ToDate(stamp.Time)) || _source.HasValue(_source.Table.Sheet.Rows[stamp.Row]))
        {
            return false;
        }

        _skippedHours.Add(_source.Table.Sheet.Rows[stamp.Row]);
        return true;
    }

    private void Align(Horizon horizon, string what)
    {
        if (_isAligned)
        {
            return;
        }

        if (Timeline.Use == CycleUse.Repeated)
        {
            Zones.RequireOneInTurns(Timeline, what);
        }

        if (horizon.Calendar is not null)
        {
            return;
        }

        if (Timeline is { Use: CycleUse.Shuffled, Axis.IsFiscal: true } && horizon.Start is null)
        {
            throw Timeline.LabelAt(0)
                .Refuse("the labels do not show where the fiscal year begins; sort them, or give each its calendar year");
        }

        if (horizon.Start is null && MayBeMonthsSortedAsText())
        {
            SettleOctober(horizon.Hours);
        }

        horizon.Start?.Align(Timeline, _source.IsFile, _alignment);
        _isAligned = true;
    }

    private bool MayBeMonthsSortedAsText() =>
        Timeline is { Use: CycleUse.Whole, Axis.Grain: Grain.Month } && Timeline.LabelAt(0).Text is "10月" or "10月份";

    // 10月, 11月, 12月, 1月 is a fiscal year, or a calendar year that was sorted as text. A short February shows which.
    private void SettleOctober(double[]? hours)
    {
        const int monthsBeforeJanuary = 3;
        var february = Array.FindAll(hours ?? [], length => length < 30 * RowLength.Day) is [var only] ? Array.IndexOf(hours!, only) : -1;
        if (february == 1)
        {
            Timeline.StartAt(monthsBeforeJanuary);
            _alignment.Add(Timeline.LabelAt(0).Notice($"by the periods' hours, period 1 is {Timeline.NameAt(0)}"));
        }
        else if (february != monthsBeforeJanuary + 1)
        {
            _alignment.Add(Timeline.LabelAt(0).Warning($"period 1 is {Timeline.NameAt(0)}; for a calendar year, put January first"));
        }
    }

    private void RequireNumbersFromOne(Horizon horizon, string what, List<string> notices)
    {
        var stamps = Timeline.Stamps;
        var label = Timeline.LabelAt(0);
        if (Timeline.Axis.Grain < Grain.Slot)
        {
            return;
        }

        if (_source.IsFile)
        {
            if (stamps[0].Time > 1)
            {
                notices.Add(label.Warning($"the rows are numbered from {label.Quoted}, which is taken for period 1"));
            }

            return;
        }

        if (stamps[0].Time == 0)
        {
            throw label.Refuse($"{label.Quoted} is not a period; number the periods from 1");
        }

        var missing = Enumerable.Range(1, horizon.Count).Except(stamps.Select(stamp => (int)stamp.Time)).ToArray();
        if (missing.Length > 0 && stamps.DistinctBy(stamp => stamp.Time).Count() == stamps.Count)
        {
            throw label.Origin.Refuse($"{what} is missing for period{(missing.Length > 1 ? "s" : "")} "
                + $"{Labels.List(missing.Select(period => $"{period}"))}; the plant has {horizon.Count} periods");
        }
    }

    // Three rows for each date are its three shifts, if their hours fill it and nothing names them as zones or bands.
    private void NumberRepeats(double? rowHours, List<string> notices)
    {
        var stamps = Timeline.Stamps;
        if (Timeline is not { Slots: null, Axis.HasTimeOfDay: false, RowHours: { } span } || _source.SharesLabels || !_isSorted)
        {
            return;
        }

        var repeats = stamps.TakeWhile(stamp => stamp.Time == stamps[0].Time).Count();
        var fills = Timeline.Spacing!.Months > 0
            ? repeats is 4 or 5 && rowHours == RowLength.Week
            : Math.Abs(repeats * rowHours - span ?? span) < RowLength.ToleranceHours;
        if (repeats > 1 && fills && !Timeline.LineAt(0).Cells.Any(cell => HourBands.IsName(cell.Text))
            && Zones.Between(Timeline, Timeline.LineAt(0), Timeline.LineAt(1)) is null)
        {
            Timeline.NumberRepeats();
            _alignment.Add(Timeline.LabelAt(0).Notice("the rows that share a label are taken to follow each other as they stand"));
            notices.Add(_alignment[^1]);
        }
    }

    // In the plant's own tables, numbers and dates in any order are the rule and need no word.
    private void TellOrder(RowShares shares, List<string> notices)
    {
        var isPlain = Timeline.CountsFromOne || Timeline.Axis.Grain >= Grain.Slot || Timeline.Axis is { IsDated: true, Grain: Grain.Date };
        var label = Timeline.LabelAt(0);
        var isTold = notices.Count > 0;
        if (!_isSorted && (_source.IsFile || !isPlain))
        {
            notices.Add(label.Notice($"the values are put in the order of their labels, so period 1 begins with {Timeline.NameAt(0)}"));
        }
        else if (!isPlain && !isTold && shares.IsOneEach && !Timeline.Axis.IsDated && Timeline.Stamps[0].Time != TimeAxis.Origin)
        {
            notices.Add(label.Notice($"period 1 is {Timeline.NameAt(0)}"));
        }
    }

    private void TellLeftOut(int lastLine, List<string> notices)
    {
        if (_labels.Stray is { } stray)
        {
            if (!_source.Table.Sheet.Rows[0].IsColumn && stray.Row <= lastLine)
            {
                throw RowLabels.NoLabel(stray);
            }

            notices.Add(stray.Warning("this has a value but no label of time like the others, and is left out"));
        }

        if (_labels.Subtotals is [var first, ..] subtotals)
        {
            var names = Labels.List(subtotals.Select(cell => cell.Quoted).Distinct());
            notices.Add(first.Notice($"left out as totals, since they span several of the other labels: {names}"));
        }

        notices.AddRange(_skippedHours.Where(row => row.Index < lastLine)
            .Select(row => row.Origin.Notice("this empty hour is left out, as the clocks go forward in it", row.Place)));
    }
}
