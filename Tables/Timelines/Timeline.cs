using PvcPlan.Tables.Reading;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Timelines;

/// <summary>The labelled rows of a table, in the order of their times.</summary>
internal sealed class Timeline
{
    private readonly Cycle? _cycle;
    private readonly int _direction;

    /// <param name="table">The table.</param>
    /// <param name="key">Its columns of labels.</param>
    /// <param name="axis">What they count.</param>
    /// <param name="stamps">In the order of the rows; at least one.</param>
    /// <param name="isStrict">Whether numbered rows have to count the periods from 1.</param>
    public Timeline(Table table, LabelKey key, TimeAxis axis, List<Stamp> stamps, bool isStrict)
    {
        Table = table;
        Key = key;
        Axis = axis;
        Stamps = stamps;
        _cycle = isStrict && axis.Grain == Grain.Number ? null : Cycle.Of(axis, stamps);
        Use = _cycle?.Unroll(stamps) ?? CycleUse.Part;
        _direction = stamps[0].Time <= stamps[^1].Time ? 1 : -1;
        Sort();
        List<Stamp> labelled = [.. stamps];
        Spacing = Spacing.Of(axis, stamps, isStrict);
        Labelled = Spacing?.Months > 0 ? labelled : stamps;
        Slots = key.Slot is null ? null : Slots.Of(stamps);
        PartRepeatedHours();
    }

    public Table Table { get; }

    public LabelKey Key { get; }

    public TimeAxis Axis { get; }

    public List<Stamp> Stamps { get; }

    /// <summary>The same, with the dates that stand for months left on their days.</summary>
    public List<Stamp> Labelled { get; }

    public CycleUse Use { get; }

    public Spacing? Spacing { get; }

    public Slots? Slots { get; private set; }

    public int Count => Stamps.Count;

    /// <summary>The time that a row covers, as a rule. Null where the labels give only an order.</summary>
    public double? RowHours => Axis.Grain >= Grain.Slot || (Slots is not null && Spacing?.Months > 0)
        ? null
        : Spacing?.Hours / (Slots?.Count ?? 1);

    /// <summary>Whether the labels may just count the periods, as Week 1, Week 2 and so on do.</summary>
    public bool CountsFromOne => Axis.Grain switch
    {
        _ when Axis.IsDated || Slots is not null => false,
        >= Grain.Slot => Stamps[0].Time == 1,
        Grain.Month => Stamps[0].Time == TimeAxis.Origin && Labels.Fold(LabelAt(0).Text) is "1" or ['m', .., '1'],
        Grain.Week or Grain.Day or Grain.Hour => Stamps[0].Time == TimeAxis.Origin,
        _ => false,
    };

    /// <summary>How many different steps there are between the first rows.</summary>
    public int Unevenness => Stamps.Zip(Stamps.Skip(1), (row, next) => next.Time - row.Time).Take(Sheet.SampleRows).Distinct().Count();

    public Line LineOf(Stamp stamp) => Table.Sheet.Rows[stamp.Row];

    public Line LineAt(int index) => LineOf(Stamps[index]);

    public Cell LabelOf(Stamp stamp) => LineOf(stamp)[Key.Columns[^1].Position];

    public Cell LabelAt(int index) => LabelOf(Stamps[index]);

    /// <summary>All of a row's label, as a message shows it.</summary>
    public string NameAt(int index)
    {
        var line = LineAt(index);
        return (LabelAt(index) with { Value = string.Join(' ', Key.Columns.Select(column => line[column.Position].Text)).Trim() }).Quoted;
    }

    /// <summary>Makes a later row the first. In one whole cycle the rows before it come last, and otherwise they are left out.</summary>
    public void StartAt(int index)
    {
        if (Use is CycleUse.Whole or CycleUse.Shuffled)
        {
            _cycle!.StartAt(Stamps, Stamps[index].Time);
            Sort();
        }
        else
        {
            Stamps.RemoveRange(0, index);
        }
    }

    /// <summary>Takes the rows of each time in the order in which they stand.</summary>
    public void NumberRepeats()
    {
        for (var index = 1; index < Count; index++)
        {
            Stamps[index] = Stamps[index] with { Slot = Stamps[index].Time == Stamps[index - 1].Time ? Stamps[index - 1].Slot + 1 : 0 };
        }

        Slots = Slots.Of(Stamps);
    }

    private void Sort() => Stamps.Sort((left, right) =>
        (left.Time, left.Slot, _direction * left.Row).CompareTo((right.Time, right.Slot, _direction * right.Row)));

    // When clocks go back, the rows of the repeated hour are two hours, in the order of the file.
    private void PartRepeatedHours()
    {
        for (var first = 0; Axis is { IsDated: true, HasTimeOfDay: true } && first + 1 < Count; first++)
        {
            var time = Stamps[first].Time;
            if (Stamps[first + 1].Time == time && ClockChanges.MayGoBack(TimeAxis.ToDate(time)))
            {
                var count = Stamps.Skip(first).TakeWhile(stamp => stamp.Time < time + SecondsInHour).Count();
                Stamps.Sort(first, count, Comparer<Stamp>.Create((left, right) => _direction * left.Row.CompareTo(right.Row)));
                first += count - 1;
            }
        }
    }
}
