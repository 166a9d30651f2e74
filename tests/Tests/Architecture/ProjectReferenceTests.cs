using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PvcPlan.Tests.Architecture;

public sealed class ProjectReferenceTests
{
    private static readonly string[] Kinds =
        ["Agents.Area", "Agents.CarbideFurnace", "Agents.Electrolysis", "Agents.Polymerization", "Agents.Utility"];

    private static readonly string[] Library =
        [.. Kinds, "Agents", "Cluster", "Coordinator", "Files", "Monolithic", "Protocol", "Shared", "Solving", "Tables"];

    // A project can also use what the projects that it references do, so the whole chain counts.
    [Theory]
    [InlineData("Shared")]
    [InlineData("Files", "Shared")]
    [InlineData("Solving", "Shared")]
    [InlineData("Protocol", "Shared", "Solving")]
    [InlineData("Agents", "Protocol", "Shared", "Solving")]
    [InlineData("Agents.Polymerization", "Agents", "Protocol", "Shared", "Solving")]
    [InlineData("Agents.Utility", "Agents", "Protocol", "Shared", "Solving")]
    [InlineData("Agents.Electrolysis", "Shared")]
    [InlineData("Agents.CarbideFurnace", "Shared")]
    [InlineData("Agents.Area", "Shared")]
    [InlineData("Coordinator", "Protocol", "Shared", "Solving")]
    [InlineData("Cluster", "Coordinator", "Files", "Protocol", "Shared", "Solving")]
    [InlineData("Monolithic", "Shared", "Solving")]
    [InlineData("Tables", "Files", "Shared")]
    [InlineData("Reports", "Files", "Shared")]
    public void A_project_reaches_only_those_below_it(string project, params string[] below) =>
        Assert.Equal(below, Reached(project).Distinct().Order());

    [Theory]
    [InlineData("Google.OrTools", "Solving")]
    [InlineData("Akka", "Agents", "Cluster", "Coordinator")]
    [InlineData("Akka.Cluster", "Cluster")]
    [InlineData("MessagePack", "Cluster")]
    public void A_library_is_known_only_where_it_belongs(string package, params string[] projects) => Assert.Equal(
        projects, Library.Where(project => Packages(project).Exists(own => own.StartsWith(package, StringComparison.Ordinal))).Order());

    [Fact]
    public void Only_the_command_knows_every_other_project()
    {
        Assert.Equal(Library.Order(), Projects("Planner"));
        Assert.Equal(Library.Concat(["Planner", "Reports", "Server"]).Order(), Projects("Cli"));
    }

    [Fact]
    public void The_library_package_depends_on_all_that_its_assemblies_need() =>
        Assert.Equal(Library.SelectMany(Packages).Distinct().Order(), Packages("Planner"));

    [Fact]
    public void The_coordinator_names_no_kind_of_sector() =>
        Assert.Empty(Mentions("Coordinator", "(?i)polymeri[sz]|electrolysis|carbide|furnace|\\bchp\\b|\"(utility|area)\"|Agents\\."));

    [Fact]
    public void What_every_sector_has_names_no_block_of_a_single_kind() =>
        Assert.Empty(Mentions("Agents", "\\.(ChangePenalty|Charge|Yields|Slots)\\b"));

    [Fact]
    public void One_project_calls_the_solver_library()
    {
        var callers = Library.SelectMany(project => Mentions(project, "Google\\.OrTools\\.|Highs_")).ToList();

        Assert.NotEmpty(callers);
        Assert.All(callers, caller => Assert.StartsWith(Repository.PathOf("Solving"), caller, StringComparison.Ordinal));
    }

    private static IEnumerable<string> Reached(string project) => Projects(project).SelectMany(next => Reached(next).Append(next));

    private static List<string> Projects(string project) =>
        [.. Items(project, "ProjectReference").Select(path => Path.GetFileNameWithoutExtension(path)).Order()];

    private static List<string> Packages(string project) => [.. Items(project, "PackageReference").Order()];

    private static IEnumerable<string> Items(string project, string kind) =>
        XDocument.Load(Repository.PathOf(project, $"{project}.csproj")).Descendants(kind)
            .SelectMany(item => item.Attribute("Include")!.Value.Split(';', StringSplitOptions.TrimEntries));

    private static List<string> Mentions(string project, string pattern)
    {
        var root = Repository.PathOf(project);
        var sources = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
            .ToList();
        Assert.NotEmpty(sources);
        return [.. sources.SelectMany(path => File.ReadLines(path).Where(line => Regex.IsMatch(line, pattern))
            .Select(line => $"{path}: {line}"))];
    }
}
