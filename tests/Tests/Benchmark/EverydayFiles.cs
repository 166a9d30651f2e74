using PvcPlan.Benchmark.Everyday;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Benchmark;

/// <summary>The benchmark's everyday plants, with all their equipment.</summary>
internal static class EverydayFiles
{
    public static Plant Read(int seed, int periods, int hours) => MethodFixture.Read(Text(new(seed, new(periods, hours))));

    public static string Text(EverydayPlant plant)
    {
        using var folder = new TemporaryFolder();
        plant.Save(folder.PathOf(plant.FileName));
        return File.ReadAllText(folder.PathOf(plant.FileName));
    }
}
