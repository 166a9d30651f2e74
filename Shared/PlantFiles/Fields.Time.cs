using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan;

// Dates, and lists of periods.
public sealed partial class Fields
{
    /// <summary>Null while the plant's periods have a mistake.</summary>
    internal PeriodTimes? Times => _reading.Times;

    /// <inheritdoc cref="Reading.IsRolled"/>
    internal bool IsRolled => _reading.IsRolled;

    /// <summary>
    /// An optional list of periods. The file counts them from 1; the result counts from 0, in order. An entry <c>{ from, to }</c> must
    /// cover whole periods.
    /// </summary>
    public ImmutableArray<int> Periods(string key)
    {
        var covered = Coverage(key);
        if (covered.Keys.FirstOrDefault(period => covered[period] < Hours[period], -1) is >= 0 and var period)
        {
            Reject(key, $"covers only {covered[period]:G6} h of {Times.Name(period)}, but this kind of sector takes whole periods");
        }

        return [.. covered.Keys];
    }

    /// <summary>The periods that a list touches, in order, each with the hours of it that the list covers.</summary>
    internal SortedDictionary<int, double> Coverage(string key)
    {
        NoteAsked(key, FieldType.Periods);
        SortedDictionary<int, double> covered = [];
        if (ArrayAt(key, required: false, "a list of periods")?.ForOneReading() is not { } list || _reading.Periods is not { } count)
        {
            return covered;
        }

        List<(double From, double To)> spans = [];
        foreach (var index in Enumerable.Range(0, list.Count).Where(index => list[index] is JsonObject))
        {
            spans.AddRange(PeriodSpan.Read(Child(list[index], Path.Field(key).Entry(index))!));
        }

        foreach (var (period, hours) in PeriodSpan.Joined(spans).SelectMany(span => Times!.Overlaps(span.From, span.To)))
        {
            covered[period] = covered.GetValueOrDefault(period) + hours;
        }

        var periods = Numbers(key, list, Allowed.AnySign, "entry", skipsObjects: true) ?? [];
        var strays = Array.FindAll(periods, period => !double.IsInteger(period) || period < 1 || period > count);
        if (strays.Length > 0)
        {
            Reject(key, $"there is no period {strays[0]}{AndMore(strays.Length)}; periods are whole numbers from 1 to {count}");
        }

        foreach (var period in periods.Except(strays).Select(period => (int)period - 1))
        {
            covered[period] = Hours[period];
        }

        Parts?.Lists.Add(new(_json, key, Path));
        if (periods.Length < list.Count)
        {
            NotePlain(key, () => PeriodSpan.Numbers(covered.Keys));
        }

        return covered;
    }

    /// <summary>A list of <c>[first, last]</c>. The file counts periods from 1, and the result from 0.</summary>
    internal List<(int First, int Last)> PeriodPairs(Field field)
    {
        List<(int First, int Last)> pairs = [];
        var list = ArrayAt(KeyOf(field, FieldType.Pairs), required: true, "a list of pairs of periods");
        foreach (var (index, entry) in (_reading.Periods is null ? [] : list ?? []).Index())
        {
            double End(JsonNode? end) => Objection(end, Allowed.Positive, out var period) is null && double.IsInteger(period) ? period : 0;
            if (entry is JsonArray and [var from, var to] && (End(from), End(to)) is ( >= 1 and var first, var last)
                && first <= last && last <= _reading.Periods)
            {
                pairs.Add(((int)first - 1, (int)last - 1));
                continue;
            }

            var given = entry is JsonArray { Count: 2 } ? entry.ToJsonString() : Describe(entry);
            _reading.Reject(
                Path.Field(field.Key).Entry(index),
                $"must be [first period, last period], in that order and from 1 to {_reading.Periods}, but is {given}");
        }

        if (pairs.Sum(pair => pair.Last - pair.First + 1L) > PlantLimits.ItemsTimesPeriods)
        {
            Reject(field, $"together these span more than the limit of {PlantLimits.ItemsTimesPeriods:N0} periods");
        }

        return pairs;
    }

    /// <summary>A required date or time; null after a mistake.</summary>
    internal WrittenTime? Time(string key, PlantClock clock)
    {
        if (Find(key, required: true) is not { } node)
        {
            return null;
        }

        var time = IsText(key) ? WrittenTime.Parse(node.GetValue<string>()) : null;
        if ((time is null ? $"{Describe(node)} is not a date; {WrittenTime.Example}" : clock.Objection(time)) is { } cause)
        {
            Reject(key, cause);
            return null;
        }

        return time;
    }

    /// <summary>Whether a field that speaks of dates can be read. It is a mistake if the plant has no calendar.</summary>
    internal bool HasCalendarFor(string key)
    {
        if (Times is { IsDated: false })
        {
            Reject(key, $"this needs a calendar; give {HorizonFields.Periods.Key}.{HorizonFields.Start.Key}");
        }

        return Times is { IsDated: true };
    }

    internal bool IsText(string key) => Find(key, required: false)?.GetValueKind() == JsonValueKind.String;
}
