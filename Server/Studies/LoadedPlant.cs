using PvcPlan.Cases;

namespace PvcPlan.Server.Studies;

/// <summary>A plant as its files held it at one time.</summary>
/// <param name="Source">The plant.</param>
/// <param name="Warnings">What its reading warned of.</param>
/// <param name="Stamps">When each of its files was last written.</param>
internal sealed record LoadedPlant(BasePlant Source, List<string> Warnings, FileStamp[] Stamps)
{
    private const string WarningStart = "warning: ";

    /// <exception cref="InputException">A file cannot be read, or the plant has mistakes.</exception>
    public static LoadedPlant Read(string path, LoadOptions options)
    {
        // A stamp from before the reading shows a save that comes during it.
        var own = FileStamp.Of(path);
        List<string> warnings = [];
        var source = new BasePlant(path, options with { Notice = Hear });
        return new(source, warnings, [own, .. source.Inputs.Skip(1).Select(input => FileStamp.Of(input.Path))]);

        void Hear(string notice)
        {
            options.Notice?.Invoke(notice);
            if (notice.StartsWith(WarningStart, StringComparison.Ordinal))
            {
                warnings.Add(notice[WarningStart.Length..]);
            }
        }
    }
}

/// <summary>Changes when a file is saved. Spreadsheet programs save by renaming, which a watcher of the file would miss.</summary>
internal readonly record struct FileStamp(string Path, DateTime Written, long Length)
{
    public static FileStamp Of(string path)
    {
        var file = new FileInfo(path);
        var target = file is { Exists: true, LinkTarget: not null } ? (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)! : file;
        return target.Exists ? new(path, target.LastWriteTimeUtc, target.Length) : new(path, default, 0);
    }
}
