using System.Text.Json;
using PvcPlan.Languages;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Cases;

/// <summary>The words of a table of cases, and the keys of a list of them.</summary>
internal static class CaseColumns
{
    public const string Case = "case", Item = "item", Field = "field", Change = "change", Value = "value", From = "from", To = "to";

    /// <summary>The item that buys and sells electricity.</summary>
    public const string Grid = "grid";

    public static ImmutableArray<string> All { get; } = [Case, Item, Field, Change, Value, From, To];

    /// <summary>In the reader's language.</summary>
    public static string Heading(string column) => Spellings(column)[(int)Words.Language];

    public static string Key(ChangeKind kind) => kind.ToString().ToLowerInvariant();

    public static string Word(ChangeKind kind) => Heading(Key(kind));

    /// <summary>A heading or a kind of change in each language.</summary>
    public static string[] Spellings(string key) => [key, Chinese[$"{key}|workbook"]];

    public static string Describe(WhatIfCase asked) => Prose.Clauses(asked.Changes.Select(Describe));

    /// <summary>"coal price × 1.2, from period 3 to period 5".</summary>
    public static string Describe(PlantChange change)
    {
        var sign = change.Kind switch
        {
            ChangeKind.Set => "=",
            ChangeKind.Add => "+",
            _ => "×",
        };
        var what = change.Value is null ? Subject(change) : $"{Subject(change)} {sign} {TextOf(change)}";
        return (Shown(change.From), Shown(change.To)) switch
        {
            (null, null) => what,
            (var from, null) => Say($"{what}, from {from}"),
            (null, var to) => Say($"{what}, up to {to}"),
            var (from, to) when from == to => Say($"{what}, in {from}"),
            var (from, to) => Say($"{what}, from {from} to {to}"),
        };

        static string? Shown(string? end) => int.TryParse(end, out var period) ? PeriodNames.Name(period - 1, date: null) : end;
    }

    public static string TextOf(PlantChange change) =>
        change.Value?.GetValueKind() == JsonValueKind.String ? change.Value.ToString() : change.Value?.ToJsonString() ?? "";

    public static string ShownItem(string item) => item == Grid ? Say($"grid", "item") : ShownNames.Commodity(item);

    // Chinese readers know a field by its heading in the workbook.
    private static string Subject(PlantChange change)
    {
        var heading = Words.Language == Language.Chinese
            ? Chinese.GetValueOrDefault($"{change.Item}.{change.Field}|field") ?? Chinese.GetValueOrDefault($"{change.Field}|field")
            : null;
        return $"{ShownItem(change.Item)} {heading ?? change.Field}";
    }
}
