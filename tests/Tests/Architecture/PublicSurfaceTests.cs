using System.Reflection;
using PublicApiGenerator;

namespace PvcPlan.Tests.Architecture;

/// <summary>Whatever is public is promised for good, so a change to it must be made on purpose, and show in the diff.</summary>
public sealed class PublicSurfaceTests
{
    private const string ApproveVariable = "PVCPLAN_APPROVE_SURFACE";

    [Fact]
    public void The_public_surface_is_the_approved_one()
    {
        var approved = Repository.PathOf("tests", "Tests", "Architecture", "PublicSurface.txt");
        var options = new ApiGeneratorOptions { IncludeAssemblyAttributes = false };
        var surface = string.Concat(Directory.GetFiles(CommandProcess.Folder, "PvcPlan.*.dll",
            new EnumerationOptions { MatchCasing = MatchCasing.CaseSensitive })
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Order(StringComparer.Ordinal)
            .Select(name => $"// {name}\n{Assembly.Load(name).GeneratePublicApi(options).ReplaceLineEndings("\n")}\n"));
        if (Environment.GetEnvironmentVariable(ApproveVariable) == "1")
        {
            File.WriteAllText(approved, surface);
        }

        Assert.True(
            File.ReadAllText(approved) == surface,
            $"The public surface has changed. If that is meant, run this test with {ApproveVariable}=1 and review the diff of {approved}.");
    }
}
