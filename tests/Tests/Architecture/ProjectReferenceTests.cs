using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PvcPlan.Tests.Architecture;

public sealed class ProjectReferenceTests
{
    private static readonly string[] Agents =
        ["Agents.Area", "Agents.CarbideFurnace", "Agents.Electrolysis", "Agents.Polymerization", "Agents.Utility"];

    private static readonly string[] Library = [.. Agents, "Coordinator", "Monolithic", "Shared", "Tables"];

    public static TheoryData<string> ProjectsOnSharedAlone => [.. Agents, "Coordinator", "Reports", "Tables"];

    [Fact]
    public void Shared_references_no_project() => Assert.Empty(Projects("Shared"));

    [Theory]
    [MemberData(nameof(ProjectsOnSharedAlone))]
    public void Agents_the_coordinator_reports_and_tables_reference_only_Shared(string project) =>
        Assert.Equal(["Shared"], Projects(project));

    [Fact]
    public void The_monolithic_method_references_no_agent() => Assert.Equal(["Coordinator", "Shared"], Projects("Monolithic"));

    [Fact]
    public void Only_the_command_knows_every_other_project()
    {
        Assert.Equal(Library.Order(), Projects("Planner"));
        Assert.Equal(Library.Concat(["Planner", "Reports"]).Order(), Projects("Cli"));
    }

    [Fact]
    public void The_library_package_depends_on_all_that_its_assemblies_need() =>
        Assert.Equal(Library.SelectMany(Packages).Distinct().Order(), Packages("Planner"));

    [Fact]
    public void The_coordinator_names_no_kind_of_sector() =>
        Assert.Empty(Mentions("Coordinator", "(?i)polymeri[sz]|electrolysis|carbide|furnace|\\bchp\\b|\"(utility|area)\"|Agents\\."));

    [Fact]
    public void The_verifier_knows_neither_the_solver_nor_the_actors() =>
        Assert.Empty(Mentions("Shared/Verification", "Akka|OrTools|Highs|\\b(Solving|Subproblems|Protocol|Actors)[.;]"));

    [Fact]
    public void One_folder_calls_the_solver_library()
    {
        var callers = Library.SelectMany(project => Mentions(project, "Google\\.OrTools\\.|Highs_")).ToList();

        Assert.NotEmpty(callers);
        Assert.All(callers, caller => Assert.StartsWith(Repository.PathOf("Shared", "Solving"), caller, StringComparison.Ordinal));
    }

    private static List<string> Projects(string project) =>
        [.. Items(project, "ProjectReference").Select(path => Path.GetFileNameWithoutExtension(path)).Order()];

    private static List<string> Packages(string project) => [.. Items(project, "PackageReference").Order()];

    private static IEnumerable<string> Items(string project, string kind) =>
        XDocument.Load(Repository.PathOf(project, $"{project}.csproj")).Descendants(kind)
            .SelectMany(item => item.Attribute("Include")!.Value.Split(';', StringSplitOptions.TrimEntries));

    private static List<string> Mentions(string folder, string pattern)
    {
        var root = Repository.PathOf(folder.Split('/'));
        var sources = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
            .ToList();
        Assert.NotEmpty(sources);
        return [.. sources.SelectMany(path => File.ReadLines(path).Where(line => Regex.IsMatch(line, pattern))
            .Select(line => $"{path}: {line}"))];
    }
}
