using PvcPlan.Files;
using PvcPlan.Tables.Cases;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Server.Studies;

/// <summary>The file that keeps a plant's cases from one start to the next. <c>whatif</c> reads it too.</summary>
internal sealed class SavedCases
{
    private readonly IReadOnlyList<InputFile> _inputs;
    private FileStamp _stamp;

    /// <exception cref="InputException">The file has mistakes, or could not be written.</exception>
    public SavedCases(ServeSettings settings, IReadOnlyList<InputFile> inputs)
    {
        _inputs = inputs;
        Path = System.IO.Path.Combine(settings.Folder, $"{System.IO.Path.GetFileNameWithoutExtension(settings.PlantPath)}.cases.json");
        WriteGuard.CheckResults([Path], inputs);
        _stamp = FileStamp.Of(Path);
        var problems = new ProblemList();
        AtStart = File.Exists(Path) ? CasesJson.Read(Path, problems) : [];
        problems.ThrowIfAny();
    }

    public string Path { get; }

    public List<WhatIfCase> AtStart { get; }

    /// <exception cref="InputException">The file cannot be written, or someone else has written it since.</exception>
    public void Save(IEnumerable<WhatIfCase> cases)
    {
        if (File.Exists(Path) && FileStamp.Of(Path) != _stamp)
        {
            throw new InputException(Path, "", Languages.Words.Say($"another program has changed this file; start pvcplan serve again"));
        }

        WriteGuard.CheckResults([Path], _inputs);
        AtomicFiles.Write(Path, stream => CasesJson.Write(stream, cases));
        _stamp = FileStamp.Of(Path);
    }
}
