using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Timelines;

/// <summary>
/// Finds which rows of a table make up each of the plant's periods. Every table that runs over time is read through this.
/// </summary>
internal sealed class PeriodRows
{
    private readonly RowSource _source;
    private readonly List<LabelColumn> _columns;
    private readonly LabelKey? _key;
    private readonly HourBands? _bands;
    private readonly LabelledRows[] _readings = [];

    public PeriodRows(RowSource source, Horizon horizon)
    {
        _source = source;
        _columns = LabelSearch.Columns(source, horizon);
        _key = LabelKey.Choose(_columns, source.Table.Sample);
        _bands = RunsOverDays() && !new BandDays(source.Table).GroupsWeekdays ? null : HourBands.Find(source);
        if (_bands is null && _key is not null)
        {
            _readings = Readings(_key);
        }
    }

    /// <summary>The columns that hold labels, whether these are needed or not.</summary>
    public IEnumerable<int> LabelPositions => _columns.Select(column => column.Position).Concat(_bands?.Columns ?? []);

    /// <summary>Whether the labels say how long a row is.</summary>
    public bool HasLengths => _bands is not null || _readings.Any(reading => reading.Timeline.RowHours is not null);

    /// <summary>Where rows share labels: each row, and the first that has its label. It is set by <see cref="Place"/>.</summary>
    public (int Row, int First)[] Members { get; private set; } = [];

    /// <summary>Null if the labels do not say when the table begins.</summary>
    public FirstPeriod? Start => _readings is [var only] ? FirstPeriod.Of(only.Timeline, isBinding: !_source.IsFile) : null;

    /// <param name="horizon">The plant's periods.</param>
    /// <param name="what">What the values are, such as "the demand for A".</param>
    /// <param name="addsUp">Whether they are amounts.</param>
    /// <param name="notices">Are told what was reordered, merged or left out.</param>
    /// <param name="statedHours">The length of a row, if the user has stated it.</param>
    public RowShares Place(Horizon horizon, string what, bool addsUp, Notices notices, double? statedHours = null)
    {
        if (_bands is not null)
        {
            var isLabelled = statedHours is not null
                || _columns.Any(column => column.Grain is Grain.Number or Grain.Slot && column.Style.Heading is not null);
            return _bands.Place(horizon, isLabelled, addsUp, what, notices);
        }

        if (_source.IsFile && _key is null or { Main.Grain: >= Grain.Number })
        {
            Zones.RequireOne(_source, what);
        }

        if (_source.IsFile && _key is null or { Main.Grain: Grain.Serial })
        {
            HourBands.RequireNoBareNames(_source);
        }

        if (_readings.Length == 0)
        {
            return UnlabelledRows.Place(_source, horizon, statedHours, what, notices);
        }

        Outcome Try(LabelledRows reading) => Outcome.Of(reading, told => reading.Place(horizon, statedHours, what, told));
        var outcome = Choose([.. _readings.Select(Try)]);
        var goesByDate = horizon.Calendar is not null && outcome.Reading.Timeline.Axis.IsDated;
        if (outcome.Shares?.IsOneEach != true && statedHours is null && !goesByDate && NumberingOf(horizon) is { } numbers)
        {
            outcome = Try(new(_source, new(numbers)));
        }

        var shares = outcome.Shares ?? throw outcome.Refusal!;
        outcome.Notices.ForEach(line => notices.Add(line));
        Members = outcome.Reading.Members;
        return shares;
    }

    // Of 01/02/2027 as February and as January, the reading holds that alone fits the periods.
    private Outcome Choose(Outcome[] outcomes)
    {
        Outcome[] sound = [.. outcomes.Where(outcome => outcome.Shares is not null)];
        if (outcomes.Length == 1 || sound.Length == 0 || (sound is [var one, var other] && one.Shares!.GivesTheSameAs(other.Shares!)))
        {
            return sound.FirstOrDefault() ?? outcomes.MinBy(outcome => outcome.Reading.Timeline.Unevenness)!;
        }

        var timeline = sound[0].Reading.Timeline;
        Func<RowShares, bool>[] signs =
        [
            _ => true,
            shares => shares.Rows.All(row => _source.HasValue(_source.Table.Sheet.Rows[row])),
            shares => shares.IsOneEach,
            shares => !shares.Spare.Any() && shares.Run is null,
        ];
        var chosen = signs.Select(sign => Array.FindAll(sound, outcome => sign(outcome.Shares!))).FirstOrDefault(left => left.Length == 1);
        if (chosen is not [var only])
        {
            throw timeline.LabelAt(timeline.Count - 1).Refuse(
                $"{timeline.NameAt(timeline.Count - 1)} can be read with the day or the month first, "
                + "and the other dates do not show which; write the dates like 2027-01-31");
        }

        return only;
    }

    private bool RunsOverDays() =>
        _key is not null && (_key.Day ?? _key.Main) is { Grain: Grain.Date or Grain.Day or Grain.Weekday } days
        && _source.Table.Sample.Select(row => days.Read(row[days.Position])).OfType<TimeLabel>()
            .DistinctBy(day => (day.Count, day.Month)).Skip(1).Any();

    private LabelledRows[] Readings(LabelKey key)
    {
        var main = key.Main;
        var first = new LabelledRows(_source, key);
        var other = main with { Style = main.Style with { IsMonthFirst = true } };
        Cell[] twoWay = main.Grain != Grain.Date || main.Style.IsMonthFirst ? []
            : [.. _source.Table.Sample.Select(row => row[main.Position]).Where(cell => main.Read(cell) != other.Read(cell))];

        // Dates with points have the day first.
        var isOpen = twoWay.Length > 0 && twoWay.All(cell => other.Read(cell) is not null) && !twoWay[0].Text[..3].Contains('.');
        if (!isOpen && !(first.HasStray && twoWay.Length > 0))
        {
            return [first];
        }

        var second = new LabelledRows(_source, key with { Main = other });
        return first.HasStray == second.HasStray ? [first, second] : [first.HasStray ? second : first];
    }

    // A column that numbers the rows just as the periods are numbered says more than the dates beside it.
    private LabelColumn? NumberingOf(Horizon horizon)
    {
        bool Numbers(LabelColumn column)
        {
            var numbers = _source.Table.Rows.Where(row => _source.HasValue(row) && !row.IsTotal)
                .Select(row => column.Read(row[column.Position])?.Count ?? 0);
            return (_source.SharesLabels ? numbers.Distinct() : numbers).SequenceEqual(Enumerable.Range(1, horizon.Count));
        }

        return _columns.Where(column => column != _key!.Main && column.Grain is Grain.Number or Grain.Week or Grain.Day or Grain.Slot)
            .Select(column => column with { Grain = Grain.Number }).FirstOrDefault(Numbers);
    }

    private sealed record Outcome(LabelledRows Reading, List<string> Notices, RowShares? Shares, InputException? Refusal)
    {
        public static Outcome Of(LabelledRows reading, Func<List<string>, RowShares> place)
        {
            List<string> notices = [];
            try
            {
                return new(reading, notices, place(notices), Refusal: null);
            }
            catch (InputException refusal)
            {
                return new(reading, notices, Shares: null, refusal);
            }
        }
    }
}
