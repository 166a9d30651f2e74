using PvcPlan.Files;
using PvcPlan.Loading;
using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Cases;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Cases;

/// <summary>A case, and the valid plant that it gives.</summary>
internal sealed record ChangedPlant(WhatIfCase Case, Plant Plant);

/// <summary>A plant as its file has it, from which cases are made.</summary>
internal sealed class BasePlant
{
    /// <summary>Each case keeps its plant and its plan in memory until all are written.</summary>
    public const int MostCases = 1000;

    private readonly Action<string> _notice;

    /// <exception cref="InputException">A file cannot be read, or the plant has mistakes.</exception>
    public BasePlant(string path, LoadOptions options)
    {
        _notice = options.Notice ?? (_ => { });
        var kinds = SectorKinds.With(options.Plugins);
        var document = PlantLoader.Assemble(path, options.DemandFile, _notice);
        var parts = new PlantParts { Asked = [] };
        Plant = PlantLoader.ValidateAndWarn(document, kinds, _notice, parts);
        Inputs = PlantInputs.Of(document, options.DemandFile, options.Plugins);
        Editor = new(document, Plant, parts, kinds);
    }

    public Plant Plant { get; }

    /// <summary>The files that were read for it.</summary>
    public List<InputFile> Inputs { get; }

    public PlantEditor Editor { get; }

    /// <summary>Reads a table or a JSON list of cases.</summary>
    /// <exception cref="InputException">With the mistakes of all cases.</exception>
    public List<ChangedPlant> Read(string casesPath)
    {
        var problems = new ProblemList();
        var cases = Path.GetExtension(casesPath).Equals(".json", StringComparison.OrdinalIgnoreCase)
            ? CasesJson.Read(casesPath, problems)
            : CasesTable.Read(casesPath, Editor, problems, _notice);
        var changed = Apply(cases, casesPath, problems);
        return changed.Count > 0 ? changed : throw new InputException(casesPath, "", "there is no case in it");
    }

    /// <inheritdoc cref="Read" path="/exception"/>
    public List<ChangedPlant> Apply(IReadOnlyList<WhatIfCase> cases) => Apply(cases, file: "", new());

    /// <summary>A case's plant as JSON that needs no other file.</summary>
    public PlantDocument DocumentOf(WhatIfCase asked) => Editor.Apply(asked).Document;

    private List<ChangedPlant> Apply(IReadOnlyList<WhatIfCase> cases, string file, ProblemList problems)
    {
        if (cases.Count > MostCases)
        {
            throw new InputException(file, "", $"there are {cases.Count:N0} cases; the limit is {MostCases:N0}");
        }

        List<ChangedPlant> changed = [];
        foreach (var asked in cases)
        {
            problems.Try(() => changed.Add(new(asked, Editor.Apply(asked, _notice).Plant)));
        }

        problems.ThrowIfAny();
        return changed;
    }
}
