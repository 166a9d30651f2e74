using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>A list of periods in one cell: <c>3, 7-9</c>.</summary>
internal static partial class PeriodList
{
    public static string Write(double[] periods)
    {
        List<string> runs = [];
        for (int start = 0, end = 0; end < periods.Length; end++)
        {
            if (end + 1 == periods.Length || periods[end + 1] != periods[end] + 1)
            {
                runs.Add(start == end ? $"{periods[end]}" : $"{periods[start]}-{periods[end]}");
                start = end + 1;
            }
        }

        return string.Join(", ", runs);
    }

    /// <summary>Each pair of a first and a last period as one run.</summary>
    public static string WritePairs(JsonArray pairs) => string.Join(", ", pairs.Select(pair => string.Join('-', pair.AsNumbers()!)));

    public static JsonArray Read(Cell cell) =>
        new([.. RunsIn(cell).SelectMany(run => Enumerable.Range(run[0], run[^1] - run[0] + 1)).Select(period => JsonValue.Create(period))]);

    public static JsonArray ReadPairs(Cell cell) => new([.. RunsIn(cell).Select(run => new JsonArray(run[0], run[^1]))]);

    private static int[][] RunsIn(Cell cell)
    {
        var text = Labels.Fold(cell.Text);
        if (text is "-" or "none" or "keine" or "无")
        {
            return [];
        }

        var match = Runs().Match(Until().Replace(text, "-"));
        var runs = match.Groups["run"].Captures
            .Select(run => Array.ConvertAll(run.Value.Split('-'), end => int.Parse(end, CultureInfo.InvariantCulture))).ToArray();
        if (cell.Value is DateTime || !match.Success || runs.Any(run => run[0] > run[^1])
            || runs.Sum(run => run[^1] - run[0]) > PlantLimits.Periods)
        {
            var advice = cell.Value is string ? "" : ", in a cell that is formatted as text";
            throw cell.Refuse($"{cell.Quoted} is not a list of periods; write it like 3, 7-9{advice}");
        }

        return runs;
    }

    [GeneratedRegex("^((?<run>[0-9]{1,5}( *- *[0-9]{1,5})?)([,;、 ]+|$))+$")]
    private static partial Regex Runs();

    [GeneratedRegex(@"~|\.\.|to|bis|至|到")]
    private static partial Regex Until();
}
