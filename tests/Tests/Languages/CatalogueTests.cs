using System.Text.Json;
using System.Text.RegularExpressions;

namespace PvcPlan.Tests.Languages;

public sealed partial class CatalogueTests
{
    // Other files also serve Words.Translate, whose keys no scan of the source can find.
    private static readonly string[] FilesOfSaidTexts = ["common.json", "charts.json", "report.json"];

    private static readonly (string File, string Key, string Chinese)[] Entries =
    [
        .. from file in Directory.GetFiles(Repository.PathOf("Shared", "Languages", "zh"))
           from entry in JsonElement.Parse(File.ReadAllText(file)).EnumerateObject()
           select (Path.GetFileName(file), entry.Name, entry.Value.GetString()!),
    ];

    [Fact]
    public void The_scan_finds_the_keys_that_the_compiler_makes()
    {
        const string Source = """var text = Say($"{Words.Say($"Unit", "equipment")} of \"{a.B(1)}\": {n:N0}");""";
        Assert.Equal(["{0} of \"{1}\": {2:N0}", "Unit|equipment"], SaidTexts.InCSharp(Source));
    }

    [Fact]
    public void Every_text_has_its_Chinese()
    {
        var known = Entries.Select(entry => entry.Key).ToHashSet();
        AssertNone(SaidTexts.All.Where(text => !known.Contains(text.Key)).Select(text => $"{text.File}: \"{text.Key}\""));
    }

    [Fact]
    public void The_Chinese_has_the_placeholders_of_the_English() => AssertNone(
        from entry in Entries
        where !PlaceholdersOf(entry.Key).SetEquals(PlaceholdersOf(entry.Chinese))
        select $"{entry.File}: \"{entry.Key}\"");

    [Fact]
    public void A_key_has_one_translation() => AssertNone(
        from entry in Entries
        group entry by entry.Key into entries
        where entries.DistinctBy(entry => entry.Chinese).Count() > 1
        select $"\"{entries.Key}\": {string.Join(", ", entries.Select(entry => $"{entry.Chinese} in {entry.File}"))}");

    [Fact]
    public void No_entry_is_unused()
    {
        var said = SaidTexts.All.Select(text => text.Key).ToHashSet();
        AssertNone(
            from entry in Entries
            where FilesOfSaidTexts.Contains(entry.File) && !said.Contains(entry.Key)
            select $"{entry.File}: \"{entry.Key}\"");
    }

    // Assert.Empty would cut the list short.
    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults.Distinct()));

    private static HashSet<string> PlaceholdersOf(string format) => [.. Placeholder().Matches(format).Select(match => match.Value)];

    [GeneratedRegex(@"\{\d+[^{}]*\}")]
    private static partial Regex Placeholder();
}
