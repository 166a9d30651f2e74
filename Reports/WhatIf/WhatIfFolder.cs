using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using PvcPlan.Files;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.WhatIf;

/// <summary>What <c>whatif</c> writes: its own outputs, those of each plan in a folder below, and each case's plant.</summary>
/// <param name="folder">The folder of the results.</param>
/// <param name="kinds">The outputs that are asked for.</param>
/// <param name="inputs">The files that must stay.</param>
internal sealed class WhatIfFolder(string folder, OutputKinds kinds, IReadOnlyList<InputFile> inputs)
{
    private const string BaseFolder = "base", CasesFolder = "cases", PlantName = "plant.json", WorkbookName = "whatif.xlsx";

    /// <summary>Makes sure, before planning, that writing will lose nothing.</summary>
    /// <exception cref="InputException">With each output that must not, or cannot, be written.</exception>
    public void Check(int cases)
    {
        var numbers = Enumerable.Range(1, cases);
        var own = Own(plantHashOf: _ => "").Paths(folder, kinds);
        var plans = numbers.Select(FolderOf).Prepend(Path.Combine(folder, BaseFolder))
            .SelectMany(below => PlanOutputs.All.Paths(below, kinds));
        var plants = kinds.HasFlag(OutputKinds.Json) ? numbers.Select(PlantOf).ToList() : [];
        var earlier = EarlierHashes();
        var unedited = plants.FindAll(plant => IsUnedited(plant, earlier));
        WriteGuard.CheckResults([.. own, .. plans, .. plants.Except(unedited)], inputs);
        unedited.ForEach(plant => WriteGuard.CheckPlant(plant, inputs));
    }

    /// <summary>Replaces all outputs, or none. Then removes an earlier run's outputs for cases that now have none.</summary>
    /// <param name="view">What was found.</param>
    /// <param name="plantOf">A case's plant file.</param>
    /// <returns>The path of each file that was written.</returns>
    public IReadOnlyList<string> Write(WhatIfView view, Func<CaseView, byte[]> plantOf)
    {
        Check(view.Cases.Count);
        var plants = kinds.HasFlag(OutputKinds.Json) ? view.Cases.ToDictionary(own => own, plantOf) : [];
        var stale = Stale(view);
        List<OutputFile> files =
        [
            .. Own(own => Hash(plants[own])).Files(folder, kinds, view),
            .. PlanOutputs.All.Files(Path.Combine(folder, BaseFolder), kinds, view.Base),
            .. view.Cases.Where(own => own.View is not null)
                .SelectMany(own => PlanOutputs.All.Files(FolderOf(own.Number), kinds, own.View!)),
            .. plants.Select(plant => new OutputFile(PlantOf(plant.Key.Number), stream => stream.Write(plant.Value))),
        ];
        AtomicFiles.Write(files);
        stale.ForEach(Remove);
        return files.ConvertAll(file => file.Path);
    }

    private static Output<WhatIfView>[] Own(Func<CaseView, string> plantHashOf) =>
    [
        new(OutputKinds.Json, WhatIfFile.Name, (stream, view) => WhatIfFile.Write(stream, view, plantHashOf)),
        new(OutputKinds.Html, PlanOutputs.ReportName, WriteReport),
        new(OutputKinds.Xlsx, WorkbookName, WhatIfWorkbook.Write),
    ];

    private static void WriteReport(Stream stream, WhatIfView view)
    {
        var body = new Markup();
        body.Section("whatif", Say($"What if"), () => new RankingSection(body, view, AddLink).Add());
        body.Section("summary", Say($"The base"), () =>
        {
            body.Add($"<h2>{Say($"The base")}</h2>");
            body.Cards(view.Base.Findings.All);
            SummarySection.AddCapacities(body, view.Base);
        });
        ReportPage.Write(stream, view.Base.Plant, Say($"What if"), body, new() { Styles = [ReportPage.CasesStyle] });

        void AddLink(CaseView? own)
        {
            if (own is null or { View: not null })
            {
                var below = own is null ? BaseFolder : $"{CasesFolder}/{own.Number}";
                body.Add($"""<a href="{below}/{PlanOutputs.ReportName}">{Say($"Report", "link")}</a>""");
            }
        }
    }

    private static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    // Results never replace a plant, unless it is one that an earlier run wrote and nobody has changed.
    private static bool IsUnedited(string plant, string?[] earlierHashes)
    {
        using var content = FileContent.Open(plant);
        return content is not null && earlierHashes.Contains(Convert.ToHexStringLower(SHA256.HashData(content)));
    }

    private static void Remove(string path) => OutputFolder.Attempt(path, () =>
    {
        File.Delete(path);
        var above = new FileInfo(path).Directory!;
        while (above.LinkTarget is null && !above.EnumerateFileSystemInfos().Any())
        {
            above.Delete();
            above = above.Parent!;
        }
    });

    private string FolderOf(int number) => Path.Combine(folder, CasesFolder, number.ToString(CultureInfo.InvariantCulture));

    private string PlantOf(int number) => Path.Combine(FolderOf(number), PlantName);

    // A plan that is left from an earlier run would pass for this case's.
    private List<string> Stale(WhatIfView view)
    {
        var earlier = EarlierHashes();
        var gone = Enumerable.Range(1, earlier.Length).Skip(view.Cases.Count).ToList();
        var plans = view.Cases.Where(own => own.View is null).Select(own => own.Number).Concat(gone)
            .SelectMany(number => PlanOutputs.All.Paths(FolderOf(number), OutputKinds.All))
            .Where(path => File.Exists(path) && FileContent.At(path) is not (FileKind.Plant or FileKind.OtherWorkbook));
        return
        [
            .. plans.Concat(gone.Select(PlantOf).Where(plant => IsUnedited(plant, earlier)))
                .Where(path => WriteGuard.Obstacle(path) is null && !inputs.Any(input => FileIdentity.IsSame(path, input.Path))),
        ];
    }

    private string?[] EarlierHashes()
    {
        try
        {
            using var content = FileContent.Open(Path.Combine(folder, WhatIfFile.Name));
            using var earlier = content is null ? null : JsonDocument.Parse(content);
            var cases = earlier?.RootElement.GetProperty(WhatIfFile.CasesKey).EnumerateArray();
            return cases?.Select(own => own.GetProperty(WhatIfFile.PlantHashKey).GetString()).ToArray() ?? [];
        }
        catch (Exception failure) when (failure is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return [];
        }
    }
}
