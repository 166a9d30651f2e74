using System.Text.RegularExpressions;

namespace PvcPlan.Tests.Manual;

public sealed partial class LinkTests
{
    public static TheoryData<string> Pages => ["README.md", "examples/README.md", "docs/zh/quick-start.md", .. ManualPages];

    private static IEnumerable<string> ManualPages =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order();

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_and_anchor_resolves(string page)
    {
        var path = Repository.PathOf(page);

        string[] broken = [.. LinksIn(path).Where(link => !Resolves(link, path))];

        Assert.True(broken.Length == 0, $"{page} has broken links: {string.Join(", ", broken)}");
    }

    [Fact]
    public void The_readme_lists_every_page() => Assert.Empty(ManualPages.Except(LinksIn(Repository.PathOf("README.md"))));

    private static IEnumerable<string> LinksIn(string page) =>
        Link().Matches(Prose(page)).Select(match => match.Groups["to"].Value).Where(link => !link.Contains(':'));

    private static bool Resolves(string link, string page)
    {
        var parts = link.Split('#');
        var file = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        if (parts is [_, var anchor])
        {
            return File.Exists(file) && AnchorsIn(file).Contains(anchor);
        }

        return Path.Exists(file);
    }

    // As GitHub makes them: lower case, no punctuation, and a hyphen for each space.
    private static IEnumerable<string> AnchorsIn(string page) =>
        from heading in Heading().Matches(Prose(page))
        select Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant();

    private static string Prose(string page) => Listing().Replace(File.ReadAllText(page).ReplaceLineEndings("\n"), "");

    // Either [text](to), or a line [name]: to.
    [GeneratedRegex(@"\]\((?<to>[^)\s]+)\)|^\[[^\]]+\]: (?<to>\S+)", RegexOptions.Multiline)]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("^ *```.*?^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Listing();
}
