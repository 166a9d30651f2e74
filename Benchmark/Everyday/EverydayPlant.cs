using System.Text.Json;
using System.Text.Json.Serialization;
using PvcPlan.Files;

namespace PvcPlan.Benchmark.Everyday;

/// <summary>The paper's kind of plant, with a mix of the rules that real ones have. The seed and the horizon decide all of it.</summary>
internal sealed record EverydayPlant(int Seed, Horizon Horizon)
{
    private static readonly JsonSerializerOptions WithoutNulls = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public string FileName => $"everyday-{Seed}.json";

    public void Save(string path) =>
        AtomicFiles.Write(path, stream => JsonSerializer.Serialize(stream, PlantDraft.Draw(Seed, Horizon), WithoutNulls));
}
